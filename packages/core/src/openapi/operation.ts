import { fromEntries } from '../data/keys'
import type { PlainObject } from '../data/values'
import type { JSONSchema } from '../schema/standard'
import type { RouteDocs } from './docs'
import { problemResponse } from './problem'
import type { TextField } from './text-fields'

/** A route's OpenAPI 3.1 operation. The fields given to `describe` win over those worked out. */
export function operationOf(docs: RouteDocs): PlainObject {
  const { responses, parameters: given, ...operation } = docs.operation
  const own: PlainObject[] = Array.isArray(given) ? given : []
  const derived = parametersOf(docs).filter(
    (found) => !own.some((other) => other.name === found.name && other.in === found.in),
  )
  const parameters = [...derived, ...own]
  const requestBody = requestBodyOf(docs)
  return {
    ...(parameters.length > 0 && { parameters }),
    ...(requestBody && { requestBody }),
    ...operation,
    responses: {
      ...(docs.problem && { 400: problemResponse() }),
      ...(responses ?? { default: { description: "The route's reply." } }),
    },
  }
}

function parametersOf({ path, query, freeQuery }: RouteDocs): PlainObject[] {
  const free = { name: 'query', in: 'query', style: 'form', explode: true, schema: freeQuery }
  return [
    ...path.map((field) => ({ name: field.name, in: 'path', required: true, ...contentOf(field) })),
    ...query.map((field) => ({
      name: field.name,
      in: 'query',
      required: field.isRequired,
      ...styleOf(field),
      ...contentOf(field),
    })),
    ...(freeQuery ? [free] : []),
  ]
}

function contentOf({ schema, isJson }: TextField): PlainObject {
  return isJson ? { content: { 'application/json': { schema } } } : { schema }
}

/** A list with a separator that OpenAPI lacks keeps the default of repeats, which it also takes. */
function styleOf({ schema, isJson, style }: TextField): PlainObject | undefined {
  if (isJson) return undefined
  if (schema.type === 'object') return { style: 'deepObject', explode: true }
  return style === undefined ? undefined : { style, explode: false }
}

function requestBodyOf({ json, form }: RouteDocs): PlainObject | undefined {
  if (json === undefined && form === undefined) return undefined
  const content: PlainObject = json ? { 'application/json': { schema: json } } : {}
  if (form) {
    const encodings = form.fields.flatMap((field): [string, unknown][] => {
      const encoding = field.isJson ? { contentType: 'application/json' } : styleOf(field)
      return encoding ? [[field.name, encoding]] : []
    })
    content[form.type] = {
      schema: objectOf(form.fields),
      ...(encodings.length > 0 && { encoding: fromEntries(encodings) }),
    }
  }
  const required = json ? refusesNothingSent(json) : form?.fields.some((field) => field.isRequired)
  return { required, content }
}

/**
 * The JSON Schema of an object with these fields.
 *
 * @example
 * const querystring = objectOf(routeDocs(route, facts).query)
 */
export function objectOf(fields: readonly TextField[]): JSONSchema {
  const required = fields.filter(({ isRequired }) => isRequired).map(({ name }) => name)
  const properties = fromEntries(fields.map(({ name, schema }) => [name, schema]))
  return { type: 'object', properties, ...(required.length > 0 && { required }) }
}

/** No body reads as `{}`. */
function refusesNothingSent(schema: JSONSchema): boolean {
  const { type, required, minProperties, allOf, anyOf = schema.oneOf } = schema
  if (Array.isArray(allOf) && allOf.some(refusesNothingSent)) return true
  if (Array.isArray(anyOf) && anyOf.every(refusesNothingSent)) return true
  return (
    type === 'array' || Boolean(minProperties) || (Array.isArray(required) && required.length > 0)
  )
}
