import { own } from '../data/keys'
import { isPlainObject } from '../data/values'
import { unescapeStep } from './keywords'
import type { JSONSchema } from './standard'

/** A JSON Schema that stands alone: it has no `$id`, and each `$ref` is to one of `definitions`. */
export interface Bundle {
  readonly root: unknown
  readonly definitions: JSONSchema
}

export const DEFINITIONS = '#/definitions/'

/** A schema, and the URL against which its own `$id` is resolved. */
interface Located {
  readonly schema: unknown
  readonly base: string
}

// An `$id` such as `user` is a relative URL, and needs some base.
const BASE = 'schema://app/'

const HOLD_SCHEMAS = `allOf anyOf oneOf not if then else items prefixItems additionalItems contains
  unevaluatedItems additionalProperties unevaluatedProperties propertyNames`.split(/\s+/)
const HOLD_MAPS = ['properties', 'patternProperties', 'dependencies', 'dependentSchemas']
const HOLD_DEFINITIONS = ['definitions', '$defs']
const LEFT_OUT: readonly unknown[] = [...HOLD_DEFINITIONS, '$id', '$anchor', '$schema', '$async']

/** Copies a schema with all that it refers to, in itself or in `shared`. Throws for a broken `$ref`. */
export function bundle(schema: unknown, shared: readonly unknown[]): Bundle {
  const byUrl = new Map<string, Located>([[BASE, { schema, base: BASE }]])
  for (const each of [schema, ...shared]) index({ schema: each, base: BASE }, byUrl)
  const names = new Map<string, string>()
  const definitions: JSONSchema = {}

  const define = (reference: string, base: string): string => {
    const url = urlOf(reference, base)
    if (!names.has(url)) {
      const target = find(url, byUrl)
      if (target?.schema === undefined) throw new Error(`its $ref "${reference}" leads nowhere`)
      const name = String(names.size)
      names.set(url, name)
      definitions[name] = copy(target)
    }
    return DEFINITIONS + names.get(url)
  }

  const copy = (located: Located): unknown => {
    if (!isPlainObject(located.schema)) return located.schema
    const base = baseInside(located)
    const inner = (child: unknown): unknown =>
      Array.isArray(child) ? child.map(inner) : copy({ schema: child, base })
    const made = withoutIds(located.schema)
    for (const keyword of Object.keys(made)) {
      const held = made[keyword]
      if (keyword === '$ref') made[keyword] = define(String(held), base)
      else if (HOLD_SCHEMAS.includes(keyword)) made[keyword] = inner(held)
      else if (HOLD_MAPS.includes(keyword)) {
        const entries = Object.entries(Object(held))
        made[keyword] = Object.fromEntries(entries.map(([key, child]) => [key, inner(child)]))
      }
    }
    return made
  }

  return { root: copy({ schema, base: BASE }), definitions }
}

/** A shallow copy. It keeps symbols and hidden keys, which TypeBox's own validator needs. */
export function withoutIds(schema: JSONSchema): JSONSchema {
  const copy: JSONSchema = {}
  for (const key of Reflect.ownKeys(schema)) {
    if (LEFT_OUT.includes(key)) continue
    const enumerable = Object.prototype.propertyIsEnumerable.call(schema, key)
    const value: unknown = Reflect.get(schema, key)
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true })
  }
  return copy
}

/** Notes each schema that has an `$id` or an `$anchor`. The first with a URL keeps it. */
function index(located: Located, byUrl: Map<string, Located>): void {
  const { schema } = located
  if (!isPlainObject(schema)) return
  const base = baseInside(located)
  const [id, anchor] = [own(schema, '$id'), own(schema, '$anchor')]
  const urls = [
    typeof id === 'string' && urlOf(id, located.base),
    typeof anchor === 'string' && urlOf(`#${anchor}`, base),
  ]
  for (const url of urls) if (url && !byUrl.has(url)) byUrl.set(url, located)
  for (const [keyword, held] of Object.entries(schema)) {
    const isMap = HOLD_MAPS.includes(keyword) || HOLD_DEFINITIONS.includes(keyword)
    if (!isMap && !HOLD_SCHEMAS.includes(keyword)) continue
    for (const child of isMap ? Object.values(Object(held)) : [held].flat()) {
      index({ schema: child, base }, byUrl)
    }
  }
}

function find(url: string, byUrl: ReadonlyMap<string, Located>): Located | undefined {
  const start = url.indexOf('#/')
  if (start === -1) return byUrl.get(url)
  let found = byUrl.get(url.slice(0, start))
  for (const step of url.slice(start + 2).split('/')) {
    const key = unescapeStep(decodeURIComponent(step))
    found &&= { schema: own(Object(found.schema), key), base: baseInside(found) }
  }
  return found
}

function baseInside({ schema, base }: Located): string {
  const id = own(Object(schema), '$id')
  return typeof id === 'string' ? urlOf(id, base).replace(/#.*/, '') : base
}

/** `user`, `user#` and `user#/` are one schema. */
function urlOf(reference: string, base: string): string {
  return new URL(reference, base).href.replace(/#\/?$/, '')
}
