import type { IncomingMessage } from 'node:http'
import { joinPaths } from 'strong-parameters/adapter'
import { type App, keptPatternsOf, type Layer, matchOf, mountedBy, stackOf } from './internals'

export const UNKNOWN_MOUNT = '/<unknown>'

/** The patterns at which a layer of `stack` is mounted: strings, or regular expressions. */
export function patternsOf(layer: Layer, stack: readonly Layer[]): unknown[] {
  const kept = keptPatternsOf(layer) ?? mountPathOf(layer, stack) ?? UNKNOWN_MOUNT
  return [kept].flat(Number.POSITIVE_INFINITY)
}

/** An app remembers its last mount, which is this one if it has no other beside it. */
function mountPathOf(layer: Layer, stack: readonly Layer[]): unknown {
  const app = mountedBy(layer)
  if (app === undefined || app === 'hidden' || stackOf(layer.handle) !== undefined) return undefined
  const isLast = stack.findLast((other) => mountedBy(other) === app) === layer
  return isLast && stackOf(app.parent) === stack ? app.mountpath : undefined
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
    const mount = mountWithin(stackOf(root) ?? [], baseUrl, route, [])
    if (mount !== undefined) return mount
  }
  return UNKNOWN_MOUNT
}

function mountWithin(
  stack: readonly Layer[],
  baseUrl: string,
  route: unknown,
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
