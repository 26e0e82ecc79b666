import {
  either,
  Integer,
  jsonField,
  list,
  nullable,
  oneOf,
  pipe,
  record,
  required,
  UploadedFile,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'

export const CREATED = {
  description: 'Created',
  headers: { location: { description: 'Where', schema: { type: 'string' } } },
  content: { 'application/json': { schema: { type: 'object' } } },
}

/** Routes with every kind of input that API docs have to spell. */
export function documentedRoutes(permit) {
  const user = { name: required(String), plan: withDefault(oneOf('free', 'team'), 'free') }
  const create = permit
    .params({ team: Integer })
    .body(user)
    .describe({
      summary: 'Create a user',
      tags: ['users'],
      operationId: 'createUser',
      responses: { 201: CREATED, 204: { description: 'Unchanged' } },
    })
  const chosen = permit.query(() => ['q']).body(() => ['a'])
  const told = permit
    .body(() => ['a'])
    .describe({
      parameters: [
        {
          name: 'x-role',
          in: 'header',
          required: true,
          description: 'Role',
          schema: { type: 'string' },
        },
      ],
      requestBody: {
        content: { 'application/json': { schema: { type: 'object', minProperties: 1 } } },
      },
    })
  const union = z.discriminatedUnion('by', [
    z.object({ by: z.literal('id'), id: z.number() }),
    z.object({ by: z.literal('name'), name: z.string() }),
  ])
  const get = (path, ...steps) => ({ method: 'get', path, steps })
  const post = (path, ...steps) => ({ path, steps })
  return [
    { mounts: ['/teams/:team'], path: '/users/:kind', wrap: (last) => create.handle(last) },
    get('/comma', permit.query({ ids: list(Integer, { separator: ',' }), page: required(Number) })),
    get(
      '/mixed',
      permit.query({
        pipes: list(String, { separator: '|' }),
        semis: list(String, { separator: ';' }),
        where: jsonField({ age: nullable(Number) }),
        sort: { by: String },
        labels: record(String),
      }),
    ),
    get('/schema', permit.query(z.object({ page: z.number().max(100).default(1), q: z.string() }))),
    get('/union', permit.query(union)),
    get('/either', permit.query(either({ a: required(String) }, pipe({ b: String }, z.any())))),
    get('/free', permit.query(record(Number))),
    post('/schema', permit.body(z.object({ email: z.email() }))),
    post('/both', permit.body({ a: String }), permit.body(z.object({ b: z.number() }))),
    post('/rows', permit.body(list({ id: Integer }))),
    post('/some', permit.body(required({ a: String }))),
    post('/payload', permit.body({ payload: required(jsonField({ type: String })) })),
    post(
      '/photo',
      permit.body({
        name: String,
        pets: list({ name: String, pic: UploadedFile }),
        photo: UploadedFile,
      }),
    ),
    post(
      '/scan',
      permit.body({
        scan: required(UploadedFile),
        meta: jsonField({ a: String }),
        tags: jsonField(list(String)),
      }),
    ),
    post('/file', permit.body(z.object({ file: z.file() }))),
    post('/chosen', chosen),
    post('/told', told),
    post('/dry', permit.body('a').dryRun().describe({ summary: 'Dry' })),
    post('/forgot'),
  ]
}
