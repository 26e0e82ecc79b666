import type { Exchange } from '../http/exchange'
import { methodsOf } from './found-route'
import { joinPaths } from './paths'

/**
 * The method and the path of the route that has a request, as the table shows them. For a route that
 * the table lacks, they are the request's method and as much of the pattern as can be seen.
 */
export function routeName<Request>(
  exchange: Exchange<Request>,
  listed = exchange.framework.listed?.(exchange.request),
): string {
  if (listed === undefined) {
    const { method, route, mount } = exchange.context()
    return `${method} ${joinPaths(String(mount ?? ''), String(route))}`
  }
  const methods = methodsOf(listed)
  const { method } = exchange.parts.message()
  // A `GET` serves `HEAD`, and middleware may have changed the method since the route was found.
  const names = [method, 'GET'].filter((name) => methods.includes(name as string))
  return `${names[0] ?? methods[0]} ${listed.path}`
}
