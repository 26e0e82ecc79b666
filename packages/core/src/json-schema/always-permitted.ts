import { fromEntries } from '../input/keys'
import type { JSONSchema } from '../plan/standard'
import { type Dialect, keyPattern } from './dialect'

/**
 * Opens a closed root to the keys that are dropped without a report. `open` is the same root where
 * undeclared keys are only dropped: what that still refuses, a schema refuses by its own rules.
 */
export function allowAlwaysPermitted(
  closed: JSONSchema,
  open: JSONSchema,
  alwaysPermitted: readonly (string | RegExp)[],
  dialect: Dialect,
): JSONSchema {
  const union = ['anyOf', 'oneOf'].find((keyword) => Array.isArray(open[keyword]))
  if (union !== undefined) {
    const options = (closed[union] as JSONSchema[]).map((option, at) =>
      allowAlwaysPermitted(
        option,
        (open[union] as JSONSchema[])[at] ?? {},
        alwaysPermitted,
        dialect,
      ),
    )
    return { ...closed, [union]: options }
  }
  const wasClosedHere = closed.additionalProperties === false && open.additionalProperties !== false
  return wasClosedHere ? allowKeys(closed, alwaysPermitted, dialect) : closed
}

function allowKeys(
  closed: JSONSchema,
  alwaysPermitted: readonly (string | RegExp)[],
  dialect: Dialect,
): JSONSchema {
  const declared = closed.properties as JSONSchema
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
