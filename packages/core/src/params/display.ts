import { AS_PLAIN, type Mapping, mapTree } from '../data/map-tree'
import { Undecodable } from '../data/values'
import { sizeOf } from './equality'
import type { Store } from './store'
import { silentWalk } from './view'

export type InspectOptions = Readonly<Record<string, unknown>>

export interface Inspect {
  (value: unknown, options: object): string
  readonly defaultOptions?: InspectOptions
}

const SHOWN: Mapping = {
  ...AS_PLAIN,
  allowsUndecodable: true,
  leaf: (value) => (value instanceof Undecodable ? `(this value ${value.cause})` : value),
}

// Indenting makes deep data a hundred times longer.
const MOST_INDENTED = 2000

const USUAL_LIMITS: InspectOptions = { depth: 2, maxArrayLength: 100, maxStringLength: 10_000 }
// Deno's console goes deeper than its `inspect`.
const CONSOLE_DEPTH = Object.hasOwn(globalThis, 'Deno') ? 4 : 2
const LIFTED_LIMITS = { depth: 1000, maxArrayLength: MOST_INDENTED, maxStringLength: 2 ** 30 }

/** The data for a person to read. Showing a `Params` must neither throw nor report. */
export function display(store: Store, show: (data: unknown) => string = asJson): string {
  let data: string
  try {
    data = show(mapTree(store.data(), silentWalk(store.scope), SHOWN))
  } catch {
    data = '(too deeply nested to show)'
  }
  return `Params ${data} permitted: ${store.permitted}`
}

/**
 * Lifts the default limits of `inspect`, so that all the data shows. The caller's own limits stay.
 */
export function inspected(data: unknown, options: InspectOptions, inspect: Inspect): string {
  const usual = { ...USUAL_LIMITS, ...inspect.defaultOptions }
  const isUsual = (name: string): boolean =>
    options[name] === usual[name] || (name === 'depth' && options.depth === CONSOLE_DEPTH)
  const lifted = Object.entries(LIFTED_LIMITS).filter(([name]) => isUsual(name))
  if (isUsual('depth') && sizeOf(data) > MOST_INDENTED) return asJson(data)
  return inspect(data, { ...options, ...Object.fromEntries(lifted) })
}

function asJson(data: unknown): string {
  return JSON.stringify(data, (_key, value) => (typeof value === 'bigint' ? String(value) : value))
}
