import { isPlainObject } from '../../data/values'
import { unescapeStep } from '../../schema/keywords'
import { profileOf } from '../../schema/profile'
import type { JSONSchema, StandardSchema } from '../../schema/standard'
import type { SchemaNode } from '../plan/nodes'
import { type Dialect, isOpenApi30, mapSubschemas } from './dialect'

/** Schemas from other libraries, whose `#` references still point at their own root. */
const foreign = new WeakSet<JSONSchema>()

/** A nested schema's own JSON Schema, or `{}` where it offers none. */
export function embed({ schema, whole }: SchemaNode, dialect: Dialect): JSONSchema {
  // An `$id` would be the base of the references below it, and may stand in a document only once.
  const { $schema, $id, ...own } = ownJSONSchema(schema, dialect)
  const spelled = isOpenApi30(dialect) ? withoutContentKeywords(own) : own
  const offered = whole && dialect.closed ? closeObjects(spelled) : spelled
  // An OpenAPI document moves its schemas about, so no reference into one would hold.
  if (dialect.side === 'docs' || isOpenApi30(dialect)) return inline(offered, offered, ['#'])
  foreign.add(offered)
  return offered
}

/** Zod describes a file with these even for OpenAPI 3.0, whose validators refuse them. */
function withoutContentKeywords(schema: JSONSchema): JSONSchema {
  const { contentEncoding, contentMediaType, ...rest } = schema
  return mapSubschemas(rest, withoutContentKeywords)
}

/** Returns `copy`, marked as embedded if `schema` was, so that its references are rebased too. */
export function replacing(schema: JSONSchema, copy: JSONSchema): JSONSchema {
  if (foreign.has(schema)) foreign.add(copy)
  return copy
}

/** Points each embedded schema's references at the place where it now stands. */
export function rebaseReferences(schema: JSONSchema, pointer = '#', outerBase = '#'): JSONSchema {
  const base = foreign.has(schema) ? pointer : outerBase
  const copy = mapSubschemas(schema, (subschema, steps) =>
    rebaseReferences(subschema, [pointer, ...steps.map(escapeStep)].join('/'), base),
  )
  return isLocal(copy.$ref) ? { ...copy, $ref: base + copy.$ref.slice(1) } : copy
}

/** Replaces references with their targets. One that leads back to itself becomes `{}`. */
function inline(schema: JSONSchema, root: JSONSchema, open: readonly string[]): JSONSchema {
  const { $defs, definitions, ...keywords } = schema
  const copy = mapSubschemas(keywords, (subschema) => inline(subschema, root, open))
  const { $ref, ...siblings } = copy
  if (!isLocal($ref)) return copy
  if (open.includes($ref)) return siblings
  return { ...inline(resolve($ref, root), root, [...open, $ref]), ...siblings }
}

function resolve(reference: string, root: JSONSchema): JSONSchema {
  let found: unknown = root
  for (const step of reference.split('/').slice(1)) {
    // Libraries differ in whether they percent-encode a name.
    const isNamed = ([key]: [string, unknown]): boolean =>
      key === unescapeStep(step) || escapeStep(key) === step
    found = Object.entries(Object(found)).find(isNamed)?.[1]
  }
  return isPlainObject(found) ? found : {}
}

function isLocal(reference: unknown): reference is string {
  return typeof reference === 'string' && /^#(?:\/|$)/.test(reference)
}

function escapeStep(key: string): string {
  return encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))
}

/** A schema's own JSON Schema, or `{}` where it offers none. */
function ownJSONSchema(schema: StandardSchema, { target, side }: Dialect): JSONSchema {
  const types = {
    // A result's date is such a string once it is JSON, but a coercing schema takes many others.
    date: side === 'input' ? {} : { type: 'string', format: 'date-time' },
    file: side === 'docs' ? { type: 'string', format: 'binary' } : {},
    bigint: {},
    other: {},
  }
  const options = { target, side: side === 'output' ? side : 'input', types } as const
  return profileOf(schema).library.document(options) ?? {}
}

// A subschema under one of these keywords may describe only some keys of its object.
const PARTIAL_VIEWS = ['allOf', 'not', 'if', 'then', 'else', 'dependentSchemas', 'contains']

/** Refuses the keys that a whole schema doesn't name, as `onUnpermitted: 'raise'` does. */
function closeObjects(schema: JSONSchema): JSONSchema {
  return refersFromPartialView(schema, false) ? schema : close(schema)
}

function close(schema: JSONSchema): JSONSchema {
  const copy = mapSubschemas(schema, (subschema, [keyword]) =>
    isPartialView(schema, keyword) ? subschema : close(subschema),
  )
  const isWhole = !['allOf', 'anyOf', 'oneOf', '$ref'].some((keyword) => keyword in copy)
  const namesKeys = copy.properties !== undefined && copy.additionalProperties === undefined
  return isWhole && namesKeys ? { ...copy, additionalProperties: false } : copy
}

function isPartialView(parent: JSONSchema, keyword = ''): boolean {
  // Draft 7 wraps a reference in an `allOf` of one, to put a description beside it.
  if (keyword === 'allOf') return (parent.allOf as unknown[]).length > 1 || 'properties' in parent
  if (keyword === 'anyOf' || keyword === 'oneOf') return 'properties' in parent
  return PARTIAL_VIEWS.includes(keyword)
}

/** Closing the target of such a reference would refuse the keys that its neighbours name. */
function refersFromPartialView(schema: JSONSchema, isInside: boolean): boolean {
  let found = isInside && '$ref' in schema
  mapSubschemas(schema, (subschema, [keyword]) => {
    found ||= refersFromPartialView(subschema, isInside || isPartialView(schema, keyword))
    return subschema
  })
  return found
}
