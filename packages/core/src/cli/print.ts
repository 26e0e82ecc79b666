import { escapeText } from '../format'
import type { RoutePart } from '../http/state'
import { pathOf, UNKNOWN } from '../routes/paths'
import { isSensitiveKey } from '../routes/sensitive-keys'
import { fieldsOf, type Kinds, someKinds } from '../routes/sketch'
import { isEmptyList, isEmptyObject, REMARKS, spell, spellField } from '../routes/suggestion'
import type { MergedPart, MergedRoute, MergedRoutes } from './merge'

// The module is code that the app will run, so a text from the log stands in it only escaped, inside
// quotes or a line comment. No object is written as `{}`, which would permit any key.

export interface PrintOptions {
  readonly adapter: string
  readonly isDryRun: boolean
  readonly isCommonJs: boolean
}

/** A call of `permit`, such as `body(…)`, and where it goes. */
interface Call {
  readonly code: string
  readonly place: 'entry' | 'comment' | 'route'
}

const PARTS = ['query', 'body'] as const
const IMPORTED = ['either', 'filter', 'jsonField', 'list', 'nullable', 'permit', 'UploadedFile']
const LONGEST_INLINE = 60
const CHECK = '// Check whether a client may set this.'

/** The module, in pieces. */
export function printModule(routes: MergedRoutes, options: PrintOptions): string[] {
  const entries = [...routes.byName]
    .sort(([a], [b]) => compare(pathOf(a), pathOf(b)) || compare(a, b))
    .map(([name, route]) => `${indent(printRoute(name, route, options))}\n`)
  if (!routes.hasAllRoutes) entries.push('  // Some routes are left out, as too many.\n')
  // Also what only a comment uses, so that it works when the comment marks are removed.
  const names = IMPORTED.filter((name) => {
    const use = new RegExp(name === 'UploadedFile' ? name : `\\b${name}[(.]`)
    return entries.some((entry) => use.test(entry))
  }).join(', ')
  const adapter = quote(options.adapter)
  return [
    '// What clients sent to each route, by the log. Delete the keys that they may not set.\n',
    options.isCommonJs
      ? `const { ${names} } = require(${adapter})\n\nconst declarations = {\n`
      : `import { ${names} } from ${adapter}\n\nexport const declarations = {\n`,
    ...entries,
    options.isCommonJs ? '}\n\nmodule.exports = { declarations }\n' : '}\n',
  ]
}

function printRoute(name: string, route: MergedRoute, { isDryRun }: PrintOptions): string {
  const isUnknown = name.includes(UNKNOWN)
  const parts = PARTS.flatMap((part) => (route[part] ? [[part, route[part]] as const] : []))
  const calls: Call[] = route.passesOn
    ? [{ code: 'later()', place: 'entry' }]
    : parts.map(([part, merged]) => callFor(part, merged))
  const notes = route.passesOn
    ? ['It passes requests on to other routes. Its own handlers find the body and query empty.']
    : parts.flatMap(([part, merged]) => notesOn(part, merged))
  if (name.startsWith('ALL ') && !route.passesOn) notes.push(REMARKS.mayPassOn)

  const placed = (place: Call['place']): string[] =>
    calls.filter((call) => (isUnknown ? 'route' : call.place) === place).map(({ code }) => code)
  const declaration = (codes: readonly string[]): string => {
    const code = `permit.${codes.join('.')}`
    return isDryRun && /^permit\.(?:body|query)/.test(code) ? `${code}.dryRun()` : code
  }
  const active = placed('entry').length > 0 ? [`${declaration(placed('entry'))},`] : []
  const inactive = placed('comment').map((code) => `${declaration([code])},`)
  const inRoute = placed('route').map((code) => comment(indent(declaration([code]))))
  const where = isUnknown
    ? 'has a path that the route table lacks. Put this first in the route, after any parser:'
    : 'has its own parser. Put this in the route, right after the parser:'
  return [
    ...notes.map(comment),
    ...(inRoute.length > 0 ? [comment(`${escapeText(name)} ${where}`), ...inRoute] : []),
    ...printEntry(quote(name), active, inactive),
  ].join('\n')
}

/** It is a list where it has several declarations, so that each can be switched on by itself. */
function printEntry(key: string, active: string[], inactive: string[]): string[] {
  const lines = active.length > 0 ? [...active, ...inactive.map(comment)] : inactive
  if (lines.length === 0) return []
  const entry = `${key}: ${lines.length === 1 ? lines[0] : `[\n${indent(lines.join('\n'))}\n],`}`
  return [active.length > 0 ? entry : comment(entry)]
}

function callFor(part: RoutePart, { kinds, remarks }: MergedPart): Call {
  const isJsonText = remarks.includes('jsonText')
  const needsEdit = kinds === undefined || isJsonText
  const place = remarks.includes('ownParser') ? 'route' : needsEdit ? 'comment' : 'entry'
  if (kinds === undefined) return { code: `raw('${part}')`, place }
  const filter = spell(kinds, printObject)
  if (isJsonText) return { code: `${part}(jsonField(${filter}))`, place }
  // A part takes the arguments of `filter` itself.
  return { code: part + (filter.startsWith('filter(') ? filter.slice(6) : `(${filter})`), place }
}

function notesOn(part: RoutePart, { kinds, remarks, added }: MergedPart): string[] {
  const asSent = `permit.raw('${part}')`
  const has = (test: (inner: Kinds) => boolean): boolean =>
    kinds !== undefined && someKinds(kinds, (inner) => inner !== kinds && test(inner))
  const names = added.map((name) => `"${escapeText(name)}"`).join(', ')
  return [
    remarks.includes('jsonText') &&
      "Its body was text that holds JSON. Take JSON.parse out of the handler, which this gives\nthe data, and uncomment this. Or leave the text unfiltered, with permit.raw('body').",
    remarks.includes('notData') &&
      `It got a body of text or bytes, or one that no parser read. If that holds JSON or a form,\ndeclare its keys in the route, after a parser. To take it as sent, use ${asSent}.`,
    remarks.includes('asSent') &&
      `It got a ${part} that no filter takes. If it needs such input as sent, use ${asSent}.`,
    added.length > 0 &&
      `The app added ${names} to the ${part} before this route, and a declaration drops that.\nMove the middleware that adds it into the route. If it is a schema's default, declare it.`,
    remarks.includes('cutShort') &&
      `The suggestion for its ${part} was cut short. ${REMARKS.cutShort}`,
    has(isEmptyObject) && `Name the keys of each empty filter() in its ${part}, as none were sent.`,
    (has(isEmptyList) || (kinds !== undefined && isEmptyList(kinds))) && REMARKS.emptyList,
  ].filter((note) => note !== false)
}

/** An object without a permitted key is a `filter()`, whose arguments can be uncommented. */
function printObject(kinds: Kinds): string {
  const fields = fieldsOf(kinds)
    .sort(([a], [b]) => compare(a, b))
    .map(([key, field]) => ({
      code: spellField(key, field, printObject),
      isSensitive: isSensitiveKey(key),
    }))
  if (fields.length === 0) return 'filter()'
  if (fields.every(({ isSensitive }) => isSensitive)) {
    const lines = fields.map(({ code }) => comment(`{ ${code} }, ${CHECK}`))
    return `filter(\n${indent(lines.join('\n'))}\n)`
  }
  const lines = fields.map(({ code, isSensitive }) =>
    isSensitive ? comment(`${code}, ${CHECK}`) : `${code},`,
  )
  const inline = lines.join(' ')
  const fitsInline = inline.length <= LONGEST_INLINE && !/\n|\/\/ /.test(inline)
  return fitsInline ? `{ ${inline.slice(0, -1)} }` : `{\n${indent(lines.join('\n'))}\n}`
}

/** The same order in every locale. */
function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

function quote(text: string): string {
  return `'${escapeText(text).replaceAll("'", "\\'")}'`
}

function comment(text: string): string {
  return `// ${text.replaceAll('\n', '\n// ')}`
}

function indent(text: string): string {
  return `  ${text.replaceAll('\n', '\n  ')}`
}
