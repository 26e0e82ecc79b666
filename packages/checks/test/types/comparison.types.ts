// The row "Types" of the README's comparison.
import type { JsonSchemaToTsProvider } from '@fastify/type-provider-json-schema-to-ts'
import { server } from '@hapi/hapi'
import { expectTypeOf } from 'expect-type'
import express from 'express'
import { body, matchedData } from 'express-validator'
import validate from 'express-zod-safe'
import Fastify from 'fastify'
import Joi from 'joi'
import { permit, required } from 'strong-parameters-express'
import { z } from 'zod'

const user = z.object({ name: z.string() })

express().post('/', permit.body({ name: required(String), age: Number }), (req) => {
  expectTypeOf(req.body).toEqualTypeOf<{ name: string; age?: number }>()
})

expectTypeOf(user.parse({})).toEqualTypeOf<{ name: string }>()

express().post('/', validate({ body: user }), (req) => {
  expectTypeOf(req.body).toEqualTypeOf<{ name: string }>()
})

express().post('/', body('name').isString(), (req) => {
  expectTypeOf(req.body).toBeAny()
  const data = matchedData(req)
  expectTypeOf(data.name).toBeAny()
})

const schema = {
  body: { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] },
} as const

Fastify().post('/', { schema }, (request) => {
  expectTypeOf(request.body).toBeUnknown()
})

Fastify()
  .withTypeProvider<JsonSchemaToTsProvider>()
  .post('/', { schema }, (request) => {
    expectTypeOf(request.body.name).toEqualTypeOf<string>()
  })

server().route({
  method: 'POST',
  path: '/',
  options: { validate: { payload: Joi.object({ name: Joi.string() }) } },
  handler: (request) => {
    expectTypeOf(request.payload).not.toHaveProperty('name')
    return null
  },
})
