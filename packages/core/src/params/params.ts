// biome-ignore-all lint/complexity/noArguments: a rest parameter would show in each member's type

import { type Key, keyName } from '../data/keys'
import type { WebFormData, WebSearchParams } from '../data/platform'
import { CONTENTS, TEXT, tag, untag } from '../data/tags'
import type { FilterItem, LooseItem } from '../filter/plan/syntax'
import type { Expected } from '../filter/types/expected'
import type { Shape } from '../filter/types/shape'
import { readInput, readQuery } from '../form/parse-query'
import type { Options } from '../options/options'
import { assertBodyRead, scopeWith } from '../report/scope'
import { remove, replace, set } from './changing'
import * as copying from './copying'
import {
  type KeyMapping,
  type KeyTransform,
  type Rename,
  renameEntries,
  renamer,
  sortEntries,
} from './copying'
import { display, type Inspect, type InspectOptions, inspected } from './display'
import { hasValue, isSameData } from './equality'
import { expect, expectInternal, permit } from './filtering'
import { flatten, fromFlat, toQuery } from './flatten'
import { type Conflict, merge, reverseMerge } from './merging'
import {
  assertArity,
  assertFunction,
  guardProperties,
  guardSpreading,
  isIteration,
  secondFunction,
} from './misuse'
import {
  dig,
  extractValue,
  fetchOr,
  isBlankData,
  isBlankView,
  requireValues,
  toPlain,
} from './reading'
import { Store, storeOf } from './store'
import type {
  Compacted,
  Declared,
  Fetched,
  Held,
  KeyOf,
  KeyPath,
  Merged,
  Plain,
  Predicate,
  Present,
  Settable,
  Sliced,
  Thinned,
  Transformed,
  Unchecked,
  Value,
  ValueView,
  View,
  Without,
} from './types'
import { viewObjectsAs } from './view'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/**
 * Data that can't reach a model until the code says which keys it permits: Rails'
 * `ActionController::Parameters`. It never changes the data that it was given.
 *
 * @example
 * const params = new Params({ user: { name: 'Ada', admin: true } })
 * params.expect({ user: ['name'] }) // { name: 'Ada' }
 */
export class Params<out T extends object = Record<string, unknown>> {
  readonly #store: Store

  /**
   * Takes a plain object, a `URLSearchParams`, a `FormData` or another `Params`, whose options
   * it inherits.
   *
   * @example
   * new Params(body, { onUnpermitted: 'raise' })
   */
  constructor(data?: unknown, options?: Options) {
    assertArity('new Params', 2, arguments)
    guardSpreading(this)
    if (data instanceof Store) {
      this.#store = data
    } else {
      const scope = scopeWith(options, storeOf(data)?.scope)
      const input = readInput(data === undefined ? {} : data, scope.settings)
      this.#store = new Store(input, scope, scope.settings.permitAll)
    }
  }

  /**
   * Reads a query string, a `URLSearchParams` or a `FormData`, as text.
   *
   * @example
   * Params.fromQuery('page=2').expect({ page: Number }) // 2
   */
  static fromQuery(query: string | WebSearchParams | WebFormData, options?: Options): Params {
    assertArity('fromQuery', 2, arguments)
    const scope = scopeWith(options)
    const data = tag(readQuery(query, scope), TEXT)
    return new Params(new Store(data, scope, scope.settings.permitAll))
  }

  /**
   * Nests joined keys; the opposite of `flatten`. Keys that collide are `MalformedParameters`.
   *
   * @example
   * Params.fromFlat({ 'address.city': 'Oslo' }).dig('address', 'city') // 'Oslo'
   */
  static fromFlat(flat: object, separator = '.', options?: Options): Params {
    assertArity('fromFlat', 3, arguments)
    return new Params(fromFlat(new Params(flat, options).#store, separator))
  }

  /** @internal */
  get [CONTENTS](): Store {
    return this.#store
  }

  /**
   * A permitted copy with only the declared keys. What it drops goes to `onUnpermitted`.
   *
   * @example
   * params.require('user').permit('name', { tags: [] }).toObject()
   */
  permit<const Filters extends readonly LooseItem[]>(
    ...filters: Filters
  ): Params<Shape<Filters, true>> {
    return new Params(permit(this.#store, filters))
  }

  /**
   * Requires each root key and filters it. Gives plain data: one value, or a tuple of them.
   *
   * @example
   * const [id, user] = params.expect('id', { user: ['name', { pets: [['name']] }] })
   */
  expect<const Filters extends readonly FilterItem[]>(...filters: Filters): Expected<Filters> {
    return expect(this.#store, filters) as Expected<Filters>
  }

  /**
   * Rails' `expect!`, for callers that you control: a missing or invalid key is a 500, not a 400.
   *
   * @example
   * const job = params.expectInternal({ job: ['id'] })
   */
  expectInternal<const Filters extends readonly FilterItem[]>(
    ...filters: Filters
  ): Expected<Filters> {
    return expectInternal(this.#store, filters) as Expected<Filters>
  }

  /**
   * The value of a key, or of several, unless absent or blank. It checks presence only, so the
   * type is a claim; use `expect` for values.
   *
   * @example
   * params.require('user').permit('name')
   */
  require<K extends Declared<T>>(key: K): Present<T, K>
  require<V = Params>(key: KeyOf<T>): NoInfer<V>
  require<const Keys extends readonly KeyOf<T>[]>(
    keys: Keys,
  ): { -readonly [I in keyof Keys]: Present<T, Keys[I]> }
  require<Values extends unknown[]>(keys: readonly KeyOf<T>[]): Values
  require(key: Key | readonly Key[]): unknown {
    assertArity('require', 1, arguments)
    if (Array.isArray(key)) return requireValues(this.#store, key, isBlankView)
    return requireValues(this.#store, [key as Key], isBlankView)[0]
  }

  /**
   * Marks everything as permitted, at every depth, in place. Only for data that you trust.
   *
   * @example
   * new Params(config).permitAll().toObject()
   */
  permitAll(): this {
    assertArity('permitAll', 0, arguments)
    this.#store.permitAll()
    return this
  }

  /**
   * Whether the data may leave through `toObject`.
   *
   * @example
   * params.permit('name').permitted // true
   */
  get permitted(): boolean {
    return this.#store.permitted
  }

  /**
   * A copy with these options.
   *
   * @example
   * params.with({ onUnpermitted: 'raise' }).permit('name')
   */
  with(options: Options): Params<T> {
    assertArity('with', 1, arguments)
    return new Params(copying.withOptions(this.#store, options))
  }

  /**
   * Fresh plain data. Throws `UnfilteredParameters` unless permitted.
   *
   * @example
   * await User.create(params.permit('name').toObject())
   */
  toObject(): T {
    assertArity('toObject', 0, arguments)
    assertBodyRead(this.#store.scope)
    return toPlain(this.#store, true) as T
  }

  /**
   * The same as `toObject`, for `JSON.stringify`.
   *
   * @example
   * JSON.stringify(params.permit('name')) // '{"name":"Ada"}'
   */
  toJSON(): T {
    // `JSON.stringify` passes the key.
    assertArity('toJSON', 1, arguments)
    return this.toObject()
  }

  /**
   * A query string, as Rails writes it. Throws `UnfilteredParameters` unless permitted.
   *
   * @example
   * params.permit('name').toQuery('user') // 'user%5Bname%5D=Ada'
   */
  toQuery(namespace: Key = ''): string {
    assertArity('toQuery', 1, arguments)
    return toQuery(
      this.toObject() as Record<string, unknown>,
      keyName(namespace),
      this.#store.scope.path,
    )
  }

  /**
   * The entries of `toObject()`. Throws `UnfilteredParameters` unless permitted.
   *
   * @example
   * for (const [key, value] of params.permit('name', 'bio')) console.log(key, value)
   */
  [Symbol.iterator](): IterableIterator<[string, Value<T>]> {
    return Object.entries(this.toObject()).values()
  }

  /**
   * Fresh plain data, permitted or not. Never hand it to a model.
   *
   * @example
   * audit.record(params.toUnsafeObject())
   */
  toUnsafeObject(): T {
    assertArity('toUnsafeObject', 0, arguments)
    return toPlain(this.#store, false) as T
  }

  /**
   * The value of a key, or `undefined`. A change made through it shows in this `Params`.
   *
   * @example
   * params.get<Params>('user').set('role', 'guest')
   */
  get<K extends Declared<T>>(key: K): Held<T, K>
  get<V = unknown>(key: KeyOf<T>): NoInfer<V>
  get(key: Key): unknown {
    assertArity('get', 1, arguments)
    return this.#store.get(key)
  }

  /**
   * The value of a key, even a blank one. If absent: the fallback, or `ParameterMissing`.
   *
   * @example
   * params.fetch('search', {}).permit('q')
   */
  fetch<K extends Declared<T>, Fallback = never>(
    key: K,
    fallback?: Fallback | ((key: string) => Fallback),
  ): Fetched<T, K> | View<Plain<Fallback>>
  fetch<V = Params>(
    key: Unchecked<T>,
    fallback?: Record<string, unknown> | ((key: string) => Record<string, unknown>),
  ): NoInfer<V>
  fetch<V = unknown>(key: Unchecked<T>, fallback: unknown): NoInfer<V>
  fetch(key: Key, ...fallback: unknown[]): unknown {
    assertArity('fetch', 2, arguments)
    if (fallback.length > 0) return fetchOr(this.#store, key, fallback[0])
    return requireValues(this.#store, [key], isUndefined)[0]
  }

  /**
   * The values of these keys. Throws `ParameterMissing` if any is absent.
   *
   * @example
   * const [from, to] = params.fetchValues('from', 'to')
   */
  fetchValues<const Keys extends KeyOf<T>[]>(
    ...keys: Keys
  ): { [I in keyof Keys]: Fetched<T, Keys[I]> }
  fetchValues(...keys: Key[]): unknown[] {
    return requireValues(this.#store, keys, isUndefined)
  }

  /**
   * The value at a path, or `undefined`.
   *
   * @example
   * params.dig('user', 'pets', 0, 'name')
   */
  dig(...path: KeyPath<T>): unknown {
    return dig(this, path.map(keyName), this.#store.place, this.permitted)
  }

  /**
   * The values of these keys, with `undefined` for the absent ones.
   *
   * @example
   * const [sort, order] = params.valuesAt('sort', 'order')
   */
  valuesAt<const Keys extends KeyOf<T>[]>(...keys: Keys): { [I in keyof Keys]: Held<T, Keys[I]> }
  valuesAt(...keys: Key[]): unknown[] {
    return keys.map((key) => this.#store.get(key))
  }

  /**
   * Splits a composite key.
   *
   * @example
   * new Params({ id: '1_123' }).extractValue('id') // ['1', '123']
   */
  extractValue(key: KeyOf<T>, delimiter = '_'): string[] | undefined {
    assertArity('extractValue', 2, arguments)
    return extractValue(this.#store, key, isIteration(arguments) ? '_' : delimiter)
  }

  /**
   * Whether the key is there, even if it holds `null`.
   *
   * @example
   * new Params({ bio: null }).has('bio') // true
   */
  has(key: Key): boolean {
    assertArity('has', 1, arguments)
    return this.#store.has(key)
  }

  /**
   * Whether some root key holds this value, compared by content.
   *
   * @example
   * new Params({ tags: ['a'] }).hasValue(['a']) // true
   */
  hasValue(value: unknown): boolean {
    assertArity('hasValue', 1, arguments)
    return hasValue(this.#store, value)
  }

  /**
   * The root keys.
   *
   * @example
   * new Params({ name: 'Ada' }).keys() // ['name']
   */
  keys(): string[] {
    assertArity('keys', 0, arguments)
    return this.#store.keys()
  }

  /**
   * The root values, as `get` gives them.
   *
   * @example
   * new Params({ name: 'Ada' }).values() // ['Ada']
   */
  values(): ValueView<T>[] {
    assertArity('values', 0, arguments)
    return this.entries().map(([, value]) => value)
  }

  /**
   * The root keys with their values, as `get` gives them.
   *
   * @example
   * new Params({ name: 'Ada' }).entries() // [['name', 'Ada']]
   */
  entries(): [string, ValueView<T>][] {
    assertArity('entries', 0, arguments)
    return this.keys().map((key) => [key, this.#store.get(key) as ValueView<T>])
  }

  /**
   * The number of root keys.
   *
   * @example
   * new Params({ name: 'Ada' }).size // 1
   */
  get size(): number {
    return this.keys().length
  }

  /**
   * Whether there are no keys.
   *
   * @example
   * if (params.permit('name', 'bio').isEmpty()) return
   */
  isEmpty(): boolean {
    assertArity('isEmpty', 0, arguments)
    return this.size === 0
  }

  /**
   * Whether `other` is a `Params` with the same data and the same `permitted`.
   *
   * @example
   * new Params({ a: 1, b: 2 }).equals(new Params({ b: 2, a: 1 })) // true
   */
  equals(other: unknown): boolean {
    assertArity('equals', 1, arguments)
    if (!(other instanceof Params) || other.permitted !== this.permitted) return false
    return isSameData(this, other, this.#store.scope)
  }

  /**
   * The data and `permitted`, for debugging.
   *
   * @example
   * String(new Params({ a: 1 })) // 'Params {"a":1} permitted: false'
   */
  toString(): string {
    assertArity('toString', 0, arguments)
    return display(this.#store)
  }

  /** @internal */
  [INSPECT](_depth: number, options: InspectOptions, inspect?: Inspect): string {
    return display(this.#store, inspect && ((data) => inspected(data, options, inspect)))
  }

  /**
   * A copy with only these keys. It doesn't permit them.
   *
   * @example
   * params.slice('name', 'bio')
   */
  slice<const Keys extends KeyOf<T>[]>(...keys: Keys): Params<Sliced<T, Keys>> {
    return new Params(copying.slice(this.#store, keys))
  }

  /**
   * A copy without these keys.
   *
   * @example
   * params.except('password')
   */
  except<const Keys extends KeyOf<T>[]>(...keys: Keys): Params<Without<T, Keys>> {
    return new Params(copying.except(this.#store, keys))
  }

  /**
   * A copy with the entries that pass the test.
   *
   * @example
   * params.select((_value, key) => key.startsWith('utm_'))
   */
  select(test: Predicate<T>): Params<Thinned<T>> {
    assertArity('select', 1, arguments)
    assertFunction('select', 'argument', test)
    return new Params(copying.select(this.#store, test as Predicate<Record<string, unknown>>))
  }

  /**
   * A copy without the entries that pass the test.
   *
   * @example
   * params.reject((value) => value === '')
   */
  reject(test: Predicate<T>): Params<Thinned<T>> {
    assertArity('reject', 1, arguments)
    assertFunction('reject', 'argument', test)
    return this.select((value, key) => !test(value, key))
  }

  /**
   * A copy without the root keys that hold `null`.
   *
   * @example
   * new Params({ name: '', bio: null }).compact().keys() // ['name']
   */
  compact(): Params<Compacted<T>> {
    assertArity('compact', 0, arguments)
    return new Params(copying.without(this.#store, (value) => untag(value) === null))
  }

  /**
   * A copy without the root keys that hold `null`, `false`, blank text, `[]` or `{}`.
   *
   * @example
   * new Params({ name: ' ', age: 0 }).compactBlank().keys() // ['age']
   */
  compactBlank(): Params<Thinned<T>> {
    assertArity('compactBlank', 0, arguments)
    return new Params(copying.without(this.#store, isBlankData))
  }

  /**
   * A copy with the entries of `other` on top. An unpermitted `Params` throws here, as in Rails.
   *
   * @example
   * params.permit('title').merge({ authorId: user.id })
   */
  merge<Other extends object>(other: Other): Params<Merged<T, Plain<Other>>>
  merge(other: object, conflict: Conflict): Params
  merge(other: object): unknown {
    const conflict = secondFunction<Conflict>('merge', arguments)
    return new Params(merge(this.#store, other, { deep: false, conflict }))
  }

  /**
   * Like `merge`, but objects that both sides have are merged too.
   *
   * @example
   * params.deepMerge({ prefs: { theme: 'dark' } })
   */
  deepMerge(other: object, conflict?: Conflict): Params
  deepMerge(other: object): Params {
    const conflict = secondFunction<Conflict>('deepMerge', arguments)
    return new Params(merge(this.#store, other, { deep: true, conflict }))
  }

  /**
   * A copy in which `defaults` fills the keys that are absent.
   *
   * @example
   * params.reverseMerge({ page: 1 })
   */
  reverseMerge<Defaults extends object>(defaults: Defaults): Params<Merged<Plain<Defaults>, T>> {
    assertArity('reverseMerge', 1, arguments)
    return new Params(reverseMerge(this.#store, defaults))
  }

  /**
   * The same as `reverseMerge`.
   *
   * @example
   * params.permit({ page: Number }).withDefaults({ page: 1 })
   */
  withDefaults<Defaults extends object>(defaults: Defaults): Params<Merged<Plain<Defaults>, T>> {
    assertArity('withDefaults', 1, arguments)
    return this.reverseMerge(defaults)
  }

  /**
   * A copy with the root keys renamed, by a function or a mapping. A function after a mapping
   * serves the keys that the mapping lacks.
   *
   * @example
   * params.transformKeys({ mail: 'email' })
   */
  transformKeys(mapping: KeyMapping, otherwise: Rename): Params
  transformKeys(transform: KeyTransform): Params
  transformKeys(transform: KeyTransform): Params {
    const rename = renamer(transform, secondFunction('transformKeys', arguments))
    return new Params(
      copying.copyEntries(this.#store, (all, walk) => renameEntries(all, rename, walk)),
    )
  }

  /**
   * A copy with each root value replaced.
   *
   * @example
   * params.transformValues((value) => (value === '' ? null : value))
   */
  transformValues<V>(
    transform: (value: ValueView<T>, key: string) => V,
  ): Params<Transformed<T, V>> {
    assertArity('transformValues', 1, arguments)
    assertFunction('transformValues', 'argument', transform)
    return new Params(
      copying.transformValues(this.#store, transform as Predicate<Record<string, unknown>>),
    )
  }

  /**
   * A copy with the keys renamed at every depth, through lists too.
   *
   * @example
   * params.deepTransformKeys((key) => key.toLowerCase())
   */
  deepTransformKeys(mapping: KeyMapping, otherwise: Rename): Params
  deepTransformKeys(transform: KeyTransform): Params
  deepTransformKeys(transform: KeyTransform): Params {
    const rename = renamer(transform, secondFunction('deepTransformKeys', arguments))
    return new Params(
      copying.copyTree(this.#store, { entries: (all, walk) => renameEntries(all, rename, walk) }),
    )
  }

  /**
   * A copy with every leaf replaced, through lists too. An item of a list gets the list's key.
   *
   * @example
   * params.deepTransformValues((value) => (typeof value === 'string' ? value.trim() : value))
   */
  deepTransformValues(transform: (value: unknown, key: string) => unknown): Params {
    assertArity('deepTransformValues', 1, arguments)
    assertFunction('deepTransformValues', 'argument', transform)
    return new Params(copying.deepTransformValues(this.#store, transform))
  }

  /**
   * A deep copy. Dates, bytes and files are scalars, and are shared.
   *
   * @example
   * const draft = params.clone().set('state', 'draft')
   */
  clone(): Params<T> {
    assertArity('clone', 0, arguments)
    return new Params(copying.copyTree(this.#store, {}))
  }

  /**
   * A copy with the keys sorted at every depth, so that equal data gives equal JSON.
   *
   * @example
   * const cacheKey = JSON.stringify(params.permit({ where: {} }).sortKeys())
   */
  sortKeys(): Params<T> {
    assertArity('sortKeys', 0, arguments)
    return new Params(copying.copyTree(this.#store, { entries: sortEntries }))
  }

  /**
   * A copy with nested keys joined. Lists stay whole. Keys that collide are `MalformedParameters`.
   *
   * @example
   * params.permit({ address: ['city'] }).flatten().toObject() // { 'address.city': 'Oslo' }
   */
  flatten(separator = '.'): Params {
    assertArity('flatten', 1, arguments)
    return new Params(copying.copyWith(this.#store, (data, walk) => flatten(data, separator, walk)))
  }

  /**
   * Sets a key, or a path, in place. Objects on the path that don't exist yet are made; any other
   * value in the way is an `InvalidParameter`.
   *
   * @example
   * params.set(['user', 'address', 'country'], 'NO')
   */
  set<K extends Declared<T>>(key: K, value: Settable<T, K>): this
  set(key: Unchecked<T> | Readonly<KeyPath<T>>, value: unknown): this
  set(key: Key | readonly Key[], value: unknown): this {
    assertArity('set', 2, arguments)
    set(this.#store, Array.isArray(key) ? key : [key as Key], value)
    return this
  }

  /**
   * Removes a key in place, and returns its value.
   *
   * @example
   * const token = params.delete('token')
   */
  delete<K extends KeyOf<T>>(key: K): Held<T, K>
  delete(key: Key): unknown {
    assertArity('delete', 1, arguments)
    const value = this.#store.get(key)
    remove(this.#store, key)
    return value
  }

  /**
   * Removes these keys in place, and returns them as a `Params`.
   *
   * @example
   * const paging = params.extract('page', 'perPage')
   */
  extract<const Keys extends KeyOf<T>[]>(...keys: Keys): Params<Sliced<T, Keys>> {
    const extracted = this.slice<Keys>(...keys)
    for (const key of keys) remove(this.#store, key)
    return extracted
  }

  /**
   * Replaces all the data in place. An unpermitted `Params` makes this one unpermitted.
   *
   * @example
   * params.replace(params.except('debug')) // Rails' except!
   */
  replace(other: object): this {
    assertArity('replace', 1, arguments)
    replace(this.#store, other)
    return this
  }
}

guardProperties(Params.prototype)
viewObjectsAs(Params)

function isUndefined(value: unknown): boolean {
  return value === undefined
}
