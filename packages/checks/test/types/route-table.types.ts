import { expectTypeOf } from 'expect-type'
import Fastify from 'fastify'
import * as express from 'strong-parameters-express'
import * as fastify from 'strong-parameters-fastify'
import * as koa from 'strong-parameters-koa'

declare const app: object
type ByPart = Record<'params' | 'query' | 'body', string[]>

for (const { auditRoutes, listRoutes } of [express, koa, fastify]) {
  expectTypeOf(auditRoutes(app)).toEqualTypeOf<express.RouteFinding[]>()
  expectTypeOf(listRoutes(app)).toEqualTypeOf<express.RouteEntry[]>()
}
expectTypeOf([app].map(express.listRoutes)).toEqualTypeOf<express.RouteEntry[][]>()
const permitsOf = <T>(table: { permits: T }[]): T[] => table.map(({ permits }) => permits)
expectTypeOf(permitsOf(express.listRoutes(app, { byPart: true }))).toEqualTypeOf<ByPart[]>()
expectTypeOf(permitsOf(koa.listRoutes(app, { byPart: true }))).toEqualTypeOf<ByPart[]>()
expectTypeOf(permitsOf(fastify.listRoutes(app, {}))).toEqualTypeOf<string[][]>()

express.strongParams({
  declarations: {
    'POST /a/:id': express.permit.params({ id: express.Integer }).body({ a: String }),
    'GET /a': [express.permit.later(), express.permit('a'), express.permit.body('a').dryRun()],
  },
})
koa.strongParams({
  declarations: { 'POST /a': koa.permit.body('a'), 'GET /a': [koa.permit.raw()] },
})
Fastify().register(fastify.strongParams, {
  declarations: { 'POST /a': fastify.permit.body('a'), 'GET /a': [fastify.permit.raw()] },
})

// @ts-expect-error Filters are no declaration.
express.strongParams({ declarations: { 'POST /a': { name: String } } })
