import { expectTypeOf } from 'expect-type'
import Fastify, { type FastifyRequest } from 'fastify'
import {
  filter,
  type Infer,
  list,
  nullable,
  optional,
  type Params,
  permit,
  record,
  required,
  type Scalar,
  type ScalarTree,
  strongParams,
  UploadedFile,
} from 'strong-parameters-fastify'
import { z } from 'zod'

const declaration = permit('id', {
  user: required(['name', { tags: [], prefs: {}, home: ['city'], pets: [['name']] }]),
  born: nullable(Date),
  grid: list(list(Number)),
  titles: record(String),
  avatar: optional(UploadedFile),
  email: z.email(),
  terms: filter({ accepted: required(Boolean) }),
})

type Result = {
  id?: Scalar
  user: {
    name?: Scalar
    tags?: Scalar[]
    prefs?: ScalarTree
    home?: { city?: Scalar }
    pets?: { name?: Scalar }[]
  }
  born?: Date | null
  grid?: number[][]
  titles?: { [key: string]: string }
  avatar?: UploadedFile
  email: string
  terms?: { accepted: boolean }
}

expectTypeOf<Infer<typeof declaration>>().toEqualTypeOf<Result>()
expectTypeOf(declaration.filter.parse({})).toEqualTypeOf<Result>()
expectTypeOf(declaration.with({ sources: ['body'] })).toEqualTypeOf(declaration)
// @ts-expect-error: not a source
declaration.with({ sources: ['header'] })

const app = Fastify()
app.register(strongParams, { onUnpermitted: 'raise', handleErrors: false })
// @ts-expect-error: not a mode
app.register(strongParams, { onUnpermitted: 'throw' })

app.post('/users', { preHandler: declaration }, async (request) => {
  expectTypeOf(declaration.from(request)).toEqualTypeOf<Result>()
  expectTypeOf(request.parameters).toEqualTypeOf<Params>()
  expectTypeOf(request.permitted).toEqualTypeOf<Record<string, unknown>>()
  // @ts-expect-error: undeclared
  return declaration.from(request).admin
})

declare function authenticate(request: FastifyRequest): Promise<void>
app.patch<{ Params: { id: string } }>(
  '/users/:id',
  {
    preHandler: [
      authenticate,
      declaration,
      (request, _reply, done) => {
        expectTypeOf(request.params).toEqualTypeOf<{ id: string }>()
        done()
      },
    ],
  },
  async (request) => {
    expectTypeOf(declaration.from(request)).toEqualTypeOf<Result>()
    expectTypeOf(request.params).toEqualTypeOf<{ id: string }>()
  },
)

app.addHook('preHandler', declaration.with({ sources: ['query'] }))
