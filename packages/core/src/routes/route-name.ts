import type { Exchange } from '../http/exchange'
import { joinPaths } from './paths'

/** The method and the whole pattern of the route that has a request. */
export function routeName<Request>(exchange: Exchange<Request>): string {
  const { method, route, mount } = exchange.context()
  return `${method} ${joinPaths(String(mount ?? ''), String(route))}`
}
