import { escapeText, formatPath } from '../format'
import type { RoutePart } from '../http/state'
import { isSensitiveKey } from './sensitive-keys'
import { ANY, fieldsOf, isUnseen, type Kinds, keyPaths, someKinds } from './sketch'

// A suggestion, and the line that stands for it. `strong-parameters suggest` reads such lines back
// by the words here, so a client's text may stand in one only escaped, and in quotes or small letters.

/** What the log has learnt about one undeclared part of a route. */
export interface Suggestion {
  /** The method and the path, as `listRoutes` shows them. */
  readonly route: string
  readonly part: RoutePart
  /** What a declaration must take. Nothing if only `permit.raw()` fits. */
  readonly kinds: Kinds | undefined
  readonly remarks: readonly Remark[]
}

export const REMARKS = {
  notData:
    'If it holds JSON or a form, add a parser that makes data of it, and then permit.body({ … }).',
  jsonText: 'permit.body gives the handler its JSON as data, and permit.raw() leaves it as text.',
  asSent: 'Change nothing here, unless the route needs such input as sent.',
  changed: 'Middleware has changed it, so it is refused rather than withheld.',
  cutShort: 'Some keys are left out, as too many, too long or unreadable.',
  openObject: 'Name the keys of each {}, which permits any.',
  emptyList: 'Name the items of each list(), which was empty, and would refuse rows.',
  anyScalar: 'Each nullable() takes any scalar, as some have no type of their own.',
  mayPassOn: 'If it passes requests on to other routes, add permit.later() instead.',
  mayWrap: 'If a wrapper hides its declaration, add permit.later() beside that.',
  goesFirst: 'Paste it first in the route, after any parser.',
  ownParser: 'The route has its own parser, so paste it right after that.',
} as const

export type Remark = keyof typeof REMARKS

export const ALSO = ' also'
export const DOES_NOT_DECLARE = ' does not declare its '
export const FITS = 'This would fit: '
export const RAW = 'permit.raw()'
export const PASSES_ON = ` passes requests on to another route. ${FITS}permit.later()`

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/
const MOST_POINTED_OUT = 8

/**
 * The declaration comes last, to be copied to the end of the line. `notes` are sentences of any
 * wording. `isSecond` says that the request has had a line for this part, in an earlier route.
 */
export function lineOf(
  { route, part, kinds, remarks }: Suggestion,
  notes: readonly string[] = [],
  isSecond = false,
): string {
  const filter = kinds && spellRoot(kinds)
  const argument = remarks.includes('jsonText') ? `jsonField(${filter || 'filter()'})` : filter
  return [
    `${escapeText(route)}${isSecond ? ALSO : ''}${DOES_NOT_DECLARE}${part}.`,
    ...notes,
    ...(kinds ? adviceOn(kinds) : []),
    ...remarks.map((remark) => REMARKS[remark]),
    FITS + (kinds ? `permit.${part}(${argument})` : RAW),
  ].join(' ')
}

export function passingLineOf(route: string): string {
  return escapeText(route) + PASSES_ON
}

function adviceOn(root: Kinds): string[] {
  const sensitive = keyPaths(root)
    .filter((path) => isSensitiveKey(String(path.at(-1))))
    .slice(0, MOST_POINTED_OUT)
    .map((path) => `"${formatPath(path)}"`)
  return [
    sensitive.length > 0 && `Check whether a client may set ${sensitive.join(', ')}.`,
    someKinds(root, (kinds) => kinds !== root && isEmptyObject(kinds)) && REMARKS.openObject,
    someKinds(root, isEmptyList) && REMARKS.emptyList,
    someKinds(root, ({ scalars }) => scalars.includes(ANY)) && REMARKS.anyScalar,
  ].filter((sentence) => sentence !== false)
}

export function isEmptyObject(kinds: Kinds): boolean {
  return kinds.fields !== undefined && fieldsOf(kinds).length === 0
}

export function isEmptyList({ item }: Kinds): boolean {
  return item !== undefined && isUnseen(item)
}

/** At the root, no filter permits nothing, where `{}` would permit anything. */
function spellRoot(root: Kinds): string {
  return spell(isEmptyObject(root) ? { ...root, fields: undefined } : root, spellObject)
}

function spellObject(kinds: Kinds): string {
  const fields = fieldsOf(kinds).map(([key, field]) => spellField(key, field, spellObject))
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`
}

/** The code of the filter that takes these kinds. */
export function spell(kinds: Kinds, object: (kinds: Kinds) => string): string {
  const { scalars, hasNull, item, fields } = kinds
  const options = scalars.includes(ANY) ? [ANY] : [...scalars]
  if (fields) options.push(object(kinds))
  if (item) options.push(`list(${spell(item, object)})`)
  const filter = options.length > 1 ? `either(${options.join(', ')})` : (options[0] ?? '')
  return hasNull && filter !== ANY ? `nullable(${filter})` : filter
}

export function spellField(key: string, field: Kinds, object: (kinds: Kinds) => string): string {
  // An object with a function under this key would be taken for a schema.
  const isSchemaLike = key === '~standard' && field.fields?.has('validate')
  const filter = spell(isSchemaLike ? { ...field, hasNull: true } : field, object)
  return `${IDENTIFIER.test(key) ? key : `"${escapeText(key)}"`}: ${filter}`
}
