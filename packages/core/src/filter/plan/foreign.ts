import { own } from '../../data/keys'
import { isPlainObject, type PlainObject } from '../../data/values'
import { isStandardSchema } from '../../schema/standard'
import { scalarTypeOf } from './scalar-types'

// Some libraries' schemas are plain objects, and would be read as objects of keys.

const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object']
const NUMERIC_KEYWORDS = /^(?:(?:min|max)(?:imum|Length|Items|Properties)|multipleOf)$/
const FORMATS = /^(?:date|time|date-time|duration|email|hostname|ipv[46]|uri|url|uuid|binary)$/
const METHODS = ['validate', 'parse', 'safeParse', 'check', 'decode', '_run', '_parse']

/** Whether this is the schema of a library that doesn't implement Standard Schema. */
export function isForeignSchema(value: unknown): boolean {
  if (Object(value) !== value || isStandardSchema(value)) return false
  const object = value as PlainObject
  if (isEffectSchema(object)) return true
  if (!isPlainObject(object)) return METHODS.some((name) => typeof object[name] === 'function')
  return (
    isTypeBox(object) || isJSONSchema(object) || METHODS.some((name) => isMethod(own(object, name)))
  )
}

/** An Effect schema is a function, and is a Standard Schema only once it is wrapped. */
export function isEffectSchema(value: object): boolean {
  return !isPlainObject(value) && 'ast' in value && 'pipe' in value
}

/** TypeBox marks its types with a symbol up to 0.34, and with a hidden `~kind` from 1.0. */
function isTypeBox(object: PlainObject): boolean {
  const hasHiddenKind = Object.getOwnPropertyDescriptor(object, '~kind')?.enumerable === false
  return hasHiddenKind || Object.hasOwn(object, Symbol.for('TypeBox.Kind'))
}

/** `{ type: 'string' }` is also a well-formed filter, so it takes a second keyword to tell. */
function isJSONSchema(object: PlainObject): boolean {
  const dialect = own(object, '$schema')
  if (typeof dialect === 'string' && dialect.includes('json-schema.org')) return true
  const branches = ['anyOf', 'oneOf', 'allOf'].map((keyword) => own(object, keyword))
  if (branches.some((list) => Array.isArray(list) && list.some(hasType))) return true
  return hasType(object) && Object.entries(object).some((entry) => isKeyword(object.type, entry))
}

function hasType(value: unknown): boolean {
  return isPlainObject(value) && TYPES.includes(own(value, 'type') as string)
}

function isKeyword(type: unknown, [keyword, value]: [string, unknown]): boolean {
  if (keyword === 'properties') return type === 'object' && isPlainObject(value)
  if (keyword === 'items') return type === 'array' && isPlainObject(value)
  if (keyword === 'enum') return Array.isArray(value)
  if (keyword === 'format') return typeof value === 'string' && FORMATS.test(value)
  if (keyword === 'pattern') return type === 'string' && typeof value === 'string'
  return NUMERIC_KEYWORDS.test(keyword) && typeof value === 'number'
}

function isMethod(value: unknown): boolean {
  return typeof value === 'function' && !scalarTypeOf(value) && !isStandardSchema(value)
}
