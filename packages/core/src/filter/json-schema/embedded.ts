import { isPlainObject } from '../../data/values'
import type { JSONSchema } from '../../schema/standard'
import type { SchemaNode } from '../plan/nodes'
import { closeObjects } from './closing'
import { type Dialect, isOpenApi30 } from './dialect'
import { offeredBy } from './offered'
import { mapSubschemas } from './subschemas'

/** Schemas from other libraries, whose `#` references still point at their own root. */
const foreign = new WeakSet<JSONSchema>()

/** A nested schema's own JSON Schema, or `{}` where it offers none. */
export function embed({ schema, whole }: SchemaNode, dialect: Dialect): JSONSchema {
  // An `$id` would be the base of the references below it, and may stand in a document only once.
  const { $schema, $id, ...own } = offeredBy(schema, dialect)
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

/** `copy`, to stand in the place of `schema`, so that its references keep their meaning. */
export function amended(schema: JSONSchema, copy: JSONSchema): JSONSchema {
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

function unescapeStep(step: string): string {
  return step.replaceAll('~1', '/').replaceAll('~0', '~')
}
