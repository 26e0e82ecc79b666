import { expectTypeOf } from 'expect-type'
import type { NextFunction, Request, Response } from 'express'
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify'
import type { Context } from 'koa'
import { filter, Integer, type Issue, type Options, type ParamsError } from 'strong-parameters'
import type { ReplyOptions, RequestOptions } from 'strong-parameters/adapter'
import * as onExpress from 'strong-parameters-express'
import * as onFastify from 'strong-parameters-fastify'
import * as onKoa from 'strong-parameters-koa'

// The functions get each framework's own arguments.
onExpress.permit.body('a').with({
  handleErrors(...args) {
    expectTypeOf(args).toEqualTypeOf<[ParamsError, Request, Response, NextFunction]>()
  },
  message(...args) {
    expectTypeOf(args).toEqualTypeOf<[Issue, Request]>()
    return undefined
  },
})
onExpress.strongParams({ handleErrors: (error, _req, res) => res.status(422).json(error.values) })
onExpress.permit('a').with({ handleErrors: (error, _req, _res, next) => next(error) })

onKoa.permit.body('a').with({
  async handleErrors(...args) {
    expectTypeOf(args).toEqualTypeOf<[ParamsError, Context]>()
  },
})
onKoa.strongParams({ message: (_issue, ctx) => ctx.get('accept-language') })

onFastify.permit.body('a').with({
  handleErrors(...args) {
    expectTypeOf(args).toEqualTypeOf<[ParamsError, FastifyRequest, FastifyReply]>()
  },
})
Fastify().register(onFastify.strongParams, {
  handleErrors: (error, _request, reply) => reply.code(422).send(error.fieldErrors),
  message: (_issue, request) => request.headers['accept-language'],
})

// @ts-expect-error: Koa's function has no third argument
onKoa.strongParams({ handleErrors: (_error: ParamsError, _ctx: Context, _next: () => void) => {} })
// @ts-expect-error: a message can't be awaited
onExpress.strongParams({ message: async () => 'late' })

// Options of a wider or a narrower type still fit.
declare const shared: Options & RequestOptions & ReplyOptions
declare const forExpress: onExpress.StrongParamsOptions
onExpress.strongParams(shared)
onKoa.permit.body('a').with(shared)
filter('a').with(forExpress)

// safeParse
const result = filter({ age: Integer }).safeParse({})
if (result.success) expectTypeOf(result.data).toEqualTypeOf<{ age?: number }>()
else expectTypeOf(result.error).toEqualTypeOf<ParamsError>()
expectTypeOf(filter({ age: Integer }).safeParseAsync({})).resolves.toEqualTypeOf(
  filter({ age: Integer }).safeParse({}),
)
expectTypeOf(result.error?.fieldErrors.age).toEqualTypeOf<string[] | undefined>()
// @ts-expect-error: no issue expects this
expectTypeOf(result.error?.issues[0]?.expected === 'text')
