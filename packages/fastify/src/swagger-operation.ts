import type { RouteDocs } from 'strong-parameters/adapter'
import { asModel, type Schema } from './swagger2'

interface Response {
  readonly description?: string
  readonly content?: Record<string, { schema?: Schema }>
  readonly headers?: Record<string, { schema?: Schema; description?: string }>
}

/** The fields of `describe`, as @fastify/swagger reads them from a route's `schema`. */
export function asRouteSchema(operation: RouteDocs['operation'], isOpenApi: boolean): Schema {
  const { responses, ...fields } = operation
  if (responses === undefined) return fields
  const entries = Object.entries(responses as Record<string, Response>)
  const response = entries.map(([status, reply]) => [status, asResponse(reply, isOpenApi)])
  return { ...fields, response: Object.fromEntries(response) }
}

function asResponse({ description, content = {}, headers }: Response, isOpenApi: boolean): Schema {
  const media = Object.entries(content).map(
    ([type, given]) => [type, { schema: {}, ...given }] as const,
  )
  const [first] = media
  const body = isOpenApi ? { content: Object.fromEntries(media) } : asModel(first?.[1].schema ?? {})
  const named = Object.entries(headers ?? {}).map(([name, header]) => [
    name,
    { ...header.schema, ...(header.description && { description: header.description }) },
  ])
  return {
    ...(first ? body : { type: 'null' }),
    description,
    ...(headers && { headers: Object.fromEntries(named) }),
  }
}
