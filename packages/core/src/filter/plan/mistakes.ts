import { own } from '../../data/keys'
import { isPlainObject, kindOf, type PlainObject } from '../../data/values'
import { isStandardSchema } from '../../schema/standard'
import { Chooser } from './choose'
import { type PlanNode, rootOf } from './nodes'
import { scalarTypeOf } from './scalar-types'
import { Wrapper, type WrapperKind } from './wrapper'

// The wording of `InvalidFilter` for what is no filter, or stands in the wrong place.

const INSTEAD: ReadonlyMap<string, string> = new Map([
  ['Array', 'write [] or list(…)'],
  ['Object', 'write {} or record(…)'],
  ['File', 'write UploadedFile'],
  ['Blob', 'write UploadedFile'],
  ['isInteger', 'write Integer'],
  ...['list', 'record', 'required', 'nullable', 'optional'].map((name): [string, string] => [
    name,
    `call it: ${name}()`,
  ]),
  ...['oneOf', 'withDefault', 'either', 'pipe', 'jsonField', 'choose'].map(
    (name): [string, string] => [name, `call it: ${name}(…)`],
  ),
])

const FOREIGN =
  "this is JSON Schema, or another library's schema that is not a Standard Schema; write a filter such as String, or wrap it as a Standard Schema (Joi is one from version 18, and Yup from 1.7)"

export function notAFilter(value: unknown, path: readonly string[]): string {
  let name = typeof value === 'function' ? value.name : ''
  // An inline function is named after its key, which would make the key look like the mistake.
  if (name === path.at(-1) && !INSTEAD.has(name)) name = ''
  if (value instanceof Chooser) {
    return 'choose(…) stands for a whole part; make it the one argument of permit.params, .query or .body, and put the shared keys in each choice'
  }
  if (isOtherCopysWrapper(value)) {
    return 'this wrapper comes from another installed copy of strong-parameters; import it from the package that declares the filter'
  }
  if (!INSTEAD.has(name) && isForeignSchema(value)) return FOREIGN
  const advice =
    INSTEAD.get(name) ??
    "write a key such as 'name', { key: ['field'] }, or { key: String } with String, Number, Integer, Boolean, Date, UploadedFile or a Standard Schema"
  return `${name || kindOf(value)} is not a filter; ${advice}`
}

function isOtherCopysWrapper(value: unknown): boolean {
  const { call, choices, constructor: made } = Object(value)
  return Array.isArray(call ?? choices) && [Wrapper.name, Chooser.name].includes(made?.name)
}

/** Explains something that stands where a key, an object of keys or a Filter should. */
export function misplaced(filter: unknown, path: readonly string[]): string {
  const root = rootOf(filter)
  if (root !== undefined) return cannotSpread(root)
  const name = nameOf(filter)
  if (name === undefined) return notAFilter(filter, path)
  if (path.length > 0) {
    return `[${name}] is not a list of values, as brackets hold keys; write list(${name})`
  }
  const needsKey = `${name} needs a key; write { key: ${name} }`
  if (name !== 'schema') return needsKey
  return `${needsKey}. Only filter(…) and permit.params, .query and .body take a whole schema, as their one argument; add keys with the schema's own methods, such as extend`
}

function nameOf(filter: unknown): string | undefined {
  if (filter instanceof Wrapper) {
    const [kind] = filter.call
    return kind === 'Integer' ? kind : `${kind}(…)`
  }
  if (isStandardSchema(filter)) return 'schema'
  return scalarTypeOf(filter) && (filter as { name: string }).name
}

function cannotSpread({ kind }: PlanNode): string {
  const place = 'or write { key: it } or list(it)'
  return kind === 'schema'
    ? `a filter of a whole schema has no fields to spread; use the schema's own methods, such as extend, ${place}`
    : `a filter of a wrapper has no fields to spread; share what is inside the wrapper, ${place}`
}

export function ambiguous(kind: WrapperKind, name: string): string {
  const key = `'${name}'`
  if (kind === 'either') {
    return `either(${key}, …) is ambiguous; write oneOf(${key}, …) for that value, or either([${key}], …) for an object with that field`
  }
  if (kind === 'withDefault' || kind === 'pipe' || kind === 'jsonField') {
    const rest = kind === 'jsonField' ? '' : ', …'
    return `${kind}(${key}${rest}) is ambiguous; write ${kind}([${key}]${rest}) for an object with that field, or { ${key}: ${kind}(String${rest}) } for a string under that key`
  }
  return `${kind}(${key}) is ambiguous; write ${kind}([${key}]) for an object with that field, or { ${key}: ${kind}() } for a scalar under that key`
}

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
