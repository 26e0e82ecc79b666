import { expectTypeOf } from 'expect-type'
import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify'
import { filter, Integer, permit, required } from 'strong-parameters-fastify'

type User = { name: string; age?: number }
const edit = permit
  .params({ id: required(Integer) })
  .query({ page: Number })
  .body({ name: required(String), age: Number })

const app = Fastify()
declare function authenticate(request: FastifyRequest): Promise<void>

app.patch('/users/:id', { preHandler: [authenticate, edit] }, async (request) => {
  expectTypeOf(edit.from(request)).toEqualTypeOf<{
    params: { id: number }
    query: { page?: number }
    body: User
  }>()
})

app.patch<{ Reply: User }>(
  '/users/:id',
  { preHandler: authenticate },
  edit.handle(async function (request, reply) {
    expectTypeOf(this).toEqualTypeOf<FastifyInstance>()
    expectTypeOf(request.params.id).toEqualTypeOf<number>()
    expectTypeOf(request.query).toEqualTypeOf<{ page?: number }>()
    expectTypeOf(request.body).toEqualTypeOf<User>()
    await authenticate(request)
    // @ts-expect-error: undeclared
    reply.code(request.body.status)
    return request.body
  }),
)
app.route({ method: 'PUT', url: '/', handler: edit.handle((_request, reply) => reply.send()) })

const [own, all] = [filter({ name: required(String) }), filter({ role: required(String) })]
const byRole = permit.body((request) => (request.headers.role ? all : own))
expectTypeOf(byRole.from({}).body).toEqualTypeOf<{ name: string } | { role: string }>()

app.addHook('preHandler', permit.raw())
app.addHook('preHandler', byRole.dryRun())
