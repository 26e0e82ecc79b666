import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { filter, Params, ParamsError, required } from 'strong-parameters'
import * as shapes from '../../src/filter/shapes'
import { holds } from './check'
import { isBranch, KEY_PATTERN } from './checker'
import { anyCase, jsonCase } from './inputs'
import { LIBRARIES } from './libraries'
import { inLibrary, shapeCase } from './shapes'
import { filtersOf } from './specs'

const ANYTHING = { kind: 'anything' }
const SCALAR = { kind: 'scalar' }
const LEAVES = ['scalar', 'string', 'number', 'integer', 'boolean', 'date', 'choice', 'schema']

/** The error for each input. No input has the key `absent`, so all are refused. */
function refusalsOf({ fields, mode, inputs }) {
  const filters = [...filtersOf(fields), { absent: required() }]
  const options = { onUnpermitted: 'ignore', logger: { warn() {} } } as const
  return inputs.map((input) => {
    try {
      const isText = typeof input === 'string'
      const params = () => (isText ? Params.fromQuery(input, options) : new Params(input, options))
      if (mode === 'filter') filter(...filters).parse(isText ? params() : input, options)
      else params()[mode](...filters)
    } catch (error) {
      if (error instanceof ParamsError) return { input, error }
      throw error
    }
    throw new Error('The input was accepted')
  })
}

function alternativesOf(spec) {
  if (!['either', 'pipe', 'json', 'library'].includes(spec.kind)) return [spec]
  return (spec.options ?? [spec.item]).flatMap(alternativesOf)
}

const isSchema = (spec) =>
  spec.kind === 'library' ||
  (['either', 'pipe', 'json'].includes(spec.kind) && (spec.options ?? [spec.item]).some(isSchema))

/** What a spec declares for a list's items. In `permit`, an object's filters also take rows. */
function itemsOf(spec, mode) {
  if (spec.kind === 'anything') return [ANYTHING]
  if (spec.kind === 'scalars') return [SCALAR]
  if (spec.kind === 'list') return [spec.item]
  if (spec.kind === 'tuple') return spec.items
  const isRows = spec.kind === 'rows' || (spec.kind === 'object' && mode === 'permit')
  return isRows ? [{ kind: 'filter', fields: spec.fields }] : []
}

function fieldsOf(spec, key) {
  if (spec.kind === 'anything' || spec.kind === 'tree') return [ANYTHING]
  if (spec.kind === 'record') return !spec.patterned || KEY_PATTERN.test(key) ? [spec.item] : []
  if (spec.kind !== 'object' && spec.kind !== 'filter') return []
  return spec.fields.filter(([name]) => name === key).map(([, field]) => field)
}

/** The paths that no spec declares, or that hold a scalar where none is declared. */
function undeclaredPaths(declared, value, mode, path = [], wasInSchema = false) {
  const inSchema = wasInSchema || declared.some(isSchema)
  const specs = declared.flatMap(alternativesOf)
  if (specs.length === 0) return [path]
  if (value === null) return []
  if (!isBranch(value)) {
    // Where a schema's keys can't be read, neither can its shape.
    if (inSchema) return /^[[{]/.test(value) ? [path] : []
    return specs.some((spec) => spec.kind === 'anything' || LEAVES.includes(spec.kind))
      ? []
      : [path]
  }
  return Object.entries(value).flatMap(([key, held]) => {
    const below = specs.flatMap((spec) => [
      ...(/^\d+$/.test(key) ? itemsOf(spec, mode) : []),
      ...(Array.isArray(value) || key === '__proto__' ? [] : fieldsOf(spec, key)),
    ])
    return undeclaredPaths(below, held, mode, [...path, key], inSchema)
  })
}

const at = (data, path) =>
  path.reduce(
    (held, key) => (isBranch(held) && Object.hasOwn(held, key) ? held[key] : undefined),
    data,
  )

const leavesOf = (value, path = []) =>
  isBranch(value)
    ? Object.entries(value).flatMap(([key, held]) => leavesOf(held, [...path, key]))
    : [{ path, value }]

function assertDeclared(found) {
  const root = [{ kind: 'filter', fields: found.fields }]
  for (const { error } of refusalsOf(found))
    deepStrictEqual(
      { undeclared: undeclaredPaths(root, error.values, found.mode) },
      { undeclared: [] },
    )
}

holds("an error's values never hold an undeclared path", fc.property(anyCase, assertDeclared))

describe.each(Object.entries(LIBRARIES))('nor do they with a schema of %s', (_, library) => {
  holds(
    'wherever it stands',
    fc.property(shapeCase, (found) => assertDeclared(inLibrary(library, found).placed)),
    0.1,
  )
})

test('that check finds a leak that is planted', () => {
  const leak = jest.spyOn(shapes, 'fieldAt').mockReturnValue([{ isScalar: true }])
  const { errorInstance } = fc.check(fc.property(anyCase, assertDeclared), {
    seed: 1,
    endOnFailure: true,
  })
  leak.mockRestore()
  expect(errorInstance.actual.undeclared).not.toEqual([])
})

holds(
  'each of those values is what was sent, under the path that it was sent',
  fc.property(jsonCase, (found) => {
    for (const { input, error } of refusalsOf(found))
      for (const { path, value } of leavesOf(error.values)) deepStrictEqual(value, at(input, path))
  }),
)

holds(
  'a scalar of the wrong type is among them, under the path of its issue',
  fc.property(jsonCase, (found) => {
    const types = ['string', 'number', 'integer', 'boolean', 'date', 'oneOf']
    for (const { input, error } of refusalsOf(found)) {
      for (const { path } of error.issues.filter(({ expected }) => types.includes(expected))) {
        const sent = at(input, path)
        deepStrictEqual(isBranch(sent) ? sent : at(error.values, path), sent)
      }
    }
  }),
)
