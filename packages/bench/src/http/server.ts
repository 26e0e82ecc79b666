import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { bodyParser } from '@koa/bodyparser'
import { Router } from '@koa/router'
import fastify from 'fastify'
import Koa from 'koa'
import * as onExpress from 'strong-parameters-express'
import * as onFastify from 'strong-parameters-fastify'
import * as onKoa from 'strong-parameters-koa'
import { type Person, pick } from '../calls/contenders/hand'
import { person } from '../calls/contenders/ours'
import { answer } from '../processes'

type Handler = (req: { body: Person }, res: { json(body: unknown): void }) => void

/** Each serves `POST /people`: by hand with no part of the library, or with a declaration. */
const SERVERS = {
  async Express(declared: boolean): Promise<Server> {
    const express = require('express')
    const app = express().use(express.json())
    if (!declared) {
      return createServer(app.post('/people', ((req, res) => res.json(pick(req.body))) as Handler))
    }
    const route = onExpress.permit(person)
    app.use(onExpress.strongParams())
    app.post('/people', route, ((req, res) => res.json(route.from(req))) as Handler)
    return createServer(app.use(onExpress.strongParamsErrors()))
  },

  async Koa(declared: boolean): Promise<Server> {
    const app = new Koa().use(bodyParser())
    const router = new Router()
    const route = onKoa.permit(person)
    if (declared) {
      app.use(onKoa.strongParams())
      router.post('/people', route, (ctx) => {
        ctx.body = route.from(ctx)
      })
    } else {
      router.post('/people', (ctx) => {
        ctx.body = pick(ctx.request.body as Person)
      })
    }
    return createServer(app.use(router.routes()).callback())
  },

  async Fastify(declared: boolean): Promise<Server> {
    const app = fastify()
    const route = onFastify.permit(person)
    if (declared) {
      await app.register(onFastify.strongParams)
      app.post('/people', { preHandler: route }, async (request) => route.from(request))
    } else {
      // Registering any plugin at all slows Fastify by some per cent, and every real app has one.
      await app.register(async () => {})
      app.post('/people', async (request) => pick(request.body as Person))
    }
    await app.ready()
    return app.server
  },
}

export type FrameworkName = keyof typeof SERVERS

const [framework, declared] = process.argv.slice(2) as [FrameworkName, string]

answer({
  port: async () => {
    const server = (await SERVERS[framework](declared === 'true')).listen(0, '127.0.0.1')
    await once(server, 'listening')
    return (server.address() as AddressInfo).port
  },
})
