import { inspect } from 'node:util'
import { Params } from 'strong-parameters'
import { deepListOf, fill, listOf, nest, short } from './text'

const root = (key: (at: number) => string, value: string) => (bytes: number) =>
  `{${fill(bytes, (at) => `"${key(at)}":${value}`)}}`

/** The bodies that make the most work for readers and copies, which need no filter. */
export const BODIES: Readonly<Record<string, (bytes: number) => string>> = {
  Zeros: listOf('0'),
  'Empty rows': listOf('{}'),
  'Empty rows, 95 levels down': deepListOf('{}'),
  'Lists in lists': listOf(nest(90, '[', '', ']')),
  'Objects in objects': root(short, nest(90, '{"":', '0', '}')),
  'Objects in objects, by index': root(short, nest(90, '{"32":', '0', '}')),
  'Root keys': root(short, '{}'),
  'Root keys, by index': root(String, '0'),
}

function readAll(view: unknown): void {
  if (view instanceof Params) view.values().forEach(readAll)
  else if (Array.isArray(view)) view.forEach(readAll)
}

const same = <Value>(value: Value): Value => value

/** One member of each family that shares its work. Each is called on a permitted `Params`. */
export const MEMBERS: Readonly<Record<string, (params: Params) => unknown>> = {
  toObject: (params) => params.toObject(),
  toQuery: (params) => params.toQuery(),
  permitAll: (params) => params.permitAll(),
  entries: (params) => params.entries(),
  'entries, then toObject': (params) => params.entries() && params.toObject(),
  'values, at every level': readAll,
  'get, indifferent': (params) => params.with({ indifferentKeys: true }).get('absentKey'),
  require: (params) => params.require('absent'),
  hasValue: (params) => params.hasValue(params),
  equals: (params) => params.equals(params),
  'console.log': (params) => inspect(params),
  set: (params) => params.set('a', 1),
  except: (params) => params.except('a'),
  select: (params) => params.select(() => true),
  compactBlank: (params) => params.compactBlank(),
  deepMerge: (params) => params.deepMerge(params),
  transformKeys: (params) => params.transformKeys(same),
  transformValues: (params) => params.transformValues(same),
  deepTransformKeys: (params) => params.deepTransformKeys(same),
  deepTransformValues: (params) => params.deepTransformValues(same),
  sortKeys: (params) => params.sortKeys(),
  flatten: (params) => params.flatten(),
}

export function callMember(name: string, input: unknown): unknown {
  return MEMBERS[name]?.(new Params(input, { permitAll: true, onUnpermitted: 'ignore' }))
}
