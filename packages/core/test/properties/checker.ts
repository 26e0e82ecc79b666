// Tells whether a result lies within its declaration, which it gets as data (specs.ts). It imports
// nothing, so no mistake of the library's can be its mistake too.

export const KEY_PATTERN = /^[ab0]$/
export const CHOICES = ['x', 'Ada', 1, false, 'fallback']
export const INDEX = /^\d+$/
const ANYTHING = { kind: 'anything' }

export const isBranch = (value) =>
  typeof value === 'object' && value !== null && !(value instanceof Date)

/** The paths in a result that no spec declares, or whose value has no declared type. */
export function undeclaredPaths({ fields, mode }, result) {
  const visit = (declared, value, path) => {
    const specs = declared.flatMap(alternativesOf)
    if (!specs.some((spec) => takes(spec, value, mode))) return [path]
    if (!isBranch(value)) return []
    return Object.entries(value).flatMap(([key, held]) => {
      const unsafe =
        key === '__proto__' ||
        (key === 'constructor' && isBranch(held) && Object.hasOwn(held, 'prototype'))
      const below = specs.flatMap((spec) =>
        Array.isArray(value) ? itemsOf(spec, mode, key) : fieldsOf(spec, key, mode),
      )
      return visit(unsafe ? [] : below, held, [...path, key])
    })
  }
  return visit([{ kind: 'filter', fields }], result, [])
}

/** What stands inside `either`, `pipe`, `jsonField` and a schema, which add no level to a result. */
function alternativesOf(spec) {
  if (!['either', 'pipe', 'json', 'library'].includes(spec.kind)) return [spec]
  return (spec.options ?? [spec.item])
    .map((inner) => ({ ...inner, wrapped: true, nullable: inner.nullable || spec.nullable }))
    .flatMap(alternativesOf)
}

const isLoose = (spec, mode) =>
  mode === 'permit' && spec.kind === 'object' && !spec.need && !spec.nullable && !spec.wrapped

function takes(spec, value, mode) {
  if (spec.kind === 'anything') return value !== undefined
  if (Array.isArray(value)) return itemsOf(spec, mode).length > 0
  if (isBranch(value)) return ['object', 'filter', 'record', 'tree'].includes(spec.kind)
  if (value === null) return spec.nullable || spec.kind === 'scalar'
  if (spec.kind === 'scalar') return value !== undefined
  if (spec.kind === 'integer') return Number.isSafeInteger(value)
  if (spec.kind === 'choice') return CHOICES.includes(value)
  return (
    { schema: 'string', date: 'object' }[spec.kind] === typeof value || spec.kind === typeof value
  )
}

function itemsOf(spec, mode, index = '0') {
  if (spec.kind === 'anything') return [ANYTHING]
  if (spec.kind === 'scalars') return [{ kind: 'scalar' }]
  if (spec.kind === 'tuple') return spec.items.slice(+index, +index + 1)
  if (spec.kind === 'list') return [spec.item]
  return spec.kind === 'rows' || isLoose(spec, mode)
    ? [{ kind: 'filter', fields: spec.fields }]
    : []
}

function fieldsOf(spec, key, mode) {
  if (spec.kind === 'anything' || spec.kind === 'tree') return [ANYTHING]
  if (spec.kind === 'record') return !spec.patterned || KEY_PATTERN.test(key) ? [spec.item] : []
  if (spec.kind !== 'object' && spec.kind !== 'filter') return []
  const named = spec.fields.filter(([name]) => name === key).map(([, field]) => field)
  return isLoose(spec, mode) && INDEX.test(key) ? [...named, ...itemsOf(spec, mode)] : named
}
