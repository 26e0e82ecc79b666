import fc from 'fast-check'
import { z } from 'zod'

// Generates Zod schemas, each with an arbitrary of data that is mostly meant for it.

const KEYS = ['a', 'b', 'c']
const STRAY = 'stray'

const word = fc.constantFrom('one', 'two', 'x y', 'é')
const stray = fc.oneof(
  word,
  word.map((a) => ({ a })),
)
const sometimes = (data) => fc.option(data, { nil: undefined, freq: 3 })
const defined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined))

const LEAVES = [
  { schema: z.string(), data: word },
  { schema: z.string().min(3), data: fc.constantFrom('one', '007', 'true') },
  { schema: z.number(), data: fc.constantFrom(0, -1.5, 1e6) },
  { schema: z.int().max(10), data: fc.integer({ min: -10, max: 10 }) },
  { schema: z.boolean(), data: fc.boolean() },
  { schema: z.literal([1, 2, 'all']), data: fc.constantFrom(1, 2, 'all') },
  { schema: z.number().nullable(), data: fc.constantFrom(null, 3) },
  { schema: z.union([z.number(), z.enum(['none'])]), data: fc.constantFrom(4, 'none') },
  { schema: z.number().transform((number) => number * 2), data: fc.constantFrom(1, 2) },
]

function objectOf(fields, make = z.object, more = {}) {
  const entries = fields.map((field, at) => [KEYS[at], field])
  const pick = (name) => Object.fromEntries(entries.map(([key, field]) => [key, field[name]]))
  return {
    schema: make({ ...pick('schema'), ...more.schema }),
    data: fc.record({ ...pick('data'), ...more.data, [STRAY]: sometimes(stray) }).map(defined),
  }
}

const tagged = (fields, is) =>
  objectOf(fields, z.object, { schema: { is: z.literal(is) }, data: { is: fc.constant(is) } })

function treeOf(leaf) {
  const schema = z.object({
    a: leaf.schema,
    get kids() {
      return z.array(schema).optional()
    },
  })
  const level = (depth) =>
    fc
      .record({
        a: leaf.data,
        kids: depth === 0 ? fc.constant(undefined) : sometimes(someOf(level(depth - 1))),
        [STRAY]: sometimes(stray),
      })
      .map(defined)
  return { schema, data: level(2) }
}

const someOf = (data) => fc.array(data, { minLength: 1, maxLength: 2 })

/** `overlapping` adds unions of objects that only a value's type or a refinement tells apart. */
export function zodCases(overlapping) {
  return fc
    .letrec((tie) => {
      const fields = fc.array(tie('field'), { minLength: 1, maxLength: 3 })
      const union = fc.tuple(fields, fields, fc.boolean()).map(([first, second, isRefined]) => {
        const [left, right] = [objectOf(first), objectOf(second)]
        const even = left.schema.refine((value) => JSON.stringify(value).length % 2 === 0)
        const schema = z.union([isRefined ? even : left.schema, right.schema])
        return { schema, data: fc.oneof(left.data, right.data) }
      })
      return {
        value: fc.oneof(
          { maxDepth: 3, depthIdentifier: 'value' },
          fc.constantFrom(...LEAVES),
          tie('object'),
          tie('value').map(({ schema, data }) => ({ schema: z.array(schema), data: someOf(data) })),
        ),
        field: fc.oneof(
          tie('value'),
          tie('value').map(({ schema, data }) => ({
            schema: schema.optional(),
            data: sometimes(data),
          })),
          fc.constant({ schema: z.number().default(7), data: sometimes(fc.constant(1)) }),
        ),
        object: fc.oneof(
          fields.map((all) => objectOf(all)),
          fields.map((all) => objectOf(all, z.looseObject)),
          fields.map((all) =>
            objectOf(all, (shape) => z.object(shape).transform((kept) => ({ ...kept, added: 1 }))),
          ),
          tie('value').map(({ schema, data }) => ({
            schema: z.record(z.string(), schema),
            data: fc.dictionary(fc.constantFrom('k', 'l'), data, {
              minKeys: 1,
              noNullPrototype: true,
            }),
          })),
          fc.tuple(fields, fields).map(([first, second]) => {
            const options = [tagged(first, 1), tagged(second, 'two')]
            return {
              schema: z.discriminatedUnion(
                'is',
                options.map(({ schema }) => schema),
              ),
              data: fc.oneof(...options.map(({ data }) => data)),
            }
          }),
          fc.constantFrom(...LEAVES).map(treeOf),
          ...(overlapping ? [{ arbitrary: union, weight: 4 }] : []),
        ),
      }
    })
    .object.chain(({ schema, data }) => fc.tuple(fc.constant(printable(schema)), data))
}

/** Has a failing case show its schema as JSON Schema, and not as all of Zod's members. */
function printable(schema) {
  const print = () => JSON.stringify(z.toJSONSchema(schema, { io: 'input' }))
  return Object.assign(schema, { [fc.toStringMethod]: print })
}
