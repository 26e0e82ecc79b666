import { AS_PLAIN, mapTree } from '../input/map-tree'
import { Trail } from '../report/trail'
import type { Store } from './store'

/** The data for a person to read. Showing a `Params` must neither throw nor report. */
function displayed(store: Store): unknown {
  try {
    return mapTree(store.data(), new Trail(store.scope), AS_PLAIN)
  } catch {
    return '(nested past the depth limit)'
  }
}

export function display(store: Store, show: (data: unknown) => string = asJson): string {
  return `Params ${show(displayed(store))} permitted: ${store.permitted}`
}

function asJson(data: unknown): string {
  return JSON.stringify(data, (_key, value) => (typeof value === 'bigint' ? String(value) : value))
}
