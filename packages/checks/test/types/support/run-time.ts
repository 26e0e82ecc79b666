import { execFileSync } from 'node:child_process'
import { FIXTURES } from './compile'

const DECLARATIONS = [
  'required()',
  'Number',
  'nullable(Date)',
  'required(nullable(String))',
  'optional(Boolean)',
  '[]',
  '{}',
  "['a']",
  'nullable({ b: required(Number) })',
  "[['a']]",
  'list({ b: required(Number) })',
  'list(nullable(Number))',
  "record(['a'])",
  'filter({ b: required(Number), c: nullable(Date) })',
  'z.string().nullable()',
  'z.number().optional()',
]

const VALUE_FILTERS = [
  'Integer',
  "oneOf('text', 1)",
  'withDefault(nullable(Integer), null)',
  'optional(withDefault(list(Integer), []))',
  "either(Integer, nullable(['a']), { b: required(Integer) })",
  'either(z.string().nullable(), list(Integer))',
  'pipe(required(), z.unknown().transform(() => null))',
  'pipe(optional(String), z.string().transform((text) => text.length))',
  'jsonField(nullable({ b: required(Integer) }))',
  "jsonField(withDefault(String, 'text'))",
  'filter({ b: required(Integer) }).partial()',
  'filter(z.union([z.object({ a: z.number() }), z.array(z.string())]))',
]

const PARTNERS = ['required()', "['a']", 'z.number().optional()']

const VALUES = `[
  undefined, null, '', 'text', '2026-01-31', 1, true, [], ['text'], [1, null], {}, { a: 1 }, { b: 1 },
  { a: null, b: 1, c: null }, [{ a: 1 }], [{ b: 1 }], [{ a: 1, b: 1 }], { 0: { a: 1, b: 1 } },
  { x: { a: 1 } },
]`

const PAIRS = DECLARATIONS.flatMap((a, at) => DECLARATIONS.slice(at + 1).map((b) => [a, b]))

const ARGUMENTS = [
  ...DECLARATIONS.map((only) => `{ key: ${only} }`),
  ...DECLARATIONS.map((only) => `'key', { key: ${only} }`),
  ...DECLARATIONS.map((only) => `filter({ key: ${only} })`),
  ...DECLARATIONS.map((only) => `['key', flag ? { key: ${only} } : []]`),
  ...VALUE_FILTERS.flatMap((only) => [
    `{ key: ${only} }`,
    `{ key: list(${only}) }`,
    `filter({ key: ${only} })`,
    `filter({ key: ${only} }).partial()`,
    `{ key: flag ? ${only} : ['a'] }`,
    ...PARTNERS.map((other) => `{ key: ${other} }, { key: ${only} }`),
  ]).filter((filters) => !/required\(\) }, .*withDefault\(list/.test(filters)),
  ...PAIRS.map(([a, b]) => `{ key: ${a} }, { key: ${b} }`),
  // TypeScript itself types a conditional between `{}` and anything else as `{}`.
  ...PAIRS.filter((pair) => !pair.includes('{}')).map(([a, b]) => `{ key: flag ? ${a} : ${b} }`),
]

const CALLS = ARGUMENTS.flatMap((filters) => [
  `filter(${filters}).parse(input)`,
  `new Params(input).permit(${filters}).toObject()`,
  `new Params(input).expect(${filters})`,
])

const IMPORTS = `
  import { filter, list, nullable, optional, Params, ParamsError, record, required } from 'strong-parameters'
  import { either, Integer, jsonField, oneOf, pipe, withDefault } from 'strong-parameters'
  import { z } from 'zod'
`

/** Prints, for each call, every distinct result as source code. */
const SCRIPT = `${IMPORTS}
  const source = (value) => {
    if (value instanceof Date) return 'new Date()'
    if (Array.isArray(value)) return '[' + value.map(source) + ']'
    if (Object(value) !== value) return String(JSON.stringify(value))
    return '{' + Object.entries(value).map(([key, item]) => key + ':' + source(item)) + '}'
  }
  const resultsOf = (call) => ${VALUES}.flatMap((key) => [true, false].flatMap((flag) => {
    try {
      return source(call({ key }, flag))
    } catch (error) {
      if (error instanceof ParamsError) return []
      throw error
    }
  }))
  const calls = [${CALLS.map((call) => `(input, flag) => ${call}`).join(',\n')}]
  console.log(JSON.stringify(calls.map((call) => [...new Set(resultsOf(call))])))
`

/** Runs many filters on many inputs, and writes a module that gives each result its call's type. */
export function resultsAsTypes() {
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    input: SCRIPT,
    cwd: FIXTURES,
    env: { ...process.env, NODE_ENV: 'production' },
    encoding: 'utf8',
  })
  const results: string[][] = JSON.parse(output)
  const checks = CALLS.map((call, at) => `typeOf(${call}).holds(${results[at].join(', ')})`)
  const text = `${IMPORTS}
    declare const input: unknown
    declare const flag: boolean
    declare function typeOf<T>(value: T): unknown extends T ? never : { holds(...results: T[]): void }
    ${checks.join('\n')}
  `
  return { text, count: results.flat().length }
}
