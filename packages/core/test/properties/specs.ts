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
import { CHOICES, KEY_PATTERN } from './checker'

// A spec describes a filter as data, so that inputs and oracles don't depend on the library's plan.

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

const TYPES = {
  string: String,
  number: Number,
  boolean: Boolean,
  date: Date,
  file: UploadedFile,
  integer: Integer,
}
const SCHEMA = z.string().optional()
const UNCHANGED = z.unknown()

/** No input holds these, so a result shows where a default was used. */
export const FALLBACKS = { string: 'fallback', choice: 'fallback', number: 42, integer: 42 }
const IN_TEXT = ['scalar', 'string', 'number', 'integer', 'boolean', 'date', 'choice', 'schema']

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

/** An alternative, and what a pipe or a JSON field holds, leaves the key's need to what is around. */
const needless = (spec) => ({ ...spec, need: undefined })
const isTransparent = ({ kind }) => kind === 'pipe' || kind === 'json'
const asOption = (spec) => ({
  ...needless(spec),
  defaulted: false,
  ...(isTransparent(spec) && { item: asOption(spec.item) }),
})

function withoutFiles(spec) {
  return {
    ...spec,
    ...(spec.kind === 'file' && { kind: 'string' }),
    ...(spec.item && { item: withoutFiles(spec.item) }),
    ...(spec.options && { options: spec.options.map(withoutFiles) }),
    ...(spec.fields && { fields: spec.fields.map(([name, field]) => [name, withoutFiles(field)]) }),
  }
}

/** A list of `[key, spec]`. A key may come twice, which merges it or gives it alternatives. */
export const { fields, spec } = fc.letrec((tie) => ({
  fields: fc.array(fc.tuple(key, tie('spec')), { minLength: 1, maxLength: 3 }),
  spec: fc.oneof(
    { maxDepth: 3 },
    often(8, kind('scalar')),
    often(
      8,
      fc.constantFrom('string', 'number', 'boolean', 'date').chain((type) => kind(type)),
    ),
    often(
      5,
      fc
        .constantFrom('integer', 'choice', ...Object.keys(FALLBACKS))
        .chain((type) => kind(type, { defaulted: fc.boolean() })),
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
    often(4, kind('list', { item: tie('spec'), separated: fc.boolean() })),
    often(
      3,
      kind('either', {
        options: fc.array(tie('spec').map(asOption), { minLength: 2, maxLength: 3 }),
      }),
    ),
    often(2, kind('pipe', { item: tie('spec').map(needless) })),
    often(2, kind('json', { item: tie('spec').map(needless).map(withoutFiles) })),
    often(2, kind('record', { item: tie('spec'), patterned: fc.boolean() })),
  ),
}))

export function filtersOf(fields) {
  return fields.map(([name, spec]) => {
    const side = sideOf(spec)
    return side.length === 0 ? name : { [name]: side[0] }
  })
}

/** The right-hand side as a list of arguments, which is empty for a bare scalar. */
export function sideOf(spec, wrapped = false) {
  let side = baseOf(spec, wrapped || spec.nullable || spec.need !== undefined)
  if (spec.defaulted) side = [withDefault(...side, FALLBACKS[spec.kind])]
  if (spec.nullable) side = [nullable(...side)]
  return spec.need ? [spec.need(...side)] : side
}

/** These wrappers have no bare scalar, and `nullable()` permits the same. */
export const innerOf = (spec) => sideOf(spec, true).at(0) ?? nullable()

function baseOf(spec, wrapped) {
  switch (spec.kind) {
    case 'scalar':
      return []
    case 'schema':
      return [SCHEMA]
    case 'library':
      return [spec.schema]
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
    case 'list': {
      const item = sideOf(spec.item, true)
      const isSeparated = spec.separated && IN_TEXT.includes(spec.item.kind)
      return [isSeparated ? list(item.at(0), { separator: ',' }) : list(...item)]
    }
    case 'choice':
      return [oneOf(...CHOICES)]
    case 'either':
      return [either(...spec.options.map(innerOf))]
    case 'pipe':
      return [pipe(innerOf(spec.item), UNCHANGED)]
    case 'json':
      return [jsonField(innerOf(spec.item))]
    case 'record':
      return [record(sideOf(spec.item, true).at(0), spec.patterned ? { keys: KEY_PATTERN } : {})]
    default:
      return [TYPES[spec.kind]]
  }
}
