import { isPlainObject, kindOf } from '../../data/values'
import { isBare } from '../../http/declaration/statement'
import type { AppConfig } from '../../options/layer'
import { type FoundRoute, methodsOf } from '../found-route'
import { UNKNOWN } from '../paths'

// The option `declarations`: what it takes, and which of its entries belong to a route. Requests and
// the table both ask `entriesFor`, so they can't disagree.

/** One key of the option, with its declarations. */
export interface Entry {
  readonly method: string
  readonly path: string
  readonly steps: readonly object[]
}

/** One route under one of its paths, as the table shows it. */
export type NamedRoute = Pick<FoundRoute, 'methods' | 'path' | 'hasAllHandlers'>

// Another installed copy of the library may be the one that has wrapped a route.
const ENTRIES = Symbol.for('strong-parameters.declarations')

type WithEntries = AppConfig & { [ENTRIES]?: ReadonlyMap<string, Entry> }

const KEY = /^([A-Z][A-Z-]*) ([^\s\w].*)$/

/** Checks the option, and keeps it with the other options of its `strongParams`. */
export function addEntries(config: WithEntries, option: unknown): void {
  if (!isPlainObject(option)) {
    throw new TypeError(
      `Option "declarations" must be an object with keys such as 'POST /users', but got ${kindOf(option)}`,
    )
  }
  config[ENTRIES] = new Map(
    Object.entries(option).map(([key, value]) => [key, entryOf(key, value)]),
  )
}

function entryOf(key: string, value: unknown): Entry {
  const fail = (problem: string): never => {
    throw new TypeError(`The key ${JSON.stringify(key)} of "declarations" ${problem}`)
  }
  const [, method = '', path = ''] =
    (key === key.trim() && KEY.exec(key)) ||
    fail("must be a method and a path as listRoutes shows them, such as 'POST /users'")
  if (path.includes(UNKNOWN)) fail("has a mount that can't be seen. Declare that route in place")
  const steps = [value].flat()
  if (steps.length === 0 || !steps.every(isBare)) {
    fail(
      'must have a declaration without handle(…), permit.raw() or permit.later(), or a list of them',
    )
  }
  return { method, path, steps: steps as object[] }
}

/** By key. Nothing if that `strongParams` lacks the option. */
export function entriesOf(config: WithEntries): ReadonlyMap<string, Entry> | undefined {
  return config[ENTRIES]
}

/** The entries for a request with this method. For each key, the nearest `strongParams` wins. */
export function entriesFor(
  configs: readonly AppConfig[],
  route: NamedRoute,
  method: string,
): Entry[] {
  const find = (name: string): Entry | undefined => {
    const key = `${name} ${route.path}`
    const nearest = configs.findLast((config) => entriesOf(config)?.has(key))
    return nearest && entriesOf(nearest)?.get(key)
  }
  const listed = methodsOf(route)
  const own = listed.includes(method) && method !== 'ALL' ? find(method) : undefined
  return [
    listed.includes('ALL') || route.hasAllHandlers ? find('ALL') : undefined,
    own ?? (method === 'HEAD' && listed.includes('GET') ? find('GET') : undefined),
  ].filter((entry) => entry !== undefined)
}
