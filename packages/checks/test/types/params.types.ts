import { expectTypeOf } from 'expect-type'
import {
  list,
  nullable,
  Params,
  record,
  required,
  type Scalar,
  type ScalarTree,
} from 'strong-parameters'

type Unfiltered = Record<string, unknown>

interface Owner {
  id: number
  profile: Profile
}

interface Profile {
  bio: string
}

declare const flag: boolean
declare const owner: Owner
declare const link: URL
declare const someKeys: ('name' | 'age')[]
declare const somePath: string[]

const anything = JSON.parse('{}')
const raw = new Params({})
const user = raw.permit({ name: required(String), age: Number, bio: nullable(String) })
const nested = raw.permit({
  home: required({ city: String }),
  pets: list({ name: String }),
  scores: record(Number),
})
type User = { name: string; age?: number; bio?: string | null }

export function nothingIsAny(): void {
  const params = new Params(anything)
  expectTypeOf(params.toUnsafeObject()).toEqualTypeOf<Unfiltered>()
  expectTypeOf(params.get('a')).toBeUnknown()
  expectTypeOf(params.get(anything)).toBeUnknown()
  expectTypeOf(params.dig('a', 0)).toBeUnknown()
  expectTypeOf(params.delete('a')).toBeUnknown()
  expectTypeOf(params.fetch('a', 1)).toBeUnknown()
  expectTypeOf(params.fetch('a', anything)).not.toBeAny()
  expectTypeOf(params.require(anything)).not.toBeAny()
  expectTypeOf(params.values()).toEqualTypeOf<unknown[]>()
  expectTypeOf(params.entries()).toEqualTypeOf<[string, unknown][]>()
  expectTypeOf([...params]).toEqualTypeOf<[string, unknown][]>()
  expectTypeOf(params.valuesAt('a', 'b')).toEqualTypeOf<[unknown, unknown]>()
  expectTypeOf(Params.fromQuery(anything).toObject()).toEqualTypeOf<Unfiltered>()
  expectTypeOf(Params.fromFlat(anything).toObject()).toEqualTypeOf<Unfiltered>()
  params.select((value) => expectTypeOf(value).toBeUnknown())
  params.deepTransformValues((value) => expectTypeOf(value).toBeUnknown())
  params.merge({}, (old, incoming) => expectTypeOf([old, incoming]).toEqualTypeOf<unknown[]>())
}

export function anyArgumentsDoNotSpread(): void {
  expectTypeOf(user.get(anything)).toBeUnknown()
  expectTypeOf(user.fetch('age', anything)).toBeUnknown()
  expectTypeOf(user.require(anything)).not.toBeAny()
  expectTypeOf(user.slice(anything).toObject()).toEqualTypeOf<Partial<User>>()
  expectTypeOf(user.except(anything).toObject()).toEqualTypeOf<Partial<User>>()
  expectTypeOf(user.merge(anything).toObject()).toEqualTypeOf<Unfiltered>()
  expectTypeOf(user.withDefaults(anything).toObject()).toEqualTypeOf<Unfiltered>()
  expectTypeOf(user.merge({ id: anything }).toObject().id).toBeUnknown()
  expectTypeOf(user.merge({ ids: [anything] }).toObject().ids).toEqualTypeOf<unknown[]>()
  expectTypeOf(user.withDefaults({ age: anything }).toObject().age).toBeUnknown()
  expectTypeOf(user.transformValues(() => anything).toObject().name).toBeUnknown()
}

export function readersFollowTheFilter(): void {
  expectTypeOf(user.get('name')).toEqualTypeOf<string>()
  expectTypeOf(user.get('age')).toEqualTypeOf<number | undefined>()
  expectTypeOf(user.delete('age')).toEqualTypeOf<number | undefined>()
  expectTypeOf(user.fetch('bio')).toEqualTypeOf<string | null>()
  expectTypeOf(user.fetch('age', 18)).toEqualTypeOf<number>()
  expectTypeOf(user.fetch('age', () => null)).toEqualTypeOf<number | null>()
  expectTypeOf(user.fetchValues('age', 'name')).toEqualTypeOf<[number, string]>()
  expectTypeOf(user.valuesAt('age', 'name')).toEqualTypeOf<[number | undefined, string]>()
  expectTypeOf(user.values()).toEqualTypeOf<(string | number | null)[]>()
  expectTypeOf([...user]).toEqualTypeOf<[string, string | number | null][]>()
  expectTypeOf(raw.permit('a').get('a')).toEqualTypeOf<Scalar | undefined>()
}

export function nestedObjectsAreParams(): void {
  expectTypeOf(nested.get('home').toObject()).toEqualTypeOf<{ city?: string }>()
  expectTypeOf(nested.fetch('pets').map((pet) => pet.get('name'))).toEqualTypeOf<
    (string | undefined)[]
  >()
  expectTypeOf(nested.fetch('scores').values()).toEqualTypeOf<number[]>()
  expectTypeOf(user.merge(owner).get('profile').get('bio')).toEqualTypeOf<string>()
  expectTypeOf(user.merge({ link }).get('link')).toEqualTypeOf<URL>()
  expectTypeOf(user.merge({ at: new Date() }).get('at')).toEqualTypeOf<Date>()
}

export function freeFormObjectsStayOpen(): void {
  const prefs = raw.permit({ prefs: {} }).fetch('prefs')
  expectTypeOf(prefs.values()).toEqualTypeOf<(Scalar | unknown[] | Params<ScalarTree>)[]>()
  expectTypeOf(user.merge({ prefs }).toObject().prefs).toEqualTypeOf<ScalarTree>()
  expectTypeOf(prefs.merge({ a: 1 }).toObject()).toEqualTypeOf<Unfiltered>()
}

export function requireIsParamsUnlessToldOtherwise(): void {
  expectTypeOf(raw.require('user')).toEqualTypeOf<Params>()
  expectTypeOf(raw.require<string>('id')).toEqualTypeOf<string>()
  expectTypeOf(raw.require(['user', 'post'])).toEqualTypeOf<[Params, Params]>()
  expectTypeOf(raw.require<[string, Params]>(['id', 'user'])).toEqualTypeOf<[string, Params]>()
  expectTypeOf(raw.fetch('search', {})).toEqualTypeOf<Params>()
  expectTypeOf(raw.permit({ user: ['name'] }).require('user')).toEqualTypeOf<Params>()
  expectTypeOf(user.require('bio')).toEqualTypeOf<string>()
  expectTypeOf(user.require(['name', 'age'])).toEqualTypeOf<[string, number]>()
  expectTypeOf(nested.require('home').toObject()).toEqualTypeOf<{ city?: string }>()
  // @ts-expect-error An annotation is not a claim.
  const _id: string = raw.require('id')
  // @ts-expect-error An annotation is not a claim.
  const _name: string = raw.get('name')
}

export function sliceAndExceptStayPrecise(): void {
  expectTypeOf(user.slice('name', 'age').toObject()).toEqualTypeOf<{ name: string; age?: number }>()
  expectTypeOf(user.except('age', 'bio').toObject()).toEqualTypeOf<{ name: string }>()
  expectTypeOf(user.extract('name').toObject()).toEqualTypeOf<{ name: string }>()
  expectTypeOf(raw.slice('a').except('b').toObject()).toEqualTypeOf<Unfiltered>()
  const row = raw.permit({ 0: required(String), 1: required(Number) })
  expectTypeOf(row.slice(0).toObject()).toEqualTypeOf<{ '0': string }>()
  expectTypeOf(row.except(0).toObject()).toEqualTypeOf<{ '1': number }>()
}

export function uncertainKeysBecomeOptional(): void {
  type Some = { name?: string; age?: number }
  expectTypeOf(user.slice(...someKeys).toObject()).toEqualTypeOf<Some>()
  expectTypeOf(user.slice(flag ? 'name' : 'age').toObject()).toEqualTypeOf<Some>()
  expectTypeOf(user.except('bio', ...someKeys).toObject()).toEqualTypeOf<Some>()
  expectTypeOf(user.except(Symbol('name')).toObject()).toEqualTypeOf<Partial<User>>()
  expectTypeOf(user.select(() => flag).toObject()).toEqualTypeOf<Partial<User>>()
  expectTypeOf(user.compactBlank().toObject()).toEqualTypeOf<Partial<User>>()
}

export function mergesStayPrecise(): void {
  const short = user.except('bio')
  expectTypeOf(short.merge({ id: 7, age: 'old' }).toObject()).toEqualTypeOf<{
    name: string
    age: string
    id: number
  }>()
  expectTypeOf(short.merge(raw.permit({ name: Number })).toObject()).toEqualTypeOf<{
    name: string | number
    age?: number
  }>()
  expectTypeOf(short.withDefaults({ age: 18, name: null, page: 1 }).toObject()).toEqualTypeOf<{
    name: string
    age: number
    page: number
  }>()
  expectTypeOf(short.reverseMerge({ age: null }).toObject().age).toEqualTypeOf<number | null>()
  expectTypeOf(short.merge({ user }).toObject().user).toEqualTypeOf<User>()
  expectTypeOf(short.merge(flag ? { name: 1 } : {}).toObject().name).toEqualTypeOf<
    string | number
  >()
  expectTypeOf(short.merge(raw).toObject()).toEqualTypeOf<Unfiltered>()
  expectTypeOf(short.merge({ name: 1 }, () => null).toObject()).toEqualTypeOf<Unfiltered>()
}

export function otherCopiesFollow(): void {
  expectTypeOf(user.clone().sortKeys().with({}).permitAll().toObject()).toEqualTypeOf<User>()
  expectTypeOf(user.compact().toObject().bio).toEqualTypeOf<string | undefined>()
  expectTypeOf(user.except('bio').transformValues(String).toObject()).toEqualTypeOf<{
    name: string
    age?: string
  }>()
  const thinned = user.slice('name').transformValues((name) => name || undefined)
  expectTypeOf(thinned.toObject()).toEqualTypeOf<{ name?: string }>()
  expectTypeOf(user.flatten().toObject()).toEqualTypeOf<Unfiltered>()
}

export function anUndeclaredKeyIsAnError(): void {
  // @ts-expect-error
  user.toObject().admin
  // @ts-expect-error
  user.get('admin')
  // @ts-expect-error
  user.fetch('admin', 1)
  // @ts-expect-error
  user.require('admin')
  // @ts-expect-error
  user.require(['name', 'admin'])
  // @ts-expect-error
  user.fetchValues('name', 'admin')
  // @ts-expect-error
  user.valuesAt('admin')
  // @ts-expect-error
  user.dig('admin', 0)
  // @ts-expect-error
  user.extractValue('admin')
  // @ts-expect-error
  user.slice('admin')
  // @ts-expect-error
  user.except('admin')
  // @ts-expect-error
  user.extract('admin')
  // @ts-expect-error
  user.delete('admin')
  // @ts-expect-error
  user.set('admin', true)
  // @ts-expect-error
  user.set(['admin', 'since'], 1)
  // @ts-expect-error
  user.set('age', 'old')
  // @ts-expect-error
  user.except('age').get('age')
  // @ts-expect-error A `Params` is not plain data.
  user.name
}

export function anyKeyGoesBeforeFiltering(): void {
  raw.set('a', 1).set(somePath, 1).set(0, 1).set(Symbol('a'), 1)
  raw.slice(...somePath).dig(...somePath)
  raw.require(somePath)
  nested.set(['home', 'city'], 'Oslo').set('home', { city: 'Oslo' })
}

export function aTypedParamsIsAParams(): Params[] {
  return [
    user,
    nested,
    user.slice(),
    user.merge(owner),
    nested.fetch('scores'),
    user.merge(owner).get('profile'),
  ]
}

export function aParamsIsNotTyped(): Params<User> {
  // @ts-expect-error
  return raw
}
