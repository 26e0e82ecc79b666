import { CHOICES, FALLBACKS, KEY_PATTERN } from './specs'

const INDEX = /^\d+$/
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
        Array.isArray(value) ? itemsOf(spec, mode) : fieldsOf(spec, key, mode),
      )
      return visit(unsafe ? [] : below, held, [...path, key])
    })
  }
  return visit([{ kind: 'filter', fields }], result, [])
}

/** What stands inside `either`, `pipe` and `jsonField`, which add no level to a result. */
function alternativesOf(spec) {
  if (!['either', 'pipe', 'json'].includes(spec.kind)) return [spec]
  return (spec.options ?? [spec.item])
    .map((inner) => ({ ...inner, wrapped: true, nullable: inner.nullable || spec.nullable }))
    .flatMap(alternativesOf)
}

const isLoose = (spec, mode) =>
  mode === 'permit' && spec.kind === 'object' && !spec.need && !spec.nullable && !spec.wrapped

function takes(spec, value, mode) {
  if (spec === ANYTHING) return value !== undefined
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

function itemsOf(spec, mode) {
  if (spec === ANYTHING) return [ANYTHING]
  if (spec.kind === 'scalars') return [{ kind: 'scalar' }]
  if (spec.kind === 'list') return [spec.item]
  return spec.kind === 'rows' || isLoose(spec, mode)
    ? [{ kind: 'filter', fields: spec.fields }]
    : []
}

function fieldsOf(spec, key, mode) {
  if (spec === ANYTHING || spec.kind === 'tree') return [ANYTHING]
  if (spec.kind === 'record') return !spec.patterned || KEY_PATTERN.test(key) ? [spec.item] : []
  if (spec.kind !== 'object' && spec.kind !== 'filter') return []
  const named = spec.fields.filter(([name]) => name === key).map(([, field]) => field)
  return isLoose(spec, mode) && INDEX.test(key) ? [...named, ...itemsOf(spec, mode)] : named
}

/** The root keys that go without a report. */
function isExempt({ fields, mode }, key) {
  return !fields.some(([name]) => name === key) && (mode === 'expect' || key === '_csrf')
}

const isFallback = (value) => Object.values(FALLBACKS).includes(value)

/** What a result must be: the JSON that was sent, less exactly what was reported, and defaults. */
export function withoutReported(found, { input, result, issues }) {
  const reported = new Set(issues.map(({ path }) => JSON.stringify(path.map(String))))
  const visit = (sent, kept, path) => {
    if (!isBranch(sent)) return kept instanceof Date ? new Date(sent) : sent
    const entries = Object.entries(sent).filter(
      ([key]) =>
        !reported.has(JSON.stringify([...path, key])) &&
        !(path.length === 0 && isExempt(found, key)),
    )
    if (!Array.isArray(sent) && !Array.isArray(kept)) {
      const defaults = Object.entries(kept ?? {}).filter(([, held]) => isFallback(held))
      return Object.fromEntries([
        ...defaults,
        ...entries.map(([key, held]) => [key, visit(held, kept?.[key], [...path, key])]),
      ])
    }
    return entries
      .sort(([a], [b]) => a - b)
      .map(([key, held], at) => visit(held, kept?.[at], [...path, key]))
  }
  return visit(input, result, [])
}

/** Text may gain or lose a level of list, so its paths are compared without their indexes. */
const nameOf = (path) =>
  path
    .filter((step) => !INDEX.test(step))
    .map((step) => `${JSON.stringify(step)}/`)
    .join('')

function leavesOf(value, path = []) {
  if (!isBranch(value)) return [{ path, value }]
  const entries = Object.entries(value)
  return entries.flatMap(([key, held]) => leavesOf(held, [...path, key]))
}

/** Of a list of texts only the last is sure to stay, since a scalar takes the last repeat. */
function lastRepeats(value) {
  if (!isBranch(value)) return value
  if (Array.isArray(value)) return value.some(isBranch) ? value.map(lastRepeats) : value.slice(-1)
  return Object.fromEntries(Object.entries(value).map(([key, held]) => [key, lastRepeats(held)]))
}

function spells(text, value) {
  if (value instanceof Date) return value.getTime() === Date.parse(text)
  if (typeof value === 'boolean') return [String(value), String(Number(value))].includes(text)
  return value === text || value === Number(text)
}

/** The texts that were sent, and are neither in the result nor under a reported path. */
export function lostTexts(found, sent, { result, issues }) {
  const kept = leavesOf(result)
  const isReported = (path) => issues.some((issue) => nameOf(path).startsWith(nameOf(issue.path)))
  const isKept = (path, text) =>
    kept.some((leaf) => nameOf(leaf.path) === nameOf(path) && spells(text, leaf.value))
  const isLost = ({ path, value }) => {
    const text = String(value ?? '')
    if (text.trim() === '' || isExempt(found, path[0]) || isReported(path)) return false
    if (isKept(path, text) || text.split(',').every((piece) => isKept(path, piece))) return false
    return !text.startsWith('\t') || leavesOf(JSON.parse(text), path).some(isLost)
  }
  return leavesOf(lastRepeats(sent)).filter(isLost)
}

export function branchesOf(value) {
  return isBranch(value) ? [value, ...Object.values(value).flatMap(branchesOf)] : []
}
