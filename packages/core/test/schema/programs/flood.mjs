// Filters bodies of a megabyte by one library's schemas, and prints the status of each.
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'
import { filter } from '../../../dist/index.js'

const MEGABYTE = 1_000_000
const listOf = (item) => `[${Array(Math.floor(MEGABYTE / (item.length + 1))).fill(item)}]`
const mapOf = (value) => {
  const length = Math.floor(MEGABYTE / (value.length + 9))
  return `{${Array.from({ length }, (_, at) => `"k${at.toString(36)}":${value}`)}}`
}
const wide = (field) => Object.fromEntries([...'abcdefghij'].map((key) => [key, field]))
const isPositive = (number) => number > 0

const LIBRARIES = {
  zod: {
    whole: (r) => z.object({ r }),
    rows: z.array(z.object(wide(z.string()))),
    map: z.record(z.string(), z.object(wide(z.string()))),
    keys: z.record(z.email(), z.number()),
    grid: z.array(z.array(z.string())),
    checks: z.array(z.string().min(8).regex(/a/).regex(/b/).regex(/c/)),
    refined: z.array(z.number().refine(isPositive)),
    piped: z.array(z.string().transform(Number).pipe(z.number().positive())),
    lists: z.union([z.array(z.string()), z.array(z.number())]),
    mixed: z.array(z.union([z.object(wide(z.string())), z.object({ a: z.string().optional() })])),
    strict: z.array(z.strictObject({})),
    optional: z.array(z.object({ a: z.string().optional() })),
  },
  valibot: {
    whole: (r) => toStandardJsonSchema(v.object({ r })),
    rows: v.array(v.object(wide(v.string()))),
    map: v.record(v.string(), v.object(wide(v.string()))),
    keys: v.record(v.pipe(v.string(), v.email()), v.number()),
    grid: v.array(v.array(v.string())),
    checks: v.array(v.pipe(v.string(), v.minLength(8), v.regex(/a/), v.regex(/b/), v.regex(/c/))),
    refined: v.array(v.pipe(v.number(), v.check(isPositive))),
    piped: v.array(v.pipe(v.string(), v.transform(Number), v.gtValue(0))),
    lists: v.union([v.array(v.string()), v.array(v.number())]),
    mixed: v.array(v.union([v.object(wide(v.string())), v.object({ a: v.optional(v.string()) })])),
    strict: v.array(v.strictObject({})),
    optional: v.array(v.object({ a: v.optional(v.string()) })),
  },
  arktype: {
    whole: (r) => type({ r }),
    rows: type(wide('string')).array(),
    map: type({ '[string]': wide('string') }),
    keys: type({ '+': 'reject', '[string.email]': 'number' }),
    grid: type('string[][]'),
    checks: type('string >= 8 & /a/ & /b/ & /c/').array(),
    refined: type('number').narrow(isPositive).array(),
    piped: type('string.numeric.parse').to('number > 0').array(),
    lists: type('string[] | number[]'),
    mixed: type(wide('string')).or({ 'a?': 'number' }).array(),
    strict: type({ '+': 'reject' }).array(),
    optional: type({ 'a?': 'string' }).array(),
  },
}

const BODIES = {
  'empty rows': ['rows', () => listOf('{}')],
  'empty rows in a record': ['map', () => mapOf('{}')],
  'wrong keys': ['keys', () => mapOf('0')],
  'wrong items in a nested list': ['grid', () => `[${listOf('0')}]`],
  'many short lists of wrong items': ['grid', () => listOf('[0,0]')],
  'items that fail several checks': ['checks', () => listOf('""')],
  'items that fail a refinement': ['refined', () => listOf('0')],
  'items that fail after a transform': ['piped', () => listOf('"0"')],
  'a list that fits the second alternative': ['lists', () => listOf('0')],
  'a list that fits no alternative': ['lists', () => listOf('null')],
  'rows that fit the second alternative': ['mixed', () => listOf('{}')],
  'unknown keys in strict rows': ['strict', () => listOf('{"":0}')],
  'unnamed keys': ['optional', () => listOf('{"":0}')],
  'unsafe keys': ['optional', () => listOf('{"__proto__":0}')],
}

const library = LIBRARIES[process.argv[2]]
const statuses = {}
for (const [name, [schema, body]] of Object.entries(BODIES)) {
  const text = `{"r":${body()}}`
  const data = JSON.parse(text)
  const declared = filter(library.whole(library[schema]))
  try {
    declared.parse(data, { onUnpermitted: 'log', logger: { warn() {} } })
    statuses[name] = 200
  } catch (error) {
    statuses[name] = error.status ?? String(error.cause ?? error)
  }
}
console.log(JSON.stringify(statuses))
