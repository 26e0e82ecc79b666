import { isPlainObject } from '../../data/values'
import { unescapeStep } from '../../schema/keywords'
import { isDeepEqual } from '../../schema/plain'
import { profileOf } from '../../schema/profile'
import type { JSONSchema, StandardSchema } from '../../schema/standard'
import { mapSubschemas } from '../../schema/subschemas'
import type { SchemaNode } from '../plan/nodes'
import { type Dialect, isOpenApi30 } from './dialect'

/** Schemas from other libraries, whose `#` references still point at their own root. */
const foreign = new WeakSet<JSONSchema>()

/** A nested schema's own JSON Schema, or `{}` where it offers none. */
export function embed({ schema, whole }: SchemaNode, dialect: Dialect): JSONSchema {
  // An `$id` would be the base of the references below it, and may stand in a document only once.
  const { $schema, $id, ...own } = ownJSONSchema(schema, dialect)
  const spelled = isOpenApi30(dialect) ? withoutContentKeywords(own) : own
  const offered = whole && dialect.closed ? closeObjects(spelled) : spelled
  // An OpenAPI document moves its schemas about, so no reference into one would hold.
  if (dialect.side === 'docs' || isOpenApi30(dialect)) return standalone(offered, dialect)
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

/** A schema without references into itself. What recurs in it becomes one of the components. */
function standalone(root: JSONSchema, { components, text }: Dialect): JSONSchema {
  if (components === undefined) return inline('#', root, () => ({}))
  // Text is shown name by name, so it only needs to know where the names start to repeat.
  if (text) return inline('#', root, ($ref) => ({ $ref }))
  // Takes the first numbers that are free, or that already stand for these very schemas.
  for (let number = 1; ; number++) {
    const names = new Map<string, string>()
    const refer = (reference: string): JSONSchema => {
      if (!names.has(reference)) names.set(reference, `Recursive${number + names.size}`)
      return { $ref: `#/components/schemas/${names.get(reference)}` }
    }
    const schema = inline('#', root, refer)
    const added: Record<string, JSONSchema> = {}
    for (const [reference, name] of names) added[name] = inline(reference, root, refer)
    const fits = ([name, own]: [string, JSONSchema]): boolean =>
      isDeepEqual(components[name] ?? own, own)
    if (Object.entries(added).every(fits)) {
      Object.assign(components, added)
      return schema
    }
  }
}

/** The target of a reference, with its own put in place. `recur` stands in for one that leads back. */
function inline(
  start: string,
  root: JSONSchema,
  recur: (reference: string) => JSONSchema,
): JSONSchema {
  const visit = (schema: JSONSchema, open: readonly string[]): JSONSchema => {
    const { $defs, definitions, ...keywords } = schema
    const copy = mapSubschemas(keywords, (subschema) => visit(subschema, open))
    const { $ref, ...siblings } = copy
    if (!isLocal($ref)) return copy
    const target = open.includes($ref) ? recur($ref) : visit(resolve($ref, root), [...open, $ref])
    return { ...target, ...siblings }
  }
  return visit(resolve(start, root), [start])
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
