import { type } from 'arktype'
import fc from 'fast-check'
import {
  either,
  filter,
  Integer,
  jsonField,
  list,
  nullable,
  oneOf,
  optional,
  pipe,
  record,
  required,
  UploadedFile,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'

// Each generated declaration comes with its source text, for the failure report, and with values
// that mostly fit it. Values drawn blindly would nearly all be refused at the first key.

const KEYS = ['a', 'b', 'a_b', 'x/y', 'toString', '_csrf', 'utm_a']
const key = fc.constantFrom(...KEYS)

const DATES = [
  ...['2026-01-31', '2024-02-29T09:30:00.123+01:00', '2026-01-31 09:30'],
  ...['2026-02-29', '2026-01-31T24:00', ' 2026-01-31', '03/04/2026'],
]
const string = fc.constantFrom('text', 'é', '1', '', ' \n', '\u0085', '\ufeff')
const number = fc.constantFrom(0, -1.5, 2 ** 60)
const scalar = fc.oneof(string, number, fc.boolean(), fc.constant(null))
const listOf = (item) => fc.array(item, { maxLength: 2 })
const objectOf = (value) => fc.dictionary(key, value, { maxKeys: 2, noNullPrototype: true })
const stray = fc.oneof(scalar, listOf(scalar), objectOf(scalar), listOf(objectOf(listOf(scalar))))
const mostly = (value) => fc.oneof({ weight: 9, arbitrary: value }, stray)

const made = (text, declared, value) => ({ text, declared, value: mostly(value) })

const Node = z.object({
  a: z.number(),
  get b() {
    return z.array(Node).optional()
  },
})
const node = fc.record({ a: mostly(number), b: listOf(fc.record({ a: mostly(number) })) })

// No schema here can give a blank value, which `required` would refuse and JSON Schema can't know.
const leaf = fc.constantFrom(
  made('String', String, string),
  made('Number', Number, number),
  made('Boolean', Boolean, fc.boolean()),
  made('Date', Date, fc.constantFrom(...DATES)),
  made('UploadedFile', UploadedFile, stray),
  made('[]', [], listOf(mostly(scalar))),
  made('{}', {}, objectOf(stray)),
  made('required()', required(), scalar),
  made('nullable()', nullable(), scalar),
  made('Integer', Integer, fc.constantFrom(0, 3, -1.5, 2 ** 53)),
  made("oneOf('text', '')", oneOf('text', ''), fc.constantFrom('text', '', 'é')),
  made('oneOf(0, 3)', oneOf(0, 3), fc.constantFrom(0, 3, '3')),
  made("oneOf('1', -1.5, true)", oneOf('1', -1.5, true), fc.constantFrom('1', -1.5, true, 1)),
  made('withDefault(Integer, 3)', withDefault(Integer, 3), fc.constant(0)),
  made('withDefault(Date, …)', withDefault(Date, new Date(0)), fc.constantFrom(...DATES)),
  made('withDefault(Node, …)', withDefault(Node, { a: 1 }), node),
  made('pipe(Integer, max)', pipe(Integer, z.number().max(2)), fc.constantFrom(0, 0, 3, -1.5)),
  made('pipe(required(String), max)', pipe(required(String), z.string().max(1)), string),
  made('pipe(nullable(Number), min)', pipe(nullable(Number), z.number().min(0)), number),
  made('pipe(withDefault(Number), min)', pipe(withDefault(Number, 1), z.number().min(0)), number),
  made('pipe(list(Number), max)', pipe(list(Number), z.array(z.number()).max(1)), listOf(number)),
  made('list(Integer, separator)', list(Integer, { separator: ',' }), listOf(fc.constant(3))),
  made('filter(Node)', filter(Node), node),
  made('z.number()', z.number(), number),
  made('z.number().nullish()', z.number().nullish(), number),
  made('z.boolean().default(true)', z.boolean().default(true), fc.boolean()),
  made('Node', Node, node),
  made("type('number | boolean')", type('number | boolean'), number),
)

const isUnder = (text, wrapper) =>
  new RegExp(`^((nullable|pipe|jsonField)\\()*${wrapper}`).test(text)

const WRAPPERS = [
  (x) => made(`list(${x.text})`, list(x.declared), listOf(x.value)),
  (x) => made(`record(${x.text})`, record(x.declared), objectOf(x.value)),
  (x) => made(`record(${x.text}, /^a/)`, record(x.declared, { keys: /^a/ }), objectOf(x.value)),
  (x) => made(`nullable(${x.text})`, nullable(x.declared), fc.option(x.value, { freq: 3 })),
  (x) =>
    isUnder(x.text, 'optional') ? x : made(`required(${x.text})`, required(x.declared), x.value),
  (x) =>
    isUnder(x.text, 'required') ? x : made(`optional(${x.text})`, optional(x.declared), x.value),
  (x) => made(`pipe(${x.text}, unknown)`, pipe(x.declared, z.unknown()), x.value),
  (x) =>
    x.text.includes('UploadedFile')
      ? x
      : made(`jsonField(${x.text})`, jsonField(x.declared), x.value),
]

function eitherOf(options) {
  const speaksOfKey = options.find((x) => isUnder(x.text, '(required|optional|withDefault)'))
  if (speaksOfKey) return speaksOfKey
  const [texts, declared, values] = ['text', 'declared', 'value'].map((part) =>
    options.map((x) => x[part]),
  )
  return made(`either(${texts.join(', ')})`, either(...declared), fc.oneof(...values))
}

/** A key may come twice, for merged fields and alternatives. Without a right-hand side it is bare. */
function fieldsOf(fields) {
  const texts = fields.map(([name, x]) => (x ? `{ '${name}': ${x.text} }` : `'${name}'`))
  const declared = fields.map(([name, x]) => (x ? { [name]: x.declared } : name))
  const entries = fields.map(([name, x]) =>
    fc.option(fc.tuple(fc.constant(name), x?.value ?? mostly(scalar)), { freq: 4 }),
  )
  const extra = fc.oneof({ weight: 4, arbitrary: fc.constant(null) }, fc.tuple(key, stray))
  const value = fc.tuple(extra, ...entries).map((all) => Object.fromEntries(all.filter(Boolean)))
  return { text: `[${texts.join(', ')}]`, declared, value }
}

const OBJECTS = [
  (x) => made(x.text, x.declared, x.value),
  (x) => made(`[${x.text}]`, [x.declared], listOf(x.value)),
  (x) => made(`filter(${x.text})`, filter(x.declared), x.value),
  (x) => made(`filter(${x.text}).partial()`, filter(x.declared).partial(), x.value),
]

const wrapped = (inner, ways) =>
  fc.tuple(inner, fc.constantFrom(...ways)).map(([x, wrap]) => wrap(x))

const { fields } = fc.letrec((tie) => ({
  fields: fc
    .array(fc.tuple(key, fc.option(tie('value'), { freq: 6 })), { minLength: 1, maxLength: 3 })
    .map(fieldsOf),
  value: fc.oneof(
    { maxDepth: 3, depthSize: 'xlarge' },
    leaf,
    { weight: 2, arbitrary: wrapped(tie('value'), WRAPPERS) },
    wrapped(tie('fields'), OBJECTS),
    fc.tuple(tie('value'), tie('value')).map(eitherOf),
  ),
}))

/** A filter, and JSON to try it on. */
export const filtersAndInputs = fields.chain(({ text, declared, value }) =>
  fc.array(value, { minLength: 25, maxLength: 25 }).map((inputs) => ({
    made: filter(declared),
    inputs: JSON.parse(JSON.stringify(inputs)),
    [fc.toStringMethod]: () => `filter(${text})`,
  })),
)
