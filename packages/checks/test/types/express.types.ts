import { expectTypeOf } from 'expect-type'
import express, { type RequestHandler } from 'express'
import multer from 'multer'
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
  strongParamsErrors,
  UploadedFile,
} from 'strong-parameters-express'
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

const app = express()
app.use(express.json(), strongParams({ onUnpermitted: 'raise' }))

app.patch('/users/:id', express.json(), declaration, (req, res) => {
  expectTypeOf(declaration.from(req)).toEqualTypeOf<Result>()
  expectTypeOf(req.params.id).toEqualTypeOf<string>()
  expectTypeOf(req.parameters).toEqualTypeOf<Params>()
  expectTypeOf(req.permitted).toEqualTypeOf<Record<string, unknown>>()
  // @ts-expect-error: not in the route
  req.params.other
  // @ts-expect-error: undeclared
  res.json(declaration.from(req).admin)
})

declare const authenticate: RequestHandler
express.Router().post('/', authenticate, multer().any(), [declaration], (req: express.Request) => {
  expectTypeOf(declaration.from(req)).toEqualTypeOf<Result>()
})

declare const loadUser: RequestHandler<{ id: string }, unknown, unknown, object, { user: string }>
app.get('/users/:id', declaration, loadUser, async (req, res) => {
  expectTypeOf(declaration.from(req)).toEqualTypeOf<Result>()
  expectTypeOf(req.params).toEqualTypeOf<{ id: string }>()
  expectTypeOf(res.locals.user).toEqualTypeOf<string>()
})

app.use(strongParamsErrors())
strongParams({ handleErrors: false })
