import fc from 'fast-check'
import { fields, key, often } from './specs'

const anyKey = fc.oneof(
  often(4, key),
  fc.constantFrom('admin', '__proto__', '_csrf', 'first_name', 'a(1i)', '1', ''),
)
const string = fc.constantFrom('x', 'y', 'Ada', ' z ', '1', 'x,y', '', ' ')
const number = fc.constantFrom(0, 1, -7, 2.5)
const date = fc.constantFrom('2026-01-31', '2024-02-29T23:59:59.999+01:00')
const scalar = fc.oneof(often(3, string), number, fc.boolean(), fc.constant(null))

// `Object.fromEntries` makes `__proto__` an own key, as `JSON.parse` does.
const objectOf = (name, value) =>
  fc.array(fc.tuple(name, value), { maxLength: 3 }).map(Object.fromEntries)
const listOf = (item) => fc.array(item, { maxLength: 3 })

const { anything, tree } = fc.letrec((tie) => ({
  tree: objectOf(anyKey, tie('anything')),
  anything: fc.oneof({ maxDepth: 2 }, often(3, scalar), listOf(tie('anything')), tie('tree')),
}))

/** The tab tells an oracle which texts hold JSON. */
const encode = (value) => `\t${JSON.stringify(value)}`

const index = fc.constantFrom('0', '1', '7', '1700000000000', 'new')
const rowsOf = (row) => fc.oneof(often(4, listOf(row)), objectOf(index, row))

function objectFor(fields, inText) {
  const declared = fields.map(([name, spec]) =>
    fc.option(fc.tuple(fc.constant(name), valueFor(spec, inText)), { freq: 8 }),
  )
  const undeclared = fc.oneof(often(3, fc.constant(null)), fc.tuple(anyKey, anything))
  return fc
    .tuple(fc.tuple(undeclared, ...declared), fc.boolean())
    .map(([entries, reversed]) =>
      Object.fromEntries((reversed ? entries.toReversed() : entries).filter(Boolean)),
    )
}

export function valueFor(spec, inText) {
  return fc.oneof(
    often(16, fitting(spec, inText)),
    anything,
    often(spec.nullable ? 4 : 1, fc.constant(null)),
  )
}

const LEAVES = {
  scalar,
  string,
  number,
  date,
  boolean: fc.boolean(),
  integer: fc.oneof(often(6, fc.constantFrom(0, 1, -7)), fc.constantFrom(2.5, 2 ** 53)),
  choice: fc.oneof(often(6, fc.constantFrom('x', 'Ada', 1, false)), scalar),
  schema: string,
  file: fc.constant(''),
  tree,
}

function fitting(spec, inText) {
  switch (spec.kind) {
    case 'scalars':
      return listOf(scalar)
    case 'object':
      return fc.oneof(
        often(8, objectFor(spec.fields, inText)),
        rowsOf(objectFor(spec.fields, inText)),
      )
    case 'filter':
      return objectFor(spec.fields, inText)
    case 'rows':
      return rowsOf(objectFor(spec.fields, inText))
    case 'list':
      return rowsOf(valueFor(spec.item, inText))
    case 'record':
      return objectOf(anyKey, valueFor(spec.item, inText))
    case 'either':
      return fc.oneof(...spec.options.map((option) => valueFor(option, inText)))
    case 'pipe':
      return valueFor(spec.item, inText)
    case 'json':
      return inText ? valueFor(spec.item).map(encode) : valueFor(spec.item)
    default:
      return LEAVES[spec.kind]
  }
}

/** Spells data as a form would, in one of the three ways that clients write a list. */
export function toQuery(data, style) {
  const pairsOf = (value, name) => {
    if (typeof value !== 'object' || value === null) return [[name, String(value ?? '')]]
    return Object.entries(value).flatMap(([key, held]) => {
      const step = Array.isArray(value)
        ? { indices: `[${key}]`, brackets: '[]', repeat: '' }[style]
        : `[${key}]`
      return pairsOf(held, name + step)
    })
  }
  return String(
    new URLSearchParams(Object.entries(data).flatMap(([name, value]) => pairsOf(value, name))),
  )
}

export const mode = fc.constantFrom('permit', 'expect', 'filter')

/** A filter, a way to apply it, and a few inputs that mostly fit it. */
const caseFor = (inText) =>
  fields.chain((fields) =>
    fc.record({
      fields: fc.constant(fields),
      mode,
      inputs: fc.array(objectFor(fields, inText), { minLength: 1, maxLength: 4 }),
    }),
  )

export const jsonCase = caseFor(false)

export const textCase = fc
  .tuple(caseFor(true), fc.constantFrom('indices', 'brackets', 'repeat'))
  .map(([found, style]) => ({ ...found, inputs: found.inputs.map((data) => toQuery(data, style)) }))

export const anyCase = fc.oneof(jsonCase, textCase)
