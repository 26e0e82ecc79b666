import { fromEntries } from '../data/keys'
import type { PlainObject } from '../data/values'
import type { JSONSchema } from '../schema/standard'
import type { RouteDocs } from './docs'
import { problemResponse } from './problem'
import { REPEATS, type TextField } from './text-fields'

/** A route's OpenAPI 3.1 operation. The fields given to `describe` win over those worked out. */
export function operationOf(docs: RouteDocs): PlainObject {
  const { responses, parameters: given, ...operation } = docs.operation
  const own: PlainObject[] = Array.isArray(given) ? given : []
  const derived = parametersOf(docs).filter(
    (found) => !own.some((other) => other.name === found.name && other.in === found.in),
  )
  const parameters = [...derived, ...own]
  const requestBody = requestBodyOf(docs)
  const notes = docs.notes ?? []
  const description = [operation.description ?? [], notes].flat().join('\n\n')
  return {
    ...(parameters.length > 0 && { parameters }),
    ...(requestBody && { requestBody }),
    ...operation,
    ...(notes.length > 0 && { description }),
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
      ...(field.encoding !== REPEATS && field.encoding),
      ...contentOf(field),
    })),
    ...(freeQuery ? [free] : []),
  ]
}

function contentOf({ schema, isJson }: TextField): PlainObject {
  return isJson ? { content: { 'application/json': { schema } } } : { schema }
}

function requestBodyOf({ json, form, isBodyRequired }: RouteDocs): PlainObject | undefined {
  if (json === undefined && form === undefined) return undefined
  const content: PlainObject = json ? { 'application/json': { schema: json } } : {}
  if (form) {
    const encodings = form.fields.flatMap((field): [string, unknown][] => {
      // Repeats are the default, but clients join a list with commas unless they are told so.
      const encoding = field.isJson ? { contentType: 'application/json' } : field.encoding
      return encoding ? [[field.name, { ...encoding }]] : []
    })
    content[form.type] = {
      schema: objectOf(form.fields),
      ...(encodings.length > 0 && { encoding: fromEntries(encodings) }),
    }
  }
  return { required: isBodyRequired, content }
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
