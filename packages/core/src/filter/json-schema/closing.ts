import type { JSONSchema } from '../../schema/standard'
import { mapSubschemas } from './subschemas'

// Below these, an object's schema need not name all of its keys.
const PARTIAL_VIEWS = ['allOf', 'not', 'if', 'then', 'else', 'dependentSchemas', 'contains']

/** Refuses the keys that a whole schema doesn't name, as `onUnpermitted: 'raise'` does. */
export function closeObjects(schema: JSONSchema): JSONSchema {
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
