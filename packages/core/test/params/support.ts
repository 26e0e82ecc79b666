import { Params } from 'strong-parameters'

export const quiet = (data, options = {}) =>
  new Params(data, { onUnpermitted: 'ignore', ...options })

export const permitted = (data, options = {}) => quiet(data, options).permitAll()

export const text = (query) => Params.fromQuery(query, { onUnpermitted: 'ignore' })

export const dataOf = (params) => params.toUnsafeObject()

/** A `Params`, and the paths that it has reported as unpermitted. */
export function watched(data, options = {}) {
  const reported = []
  const onUnpermitted = (issues) => reported.push(...issues.map(({ path }) => path))
  return { params: new Params(data, { onUnpermitted, ...options }), reported }
}

export { errorOf } from '../support/filtering'

export function nested(levels, wrap = (inner) => ({ a: inner })) {
  let value: unknown = 1
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze)
  return Object.freeze(value)
}

const same = (value) => value

/** Every way to copy, called so that no data changes. */
export const COPIES = Object.entries({
  with: (params) => params.with({}),
  slice: (params) => params.slice(...params.keys()),
  except: (params) => params.except('absent'),
  select: (params) => params.select(() => true),
  reject: (params) => params.reject(() => false),
  compact: (params) => params.compact(),
  compactBlank: (params) => params.compactBlank(),
  merge: (params) => params.merge({}),
  deepMerge: (params) => params.deepMerge({}),
  reverseMerge: (params) => params.reverseMerge({}),
  withDefaults: (params) => params.withDefaults({}),
  transformKeys: (params) => params.transformKeys(same),
  transformValues: (params) => params.transformValues(same),
  deepTransformKeys: (params) => params.deepTransformKeys(same),
  deepTransformValues: (params) => params.deepTransformValues(same),
  clone: (params) => params.clone(),
  sortKeys: (params) => params.sortKeys(),
  extract: (params) => params.with({}).extract(...params.keys()),
  replace: (params) => params.with({}).replace(params),
})

/** Reads every object and list, so that each has a view out. */
export function readAll(view) {
  if (view instanceof Params) view.values().forEach(readAll)
  else if (Array.isArray(view)) view.forEach(readAll)
  return view
}
