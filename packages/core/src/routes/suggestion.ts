import { escapeText, formatPath } from '../format'
import type { RoutePart } from '../http/state'
import { isSensitiveKey } from './sensitive-keys'
import { ANY, type Kinds, LEFT_OUT, type Sketch } from './sketch'

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/

const MOST_POINTED_OUT = 8

/** The declaration that would fit, with advice. It comes last, to be copied to the end of the line. */
export function suggestion(part: RoutePart, sketch: Sketch): string {
  // At the root, no filter permits nothing, where `{}` would permit anything.
  const root =
    !sketch.isComplete || fieldsOf(sketch.root).length > 0
      ? sketch.root
      : { ...sketch.root, fields: undefined }
  const privileged = keyPaths(root).filter((path) => isSensitiveKey(String(path.at(-1))))
  const named = privileged.slice(0, MOST_POINTED_OUT).map((path) => `"${formatPath(path)}"`)
  return [
    named.length > 0 && `Check whether a client may set ${named.join(', ')}.`,
    hasOpenObject(root) && 'Name the keys of each {}, which permits any.',
    !sketch.isComplete && 'Some keys are left out, as too many, too long or unreadable.',
    `This would fit: permit.${part}(${asFilter(root)})`,
  ]
    .filter((sentence) => sentence !== false)
    .join(' ')
}

/** The path of every key, without the steps into lists. */
export function keyPaths(kinds: Kinds, path: readonly string[] = []): (readonly string[])[] {
  const own = fieldsOf(kinds).flatMap(([key, field]) => [
    [...path, key],
    ...keyPaths(field, [...path, key]),
  ])
  return kinds.item ? [...own, ...keyPaths(kinds.item, path)] : own
}

function asFilter(kinds: Kinds): string {
  const { scalars, hasNull, item, fields } = kinds
  const options = scalars.has(ANY) ? [ANY] : [...scalars]
  if (fields) options.push(asFields(kinds))
  if (item) options.push(`list(${asFilter(item)})`)
  const filter = options.length > 1 ? `either(${options.join(', ')})` : (options[0] ?? '')
  return hasNull && filter !== ANY ? `nullable(${filter})` : filter
}

function asFields(kinds: Kinds): string {
  const fields = fieldsOf(kinds).map(([key, field]) => {
    // An object with a function under this key would be taken for a schema.
    const isSchemaLike = key === '~standard' && field.fields?.has('validate')
    const filter = isSchemaLike ? `nullable(${asFilter(field)})` : asFilter(field)
    return `${IDENTIFIER.test(key) ? key : `"${escapeText(key)}"`}: ${filter}`
  })
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`
}

function hasOpenObject(kinds: Kinds): boolean {
  const fields = fieldsOf(kinds)
  if (kinds.fields !== undefined && fields.length === 0) return true
  if (kinds.item !== undefined && hasOpenObject(kinds.item)) return true
  return fields.some(([, field]) => hasOpenObject(field))
}

function fieldsOf({ fields }: Kinds): [string, Kinds][] {
  return [...(fields ?? [])].filter(([, field]) => field !== LEFT_OUT)
}
