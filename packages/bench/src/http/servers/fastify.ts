import type { Server } from 'node:http'
import fastify, { type FastifyRequest } from 'fastify'
import { permit, strongParams } from 'strong-parameters-fastify'
import { fields, queryFields } from '../../person/fields'

const echo = async ({ query, body }: FastifyRequest): Promise<object> => ({ query, body })

export async function ours(): Promise<Server> {
  const app = fastify()
  await app.register(strongParams, { onUndeclaredRoute: 'deny' })
  app.post('/people', { preHandler: permit.query(queryFields).body(fields) }, echo)
  await app.ready()
  return app.server
}

/** Fastify's validator removes the keys that such a schema doesn't name. */
function object(properties: object, required: string[] = []): object {
  return { type: 'object', properties, required, additionalProperties: false }
}

export async function peer(): Promise<Server> {
  const [string, number] = [{ type: 'string' }, { type: 'number' }]
  const person = {
    name: string,
    email: string,
    age: number,
    active: { type: 'boolean' },
    tags: { type: 'array', items: string },
    address: object({ city: string, zip: string }),
    pets: { type: 'array', items: object({ name: string, kind: string }) },
  }
  const schema = {
    querystring: object({ page: number, source: string }),
    body: object(person, ['name', 'email']),
  }
  const app = fastify()
  // Registering any plugin at all slows Fastify by some per cent, and every real app has one.
  await app.register(async () => {})
  app.post('/people', { schema }, echo)
  await app.ready()
  return app.server
}
