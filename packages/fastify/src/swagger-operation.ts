import type { RouteDocs } from 'strong-parameters/adapter'
import { asModel, type Schema } from './swagger2'

/** A response or a request body. */
interface Payload {
  readonly description?: string
  readonly content?: Record<string, { schema?: Schema }>
  readonly headers?: Record<string, { schema?: Schema; description?: string }>
}

interface Parameter {
  readonly name: string
  readonly in: string
  readonly required?: boolean
  readonly description?: string
  readonly schema?: Schema
}

const PARTS: ReadonlyMap<string, string> = new Map([
  ['path', 'params'],
  ['query', 'querystring'],
  ['header', 'headers'],
  ['cookie', 'cookies'],
])

/** Adds the 400 reply and the fields of `describe`, as @fastify/swagger reads them from a `schema`. */
export function withOperation(inputs: Schema, docs: RouteDocs, isOpenApi: boolean): Schema {
  const { responses, requestBody, parameters = [], ...fields } = docs.operation
  const schema = { ...inputs, ...fields }
  for (const parameter of parameters as Parameter[]) addParameter(schema, parameter)
  if (requestBody !== undefined) Object.assign(schema, asBody(requestBody as Payload, isOpenApi))
  const content = { 'application/problem+json': { schema: docs.problem } }
  const replies = {
    ...(docs.problem && { 400: { description: 'The parameters were refused.', content } }),
    ...(responses ?? (docs.problem && { default: { description: "The route's reply." } })),
  } as Record<string, Payload>
  const response = Object.entries(replies).map(([code, reply]) => [
    code,
    asResponse(reply, isOpenApi),
  ])
  return response.length > 0 ? { ...schema, response: Object.fromEntries(response) } : schema
}

function addParameter(schema: Schema, { name, description, ...parameter }: Parameter): void {
  const part = PARTS.get(parameter.in) ?? parameter.in
  const {
    properties,
    required = [],
    ...rest
  } = Object(schema[part]) as { properties?: Schema; required?: string[] }
  schema[part] = {
    ...rest,
    type: 'object',
    properties: {
      ...properties,
      [name]: { ...parameter.schema, ...(description && { description }) },
    },
    required: [
      ...required.filter((other) => other !== name),
      ...(parameter.required ? [name] : []),
    ],
  }
}

function asBody({ content = {} }: Payload, isOpenApi: boolean): Schema {
  const consumes = Object.keys(content)
  const schema = Object.values(content)[0]?.schema ?? {}
  // One schema for all its types is what every version of @fastify/swagger can show.
  return { consumes, body: isOpenApi ? schema : asModel(schema) }
}

function asResponse({ description, content = {}, headers }: Payload, isOpenApi: boolean): Schema {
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
