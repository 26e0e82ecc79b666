import { AS_PLAIN, mapTree } from '../input/map-tree'
import { Walk } from '../report/walk'
import type { Store } from './store'

/** The data for a person to read. Showing a `Params` must neither throw nor report. */
export function display(store: Store, show: (data: unknown) => string = asJson): string {
  let data: string
  try {
    data = show(mapTree(store.data(), new Walk(store.scope), AS_PLAIN))
  } catch {
    data = '(too deeply nested to show)'
  }
  return `Params ${data} permitted: ${store.permitted}`
}

function asJson(data: unknown): string {
  return JSON.stringify(data, (_key, value) => (typeof value === 'bigint' ? String(value) : value))
}
