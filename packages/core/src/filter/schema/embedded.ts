import { fromEntries } from '../../input/keys'
import { isPlainObject } from '../../input/values'
import type { JSONSchema, JSONSchemaConverter, StandardSchema } from '../standard'
import type { Dialect } from './json-schema'

/** Schemas from other libraries, whose `#` references still point at their own root. */
const foreign = new WeakSet<object>()

/** A nested schema's own JSON Schema, or `{}` where it offers none. */
export function embed(schema: StandardSchema, { target, side }: Dialect): JSONSchema {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: JSONSchemaConverter }
  let own: JSONSchema
  try {
    own = { ...jsonSchema?.[side === 'output' ? 'output' : 'input']({ target }) }
  } catch {
    // By the standard, this is how a library says that it can't describe the type.
    return {}
  }
  delete own.$schema
  // An OpenAPI document moves its schemas about, so no reference into one would hold.
  if (side === 'docs' || target === 'openapi-3.0') return inline(own, own, []) as JSONSchema
  foreign.add(own)
  return own
}

/** Points each embedded schema's references at the place where it now stands. */
export function rebaseReferences(document: JSONSchema): JSONSchema {
  const visit = (value: unknown, pointer: string, outerBase: string): unknown => {
    const base = foreign.has(value as object) ? pointer : outerBase
    return mapChildren(value, (child, key) => {
      if (key === '$ref' && isLocal(child)) return `${base}${child.slice(1)}`
      const step = encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))
      return visit(child, `${pointer}/${step}`, base)
    })
  }
  return visit(document, '#', '#') as JSONSchema
}

/** Replaces references with their targets. One that leads back to itself becomes `{}`. */
function inline(value: unknown, root: JSONSchema, open: readonly string[]): unknown {
  const schema = value === root ? { ...root } : value
  if (value === root)
    for (const name of ['$defs', 'definitions']) delete (schema as JSONSchema)[name]
  if (!isPlainObject(schema) || !isLocal(schema.$ref)) {
    return mapChildren(schema, (child) => inline(child, root, open))
  }
  const { $ref, ...rest } = schema
  if ($ref === '#' || open.includes($ref)) return rest
  const steps = $ref.split('/').slice(1)
  const target = steps.reduce<unknown>(
    (found, step) =>
      (found as JSONSchema | undefined)?.[step.replaceAll('~1', '/').replaceAll('~0', '~')],
    root,
  )
  return { ...(inline(target, root, [...open, $ref]) as JSONSchema), ...rest }
}

function isLocal(reference: unknown): reference is string {
  return typeof reference === 'string' && /^#(?:\/|$)/.test(reference)
}

function mapChildren(value: unknown, map: (child: unknown, key: string) => unknown): unknown {
  if (Array.isArray(value)) return value.map((child, index) => map(child, String(index)))
  if (!isPlainObject(value)) return value
  return fromEntries(Object.entries(value).map(([key, child]) => [key, map(child, key)]))
}
