import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { scope, type } from 'arktype'
import { boolean, integer, jsonb, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core'
import { createInsertSchema } from 'drizzle-zod'
import { either, filter, list, Params, UploadedFile } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { TEXT, tag } from '../../src/data/tags'
import { Undecodable } from '../../src/data/values'
import { errorOf, parsed, QUIET, warmUp, whilePolluted } from '../support/filtering'
import { standardSchema } from '../support/outcome'
import { frozen, outcomeOf } from './support'

const zodTree = z.object({
  id: z.number(),
  get kids() {
    return z.array(zodTree).optional()
  },
})
const valibotTree = v.object({
  id: v.number(),
  kids: v.optional(v.array(v.lazy(() => valibotTree))),
})

const LIBRARIES = [
  {
    library: 'Zod',
    user: z.object({ name: z.string(), pets: z.array(z.object({ kind: z.string() })).optional() }),
    shape: z.discriminatedUnion('is', [
      z.object({ is: z.literal('circle'), radius: z.number() }),
      z.object({ is: z.literal('box'), side: z.number() }),
    ]),
    byType: z.union([
      z.object({ at: z.object({ x: z.number() }) }),
      z.object({ at: z.object({ y: z.number() }) }),
    ]),
    tree: zodTree,
    both: z.object({ a: z.number() }).and(z.object({ b: z.number() })),
    open: z.object({
      loose: z.looseObject({ a: z.number() }),
      any: z.unknown(),
      map: z.record(z.string(), z.object({ a: z.number() })),
    }),
    strict: z.strictObject({ name: z.string() }),
    dated: z.object({ at: z.union([z.date(), z.bigint(), z.object({ day: z.number() })]) }),
    mapped: (map) => z.object({ name: z.string() }).transform(map),
  },
  {
    library: 'Valibot',
    user: toStandardJsonSchema(
      v.object({ name: v.string(), pets: v.optional(v.array(v.object({ kind: v.string() }))) }),
    ),
    shape: toStandardJsonSchema(
      v.variant('is', [
        v.object({ is: v.literal('circle'), radius: v.number() }),
        v.object({ is: v.literal('box'), side: v.number() }),
      ]),
    ),
    byType: toStandardJsonSchema(
      v.union([
        v.object({ at: v.object({ x: v.number() }) }),
        v.object({ at: v.object({ y: v.number() }) }),
      ]),
    ),
    tree: toStandardJsonSchema(valibotTree),
    both: toStandardJsonSchema(
      v.intersect([v.object({ a: v.number() }), v.object({ b: v.number() })]),
    ),
    open: toStandardJsonSchema(
      v.object({
        loose: v.looseObject({ a: v.number() }),
        any: v.unknown(),
        map: v.record(v.string(), v.object({ a: v.number() })),
      }),
    ),
    strict: toStandardJsonSchema(v.strictObject({ name: v.string() })),
    dated: toStandardJsonSchema(
      v.object({ at: v.union([v.date(), v.bigint(), v.object({ day: v.number() })]) }),
    ),
    mapped: (map) => toStandardJsonSchema(v.pipe(v.object({ name: v.string() }), v.transform(map))),
  },
  {
    library: 'ArkType',
    user: type({ name: 'string', 'pets?': type({ kind: 'string' }).array() }),
    shape: type({ is: "'circle'", radius: 'number' }).or({ is: "'box'", side: 'number' }),
    byType: type({ at: { x: 'number' } }).or({ at: { y: 'number' } }),
    tree: scope({ tree: { id: 'number', 'kids?': 'tree[]' } }).export().tree,
    both: type({ a: 'number' }).and({ b: 'number' }),
    open: type({
      loose: { a: 'number', '[string]': 'unknown' },
      any: 'object',
      map: { '[string]': { a: 'number' } },
    }),
    strict: type({ '+': 'reject', name: 'string' }),
    dated: type({ at: type('Date | bigint').or({ day: 'number' }) }),
    mapped: (map) => type({ name: 'string' }).pipe((user) => map(user)),
  },
]

describe.each(LIBRARIES)('a whole $library schema', (schemas) => {
  const { user, shape, byType, tree, both, open, strict, dated, mapped } = schemas
  const parse = (schema, input) => parsed(filter(schema), frozen(input))

  test('loses the keys that it does not name, and reports them with full paths', () => {
    expect(parse(user, { name: 'Ada', pets: [{ kind: 'cat', price: 1 }], admin: {} })).toEqual({
      result: { name: 'Ada', pets: [{ kind: 'cat' }] },
      dropped: ['pets.0.price', 'admin'],
    })
  })

  test('does so as the value of a key, and in a list', () => {
    const team = filter({ lead: filter(user), rest: list(filter(user)) })
    expect(parsed(team, { lead: { name: 'A', x: 1 }, rest: [{ name: 'B', _csrf: 1 }] })).toEqual({
      result: { lead: { name: 'A' }, rest: [{ name: 'B' }] },
      dropped: ['lead.x', 'rest.0._csrf'],
    })
  })

  test('goes by the alternative that the value fits', () => {
    expect(parse(shape, { is: 'box', side: 1, radius: 2 })).toEqual({
      result: { is: 'box', side: 1 },
      dropped: ['radius'],
    })
    expect(parse(byType, { at: { x: 'no', y: 1 } })).toEqual({
      result: { at: { y: 1 } },
      dropped: ['at.x'],
    })
  })

  test('follows recursion', () => {
    expect(parse(tree, { id: 1, kids: [{ id: 2, kids: [{ id: 3, x: 1 }] }] })).toEqual({
      result: { id: 1, kids: [{ id: 2, kids: [{ id: 3 }] }] },
      dropped: ['kids.0.kids.0.x'],
    })
  })

  test('permits the keys of both sides of an intersection', () => {
    expect(parse(both, { a: 1, b: 2, c: 3 })).toEqual({ result: { a: 1, b: 2 }, dropped: ['c'] })
  })

  test('reports nothing where it is open, but does below that', () => {
    const kept = { loose: { a: 1, b: { c: 1 } }, any: { d: [{ e: 1 }] } }
    expect(parse(open, { ...kept, map: { f: { a: 1, g: 1 } } })).toEqual({
      result: { ...kept, map: { f: { a: 1 } } },
      dropped: ['map.f.g'],
    })
  })

  test('is not opened by a type that JSON Schema lacks', () => {
    expect(parse(dated, { at: { day: 1, x: 1 }, y: 1 }).dropped).toEqual(['at.x', 'y'])
  })

  test('reports keys when it refuses too', () => {
    expect(outcomeOf(filter(user), { nmae: 'Ada' })).toEqual({
      refused: ['missing name'],
      dropped: ['nmae'],
    })
    expect(outcomeOf(filter(shape), { is: 'star', side: 1, x: 1 }).dropped).toEqual(['x'])
  })

  test('refuses an unnamed key in raise mode, cold and warm', () => {
    const raising = filter(user).with({ onUnpermitted: 'raise' })
    warmUp(() => raising.parse({ name: 'Ada' }))
    expect(() => raising.parse({ name: 'Ada', admin: true })).toThrow(
      'unpermitted parameter: admin',
    )
  })

  test('suggests the key that was nearly sent, and allowDots', () => {
    const warn = jest.fn()
    const logging = filter(user).with({ onUnpermitted: 'log', logger: { warn } })
    logging.parse(new URLSearchParams('name=Ada&pest=1&pets.0.kind=cat'))
    expect(warn.mock.calls[0][0]).toMatch(/did you mean "?pets.*allowDots/)
  })

  test('leaves alwaysPermitted keys out unreported, even if it is strict', () => {
    for (const schema of [user, strict]) {
      expect(parsed(filter(schema), '_csrf=t&name=Ada')).toEqual({
        result: { name: 'Ada' },
        dropped: [],
      })
      expect(parse(schema, { _method: 'PUT', name: 'Ada' })).toEqual({
        result: { name: 'Ada' },
        dropped: [],
      })
    }
    expect(outcomeOf(filter(strict), { name: 'Ada', admin: 1 }).refused).toHaveLength(1)
  })

  test('lets no transform carry an unnamed key through', () => {
    const wrapped = mapped((sent) => ({ user: sent }))
    expect(parse(wrapped, { name: 'Ada', admin: true })).toEqual({
      result: { user: { name: 'Ada' } },
      dropped: ['admin'],
    })
  })

  test('lets no client remove a key that a transform adds', () => {
    const member = mapped((sent) => ({ ...sent, role: 'member' }))
    expect(parse(member, { name: 'Ada', role: 'member' }).result).toEqual({
      name: 'Ada',
      role: 'member',
    })
  })

  test.each([null, undefined])('runs once where its output is %p, cold and warm', (output) => {
    const map = jest.fn(() => output)
    const declared = filter(mapped(map))
    for (let call = 1; call < 40; call++) {
      expect(declared.parse({ name: 'Ada' })).toBe(output)
      expect(map).toHaveBeenCalledTimes(call)
    }
  })

  test('gives a result that shares nothing with the input', () => {
    const input = { loose: { a: 1, b: {} }, any: {}, map: {} }
    const { result } = parsed(filter(open), input)
    expect(result.any).not.toBe(input.any)
    expect(result.loose.b).not.toBe(input.loose.b)
  })

  test('never sees an unsafe key, or data past the depth limit, cold or warm', () => {
    const unsafe = '{"name":"A","pets":[{"kind":"k","__proto__":{},"constructor":{"prototype":1}}]}'
    expect(parse(user, JSON.parse(unsafe)).dropped).toEqual([
      'pets.0.__proto__',
      'pets.0.constructor',
    ])
    const cycle = { id: 1, kids: [] }
    cycle.kids.push(cycle)
    const declared = filter(tree)
    for (let call = 0; call < 40; call++) expect(() => declared.parse(cycle)).toThrow(/depth limit/)
  })

  test('reads a Params inside the input, and takes undefined for absent', () => {
    const input = {
      name: 'Ada',
      x: undefined,
      pets: [new Params({ kind: 'cat', y: 1 }), undefined],
    }
    expect(parsed(filter(user), input)).toEqual({
      result: { name: 'Ada', pets: [{ kind: 'cat' }] },
      dropped: ['pets.0.y'],
    })
  })

  test('drops a key whose text is damaged only if it does not name it', () => {
    const declared = filter(user)
    const damaged = (query) => outcomeOf(declared, damagedQuery(query))
    expect(damaged('name=Ada&utm=%E9&a[b]=%E9&_csrf=%E9&pets[0][kind]=cat&pets[0][x]=%E9')).toEqual(
      {
        value: { name: 'Ada', pets: [{ kind: 'cat' }] },
        dropped: ['utm', 'pets.0.x', 'a'],
      },
    )
    expect(() => declared.parse(damagedQuery('name=%E9'))).toThrow(/name.*UTF-8/)
  })
})

function damagedQuery(query) {
  const mark = (_key, value) => (value === '\uFFFD' ? new Undecodable('is not valid UTF-8') : value)
  const nested = new Params(new URLSearchParams(query)).toUnsafeObject()
  const entries = Object.entries(JSON.parse(JSON.stringify(nested), mark))
  return Object.fromEntries(entries.map(([key, value]) => [key, tag(value, TEXT)]))
}

test('a refinement decides which alternative of a union has its keys kept', () => {
  const schema = z.union([
    z.object({ code: z.string().refine((code) => code === 'ok'), note: z.string().optional() }),
    z.object({ code: z.string(), reason: z.string().optional() }),
  ])
  const input = { note: 'n', reason: 'r' }
  expect(parsed(filter(schema), { code: 'ok', ...input }).dropped).toEqual(['reason'])
  expect(parsed(filter(schema), { code: 'no', ...input }).dropped).toEqual(['note'])
})

test.each([
  ['is given its input', z.number()],
  ['is given a copy', z.unknown()],
])(
  'a refinement decides the alternative under a transform too, where the schema %s',
  async (_, other) => {
    const refined = z.object({ a: z.number(), b: z.number() }).refine(({ a }) => a > 0)
    const schema = z
      .object({ x: z.union([refined, z.object({ a: z.number() })]), other })
      .transform(({ x }) => x.a)
    const raising = filter(schema).with({ onUnpermitted: 'raise' })
    expect(await raising.parseAsync({ x: { a: 1, b: 1 }, other: 1 })).toBe(1)
    await expect(raising.parseAsync({ x: { a: 0, b: 1 }, other: 1 })).rejects.toThrow('x[b]')
  },
)

test('the keys reported are those of the branch that an async union takes', async () => {
  const refined = (shape) => z.object(shape).refine(async ({ a }) => a > 0)
  const [long, short] = [{ a: z.number(), b: z.number() }, { a: z.number() }]
  for (const [options, input, keys] of [
    [[refined(long), z.object(short)], { a: 1, b: 1 }, 'a'],
    [[refined(long), refined(short)], { a: 1, b: 1 }, 'a,b'],
    [[refined(long), z.object(short).refine(async () => true)], { a: 0, b: 1 }, 'a'],
  ]) {
    const onUnpermitted = jest.fn()
    const declared = filter(z.union(options).transform((kept) => Object.keys(kept).join()))
    expect(await declared.parseAsync(input, { onUnpermitted })).toBe(keys)
    expect(onUnpermitted).toHaveBeenCalledTimes(keys === 'a' ? 1 : 0)
  }
})

test('a whole schema that drops keys fits only after one that fits whole', () => {
  const [short, long] = [z.object({ a: z.number() }), z.object({ a: z.number(), b: z.number() })]
  const declared = filter({ x: either(filter(short), filter(long)) })
  expect(declared.parse({ x: { a: 1, b: 2 } }, QUIET)).toEqual({ x: { a: 1, b: 2 } })
})

test("a preprocess gets the keys as sent, and can't change the client's data", () => {
  const renamed = z.preprocess(
    (sent) => {
      sent.name = sent.login
      return sent
    },
    z.object({ name: z.string() }),
  )
  expect(parsed(filter(renamed), frozen({ login: 'ada' })).result).toEqual({ name: 'ada' })
})

test('a schema without JSON Schema decides its keys itself', () => {
  const input = { a: 1, b: 2 }
  expect(parsed(filter(v.object({ a: v.number() })), input)).toEqual({
    result: { a: 1 },
    dropped: [],
  })
  expect(parsed(filter(standardSchema((value) => ({ value }))), input).result).toEqual(input)
})

describe('the JSON Schema of another library', () => {
  const keeping = (jsonSchema, map = (value) => value) => {
    const input = ({ target }) => {
      if (target !== 'draft-07') throw new Error('Only draft-07')
      return jsonSchema
    }
    return filter(standardSchema((value) => ({ value: map(value) }), { input, output: input }))
  }
  const point = { type: 'object', properties: { x: true } }

  test('is read in draft-07, with tuples, patterns and escaped references', () => {
    const declared = keeping({
      properties: {
        pair: {
          type: 'array',
          items: [{ $ref: '#/definitions/a~1b%20c' }],
          additionalItems: point,
        },
        far: { $ref: 'https://example.com/far' },
        loop: { anyOf: [{ $ref: '#/properties/loop' }, point] },
      },
      patternProperties: { '^x\\-': point, '(': true },
      definitions: { 'a/b c': point },
    })
    const sent = { x: 1, y: 1 }
    expect(
      parsed(declared, frozen({ pair: [sent, sent], far: sent, loop: sent, 'x-1': sent, z: 1 })),
    ).toEqual({
      result: { pair: [{ x: 1 }, { x: 1 }], far: sent, loop: { x: 1 }, 'x-1': { x: 1 } },
      dropped: ['pair.0.y', 'pair.1.y', 'loop.y', 'x-1.y', 'z'],
    })
  })

  test('does not cost the output a value that the app put there', () => {
    const declared = keeping(point, (value) => Object.freeze({ ...value, role: 'member' }))
    expect(parsed(declared, { x: 1, y: 1, role: 'admin' }).result).toEqual({ x: 1, role: 'member' })
  })
})

test('files reach a whole schema as UploadedFile, and an empty file input is absent', () => {
  const upload = z.instanceof(UploadedFile)
  const declared = filter(
    z.object({ files: z.array(upload), icon: upload.optional(), n: z.number() }),
  )
  const form = new FormData()
  form.set('files', new File(['a'], 'a.txt'))
  form.set('icon', new File([], ''))
  form.set('n', '1')
  for (const input of [form, { files: [new File(['a'], 'a.txt')], n: 1 }]) {
    expect(declared.parse(input)).toEqual({
      files: [expect.objectContaining({ name: 'a.txt' })],
      n: 1,
    })
  }
})

test('a whole schema gives its own verdict on JSON that is no object', () => {
  expect(parsed(filter(z.array(z.object({ a: z.number() }))), [{ a: 1, b: 1 }]).dropped).toEqual([
    '0.b',
  ])
  const declared = filter(z.object({ a: z.number() }))
  warmUp(() => declared.parse({ a: 1 }))
  for (const input of [null, 1, []]) expect(errorOf(() => declared.parse(input)).status).toBe(400)
})

test('a polluted prototype adds no key to a report', () => {
  const declared = filter(z.object({ a: z.object({ b: z.number() }) }))
  const run = () => outcomeOf(declared, { a: { b: 1, c: 1 } })
  warmUp(run)
  expect(whilePolluted({ admin: true }, run)).toEqual({ value: { a: { b: 1 } }, dropped: ['a.c'] })
})

describe('a schema that drizzle-zod made from a table', () => {
  const users = pgTable('users', {
    id: serial().primaryKey(),
    name: text().notNull(),
    age: integer(),
    active: boolean().notNull().default(true),
    born: timestamp(),
    settings: jsonb(),
    admin: boolean().notNull().default(false),
  })
  const declared = filter(createInsertSchema(users).omit({ id: true, admin: true }))

  test('reads JSON, and leaves a JSON column open', () => {
    const row = { name: 'Ada', age: 36, settings: { theme: { dark: true } } }
    expect(parsed(declared, { ...row, id: 1, admin: true })).toEqual({
      result: row,
      dropped: ['id', 'admin'],
    })
  })

  test('reads a form', () => {
    expect(parsed(declared, 'name=Ada&age=&active=0&active=1&born=1815-12-10&admin=1')).toEqual({
      result: { name: 'Ada', age: null, active: true, born: new Date('1815-12-10') },
      dropped: ['admin'],
    })
  })
})
