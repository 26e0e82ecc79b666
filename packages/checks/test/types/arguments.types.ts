import { expectTypeOf } from 'expect-type'
import { filter, Params, required, type Scalar } from 'strong-parameters'
import * as express from 'strong-parameters-express'
import * as fastify from 'strong-parameters-fastify'
import * as koa from 'strong-parameters-koa'

declare const admin: boolean

// Every argument applies, but only one branch of a conditional argument does
const role = { role: required(String) }
type Maybe = { name?: Scalar; role?: string }
expectTypeOf(filter('name', admin ? role : []).parse({})).toEqualTypeOf<Maybe>()
expectTypeOf(new Params().permit('name', admin ? role : []).toObject()).toEqualTypeOf<Maybe>()
expectTypeOf(express.permit('name', admin ? role : []).from({})).toEqualTypeOf<Maybe>()
expectTypeOf(koa.permit('name', admin ? role : []).from({})).toEqualTypeOf<Maybe>()
expectTypeOf(fastify.permit('name', admin ? role : []).from({})).toEqualTypeOf<Maybe>()
expectTypeOf(filter('name', ...(admin ? [role] : [])).parse({})).toEqualTypeOf<Maybe>()
expectTypeOf(filter(['name'], [role]).parse({})).toEqualTypeOf<{ name?: Scalar; role: string }>()
