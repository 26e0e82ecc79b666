import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { bodyParser } from '@koa/bodyparser'
import { Router, type RouterMiddleware } from '@koa/router'
import fastify from 'fastify'
import Koa from 'koa'
import * as onExpress from 'strong-parameters-express'
import * as onFastify from 'strong-parameters-fastify'
import * as onKoa from 'strong-parameters-koa'
import { type Person, pick } from '../calls/contenders/hand'
import { person } from '../calls/contenders/ours'
import { answer } from '../processes'

type Handler = (req: { body: Person }, res: { json(body: unknown): void }) => void

/**
 * How `POST /people` is served: by hand with no part of the library; by `permit(…)`; by
 * `permit.body(…)`, alone or with the query, where undeclared routes raise; or by hand in an app
 * that has the library.
 */
export type Style = 'hand' | 'permit' | 'body' | 'parts' | 'undeclared'

const optionsFor = (style: Style) =>
  ({ onUndeclaredRoute: style === 'body' || style === 'parts' ? 'raise' : 'ignore' }) as const

const QUERY = { page: Number }

const SERVERS = {
  async Express(style: Style): Promise<Server> {
    const express = require('express')
    const app = express().use(express.json())
    const route = onExpress.permit(person)
    const byHand: Handler = (req, res) => res.json(pick(req.body))
    const fromRoute: Handler = (req, res) => res.json(route.from(req))
    const fromBody: Handler = (req, res) => res.json(req.body)
    const handlers = {
      hand: [byHand],
      permit: [route, fromRoute],
      body: [onExpress.permit.body(person), fromBody],
      parts: [onExpress.permit.query(QUERY).body(person), fromBody],
      undeclared: [byHand],
    }
    if (style !== 'hand') app.use(onExpress.strongParams(optionsFor(style)))
    app.post('/people', ...handlers[style])
    if (style !== 'hand') app.use(onExpress.strongParamsErrors())
    return createServer(app)
  },

  async Koa(style: Style): Promise<Server> {
    const app = new Koa().use(bodyParser())
    const route = onKoa.permit(person)
    const byHand: RouterMiddleware = (ctx) => {
      ctx.body = pick(ctx.request.body as Person)
    }
    const fromRoute: RouterMiddleware = (ctx) => {
      ctx.body = route.from(ctx)
    }
    const fromBody: RouterMiddleware = (ctx) => {
      ctx.body = ctx.request.body
    }
    const handlers: Record<Style, RouterMiddleware[]> = {
      hand: [byHand],
      permit: [route, fromRoute],
      body: [onKoa.permit.body(person), fromBody],
      parts: [onKoa.permit.query(QUERY).body(person), fromBody],
      undeclared: [byHand],
    }
    if (style !== 'hand') app.use(onKoa.strongParams(optionsFor(style)))
    const router = new Router().post('/people', ...handlers[style])
    return createServer(app.use(router.routes()).callback())
  },

  async Fastify(style: Style): Promise<Server> {
    const app = fastify()
    // Registering any plugin at all slows Fastify by some per cent, and every real app has one.
    if (style === 'hand') await app.register(async () => {})
    else await app.register(onFastify.strongParams, optionsFor(style))
    if (style === 'permit') {
      const route = onFastify.permit(person)
      app.post('/people', { preHandler: route }, async (request) => route.from(request))
    } else if (style === 'body' || style === 'parts') {
      const { permit } = onFastify
      const preHandler = style === 'body' ? permit.body(person) : permit.query(QUERY).body(person)
      app.post('/people', { preHandler }, async (request) => request.body)
    } else {
      app.post('/people', async (request) => pick(request.body as Person))
    }
    await app.ready()
    return app.server
  },
}

export type FrameworkName = keyof typeof SERVERS

const [framework, style] = process.argv.slice(2) as [FrameworkName, Style]

answer({
  port: async () => {
    const server = (await SERVERS[framework](style)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    return (server.address() as AddressInfo).port
  },
})
