import { type } from 'arktype'
import { expectTypeOf } from 'expect-type'
import express, { type Request, type RequestHandler } from 'express'
import multer from 'multer'
import {
  filter,
  type Infer,
  Integer,
  jsonField,
  list,
  permit,
  required,
  type Scalar,
} from 'strong-parameters-express'
import { z } from 'zod'

const app = express()
const newUser = permit.body({ name: required(String), age: Number })
type User = { name: string; age?: number }
const edit = permit
  .params({ id: required(Integer) })
  .query({ page: Number })
  .body({ name: required(String), age: Number })

expectTypeOf(edit.from({})).toEqualTypeOf<{
  params: { id: number }
  query: { page?: number }
  body: User
}>()
expectTypeOf<Infer<typeof newUser>>().toEqualTypeOf<{ body: User }>()
expectTypeOf(edit.with({ removeUploads: true }).describe({ summary: 'Edit' })).toEqualTypeOf(edit)
// @ts-expect-error: only for a whole app
edit.with({ onUndeclaredRoute: 'raise' })
// @ts-expect-error: a dry run has no result
edit.dryRun().from({}).body

// What a part takes
expectTypeOf(
  permit.body(jsonField({ name: required(String), age: Number })).from({}).body,
).toEqualTypeOf<User>()
expectTypeOf(permit.body(list({ id: Number })).from({}).body).toEqualTypeOf<{ id?: number }[]>()
expectTypeOf(permit.body(z.object({ n: z.number() })).from({}).body).toEqualTypeOf<{ n: number }>()
expectTypeOf(permit.body(type({ n: 'number' })).from({}).body).toEqualTypeOf<{ n: number }>()
expectTypeOf(permit.query('q', filter({ n: Number })).from({}).query).toEqualTypeOf<{
  q?: Scalar
  n?: number
}>()

// Filters chosen for each request
const [own, all] = [filter({ name: required(String) }), filter({ role: required(String) })]
const byRole = permit.body((req) => {
  expectTypeOf(req).toEqualTypeOf<Request>()
  return req.get('role') ? all : own
})
expectTypeOf(byRole.from({}).body).toEqualTypeOf<{ name: string } | { role: string }>()
const byLookup = permit.body(async (req) =>
  req.get('role') ? ['name', 'role'] : [{ age: Number }],
)
expectTypeOf(byLookup.from({}).body).toEqualTypeOf<
  { name?: Scalar; role?: Scalar } | { age?: number }
>()
declare const fields: string[]
expectTypeOf(permit.body(() => fields).from({}).body).not.toBeAny()
// @ts-expect-error: no filters
permit.body(() => undefined)

declare const authenticate: RequestHandler
declare const loadUser: RequestHandler<{ id: string }, unknown, unknown, object, { user: string }>

app.post('/users/:id', newUser, (req) => {
  expectTypeOf(req.body).toEqualTypeOf<User>()
  expectTypeOf(req.params.id).toEqualTypeOf<string>()
  // @ts-expect-error: undeclared
  req.body.admin
})
app.post('/users', authenticate, multer().any(), newUser, express.json(), (req) => {
  expectTypeOf(req.body).toEqualTypeOf<User>()
})
express.Router().patch('/users/:id', edit, authenticate, async (req, res) => {
  expectTypeOf(req.body).toEqualTypeOf<User>()
  res.json(edit.from(req).params.id)
})
app.post('/users/:id', loadUser, newUser, (req, res) => {
  expectTypeOf(req.body).toEqualTypeOf<User>()
  expectTypeOf(res.locals.user).toEqualTypeOf<string>()
})
app.get('/users/:id', permit.query('q'), permit.raw(), newUser.dryRun(), (req) => {
  expectTypeOf(req.params.id).toEqualTypeOf<string>()
  expectTypeOf(req.body).toBeAny()
})

app.patch(
  '/orgs/:org/users/:id',
  authenticate,
  edit.handle(async (req, res, next) => {
    expectTypeOf(req.params.id).toEqualTypeOf<number>()
    expectTypeOf(req.query).toEqualTypeOf<{ page?: number }>()
    expectTypeOf(req.body).toEqualTypeOf<User>()
    return req.params.org ? res.status(200).json(req.body) : next('route')
  }),
)
app.get(
  '/',
  loadUser,
  permit.query('q').handle((req) => expectTypeOf(req.body).toBeUnknown()),
)

// A unit test's request
edit({ params: { id: '7' }, query: {}, body: { admin: true } }, {}, () => {})
