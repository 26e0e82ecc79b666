import fc from 'fast-check'
import { filter, list, nullable, optional, record, required, UploadedFile } from 'strong-parameters'
import { z } from 'zod'

// A spec describes a filter as data, so that inputs and oracles don't depend on the library's plan.

export const KEY_PATTERN = /^[ab0]$/
export const KEYS = [
  'a',
  'b',
  'c',
  'firstName',
  '0',
  'toString',
  'constructor',
  'prototype',
  '"\\\n',
]

const TYPES = { string: String, number: Number, boolean: Boolean, date: Date, file: UploadedFile }
const SCHEMA = z.string().optional()

export const often = (weight, arbitrary) => ({ weight, arbitrary })
const rarely = (arbitrary, otherwise) => fc.oneof(often(6, fc.constant(otherwise)), arbitrary)

export const key = fc.oneof(fc.constantFrom('a', 'b', 'c'), fc.constantFrom(...KEYS))

const kind = (name, parts = {}) =>
  fc.record({
    kind: fc.constant(name),
    need: rarely(fc.constantFrom(required, optional), undefined),
    nullable: rarely(fc.constant(true), false),
    ...parts,
  })

/** A list of `[key, spec]`. A key may come twice, which merges it or gives it alternatives. */
export const fields = fc.letrec((tie) => ({
  fields: fc.array(fc.tuple(key, tie('spec')), { minLength: 1, maxLength: 3 }),
  spec: fc.oneof(
    { maxDepth: 3 },
    often(8, kind('scalar')),
    often(
      8,
      fc.constantFrom('string', 'number', 'boolean', 'date').chain((type) => kind(type)),
    ),
    often(
      1,
      fc.constantFrom('file', 'schema').chain((name) => kind(name)),
    ),
    often(2, kind('scalars')),
    often(2, kind('tree')),
    often(5, kind('object', { fields: tie('fields'), bare: fc.boolean() })),
    often(3, kind('rows', { fields: tie('fields') })),
    often(2, kind('filter', { fields: tie('fields') })),
    often(3, kind('list', { item: tie('spec') })),
    often(2, kind('record', { item: tie('spec'), patterned: fc.boolean() })),
  ),
})).fields

export function filtersOf(fields) {
  return fields.map(([name, spec]) => {
    const side = sideOf(spec)
    return side.length === 0 ? name : { [name]: side[0] }
  })
}

/** The right-hand side as a list of arguments, which is empty for a bare scalar. */
function sideOf(spec, wrapped = false) {
  let side = baseOf(spec, wrapped || spec.nullable || spec.need !== undefined)
  if (spec.nullable) side = [nullable(...side)]
  return spec.need ? [spec.need(...side)] : side
}

function baseOf(spec, wrapped) {
  switch (spec.kind) {
    case 'scalar':
      return []
    case 'schema':
      return [SCHEMA]
    case 'scalars':
      return [[]]
    case 'tree':
      return [{}]
    case 'object': {
      const filters = filtersOf(spec.fields)
      const bare = spec.bare && filters.length === 1 && !(wrapped && typeof filters[0] === 'string')
      return [bare ? filters[0] : filters]
    }
    case 'rows':
      return [[filtersOf(spec.fields)]]
    case 'filter':
      return [filter(...filtersOf(spec.fields))]
    case 'list':
      return [list(...sideOf(spec.item, true))]
    case 'record':
      return [record(sideOf(spec.item, true).at(0), spec.patterned ? { keys: KEY_PATTERN } : {})]
    default:
      return [TYPES[spec.kind]]
  }
}
