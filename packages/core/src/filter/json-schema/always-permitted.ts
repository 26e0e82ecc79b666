import { fromEntries } from '../../data/keys'
import type { JSONSchema } from '../../schema/standard'
import { type Dialect, keyPattern } from './dialect'
import { mapSubschemas } from './subschemas'

/** Opens a root, wherever it is closed, to the keys that are dropped without a report. */
export function allowAlwaysPermitted(
  root: JSONSchema,
  alwaysPermitted: readonly (string | RegExp)[],
  dialect: Dialect,
): JSONSchema {
  if (root.additionalProperties === false) return allowKeys(root, alwaysPermitted, dialect)
  return mapSubschemas(root, (subschema, [keyword]) =>
    keyword === 'anyOf' || keyword === 'oneOf'
      ? allowAlwaysPermitted(subschema, alwaysPermitted, dialect)
      : subschema,
  )
}

function allowKeys(
  closed: JSONSchema,
  alwaysPermitted: readonly (string | RegExp)[],
  dialect: Dialect,
): JSONSchema {
  const declared = (closed.properties ?? {}) as JSONSchema
  const names = alwaysPermitted.filter((name) => typeof name === 'string')
  const undeclared = names.filter((name) => !Object.hasOwn(declared, name))
  const properties = { ...declared, ...fromEntries(undeclared.map((name) => [name, {}])) }
  const patterns = alwaysPermitted
    .filter((name) => typeof name !== 'string')
    .map((pattern) => keyPattern(pattern, dialect))
  if (patterns.length === 0) return { ...closed, properties }

  const { additionalProperties, ...open } = closed
  if (patterns.includes(undefined)) return { ...open, properties }
  // Not `patternProperties`, which strict validators refuse when it also matches a declared key.
  const anyOf = [
    ...Object.keys(properties).map((name) => ({ const: name })),
    ...patterns.map((pattern) => ({ pattern })),
  ]
  return { ...open, properties, propertyNames: { anyOf } }
}
