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
