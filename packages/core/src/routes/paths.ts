/** Stands in a route's entry for what can't be seen, such as the pattern of a mount. */
export const UNKNOWN = '<unknown>'

/**
 * A mount's pattern and the pattern below it, as one.
 *
 * @example
 * joinPaths('/teams/:team/', '/') // '/teams/:team'
 */
export function joinPaths(mount: string, path: string): string {
  const prefix = mount.endsWith('/') ? mount.slice(0, -1) : mount
  if (prefix === '') return path
  if (path === '' || path === '/') return prefix
  return /^\{?\//.test(path) ? prefix + path : `${prefix}/${path}`
}

/** The path in a route's name, such as `POST /users`. */
export function pathOf(name: string): string {
  return name.slice(name.indexOf(' ') + 1)
}

const PARAMETER = /^:[$\p{ID_Continue}]+$/u
/** The text at the start of a segment, up to the first character that may be optional or special. */
const LITERAL_START = /^(?:[\p{L}\p{N}_.~%@,=-](?!\?))*/u
/** A last segment that takes the rest of a path, as Express 4 and 5 and Koa's routers spell it. */
const WILDCARD = /(?:\{?\/\{?\*[$\p{ID_Continue}]*\}?|\/?\(\.\*\)|\/:\w+(?:\*|\(\.\*\))|\*)$/u

/** Whether some path may match both patterns. False only where plain segments rule that out. */
export function mayOverlap(first: string, second: string): boolean {
  const [ours, theirs] = [segmentsOf(first), segmentsOf(second)]
  for (let at = 0; at < Math.max(ours.length, theirs.length); at++) {
    const [a = '', b = ''] = [ours[at], theirs[at]]
    const [startOfA, startOfB] = [literalStart(a), literalStart(b)]
    const isPlain = (a === startOfA || PARAMETER.test(a)) && (b === startOfB || PARAMETER.test(b))
    // Such a segment may take any number of segments, so nothing after it can be compared.
    if (!isPlain) return startOfA.startsWith(startOfB) || startOfB.startsWith(startOfA)
    if (a !== b && (a === '' || b === '' || !(PARAMETER.test(a) || PARAMETER.test(b)))) return false
  }
  return true
}

/** Whether `inner` is `outer` but for the names of its parameters, or lies under its wildcard. */
export function liesWithin(inner: string, outer: string): boolean {
  const spelled = (pattern: string): string =>
    segmentsOf(pattern)
      .map((segment) => `/${PARAMETER.test(segment) ? ':' : segment}`)
      .join('')
  const start = outer.replace(WILDCARD, '')
  if (start === outer) return spelled(inner) === spelled(outer)
  return inner === outer || `${spelled(inner)}/`.startsWith(`${spelled(start)}/`)
}

/** Whether `outer` ends in a wildcard that takes every path of `inner`, which ends in none. */
export function isCatchAllFor(outer: string, inner: string): boolean {
  return WILDCARD.test(outer) && !WILDCARD.test(inner) && liesWithin(inner, outer)
}

function segmentsOf(pattern: string): string[] {
  return pattern
    .toLowerCase()
    .split('/')
    .filter((segment) => segment !== '')
}

function literalStart(segment: string): string {
  return (LITERAL_START.exec(segment) as RegExpExecArray)[0]
}
