import type { IncomingMessage } from 'node:http'
import { joinPaths } from 'strong-parameters/adapter'
import { type App, type Layer, mountedBy, type Route, stackOf } from './router'

export const UNKNOWN_MOUNT = '/<unknown>'

/** The patterns at which a layer of `stack` is mounted: strings, or regular expressions. */
export function patternsOf(layer: Layer, stack: readonly Layer[]): unknown[] {
  if (layer.slash || layer.regexp?.fast_slash) return ['/']
  const kept = layer.rawPath ?? recovered(layer) ?? mountPathOf(layer, stack) ?? UNKNOWN_MOUNT
  return [kept].flat(Number.POSITIVE_INFINITY)
}

// How Express 4's releases write `/:name`, and the end of a mount.
const PARAMETER = /\(\?:\\?\/\(\[\^\\?\/\]\+\?\)\)|\\\/\(\?:\(\[\^\\?\/\]\+\?\)\)/g
const MOUNT = /^\^(.*?)(?:\\\/\?)?(?:\(\?=\\\/\|\$\))?$/
const LITERAL = /^(?:[^\\()[\]{}?*+|^$.]|\\\W)*$/

/** Express 4 keeps only an expression, from which plain and `:name` mounts can be read back. */
function recovered({ regexp, keys = [] }: Layer): string[] | undefined {
  if (regexp === undefined) return undefined
  const names = keys.map(({ name }) => name)
  const patterns = regexp.source.split(/\|(?=\^)/).map((source) => {
    if (!/\\\/\?(?:\(\?=\\\/\|\$\))?$/.test(source)) return undefined
    const text = MOUNT.exec(source)?.[1]?.replace(PARAMETER, () => `/:${names.shift()}`)
    return text !== undefined && LITERAL.test(text) ? text.replace(/\\(.)/g, '$1') : undefined
  })
  return patterns.includes(undefined) ? undefined : (patterns as string[])
}

/** An app remembers its last mount, which is this one if it has no other beside it. */
function mountPathOf(layer: Layer, stack: readonly Layer[]): unknown {
  const app = mountedBy(layer)
  if (app === undefined || app === layer.handle || stackOf(app.parent) !== stack) return undefined
  return stack.findLast((other) => mountedBy(other) === app) === layer ? app.mountpath : undefined
}

interface Routed extends IncomingMessage {
  readonly app?: App
  readonly baseUrl?: string
  readonly route?: unknown
}

/** The pattern of the mounts above a request's route. `baseUrl` holds the client's values instead. */
export function mountOf({ app, baseUrl, route, socket }: Routed): string | undefined {
  if (!baseUrl || route === undefined) return undefined
  let top = app
  while (top?.parent) top = top.parent
  // An app that a router mounts has no `parent`.
  const served = (socket as { server?: NodeJS.EventEmitter } | undefined)?.server
  for (const root of [top, ...(served?.listeners('request') ?? [])]) {
    const mount = mountWithin(stackOf(root) ?? [], baseUrl, route as Route, [])
    if (mount !== undefined) return mount
  }
  return UNKNOWN_MOUNT
}

function mountWithin(
  stack: readonly Layer[],
  baseUrl: string,
  route: Route,
  entered: readonly (readonly Layer[])[],
): string | undefined {
  if (entered.includes(stack)) return undefined
  if (baseUrl === '' && stack.some((layer) => layer.route === route)) return ''
  for (const layer of stack) {
    const inner = layer.route ? undefined : stackOf(mountedBy(layer))
    const match = inner && matchOf(layer, baseUrl || '/')
    if (inner === undefined || match === undefined) continue
    const rest = baseUrl.slice(match.text.replace(/\/$/, '').length)
    const below = mountWithin(inner, rest, route, [...entered, stack])
    if (below === undefined) continue
    const patterns = patternsOf(layer, stack)
    return joinPaths(String(patterns[match.index] ?? patterns[0]), below)
  }
  return undefined
}

/** The text that a layer matches, and by which of its patterns. */
function matchOf(layer: Layer, path: string): { text: string; index: number } | undefined {
  const { slash, regexp, matchers = [] } = layer
  if (slash || regexp?.fast_slash) return { text: '', index: 0 }
  const sources = regexp && (recovered(layer) ? regexp.source.split(/\|(?=\^)/) : [regexp.source])
  try {
    const texts = sources
      ? sources.map((source) => new RegExp(source, regexp.flags).exec(path)?.[0])
      : matchers.map((matcher) => (matcher(path) || undefined)?.path)
    const index = texts.findIndex((text) => text !== undefined)
    return index === -1 ? undefined : { text: texts[index] as string, index }
  } catch {
    // A parameter of another mount has a broken escape.
    return undefined
  }
}
