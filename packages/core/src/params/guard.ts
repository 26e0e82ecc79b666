import { contentsOf } from '../data/tags'
import { notPermitted, UnfilteredParameters } from '../errors'
import { printable } from '../format'
import type { Store } from './store'

// Code that takes a `Params` for plain data would see an object without keys, and save an empty
// row. It either lists the keys or reads the ones it knows, so there is a tripwire for each.

const TRIPWIRE = 'call toObject() for the data'

const TRIPWIRE_DESCRIPTOR: PropertyDescriptor = {
  enumerable: true,
  get(this: object): never {
    throw misuse(contentsOf(this) as Store)
  },
}

// Names that promises and frameworks probe on any value. A client must not be able to turn such
// a probe into an error by sending the key.
const PROBES: ReadonlySet<string> = new Set([
  'then',
  'pipe',
  'readable',
  'getReader',
  'buffer',
  'length',
  'asymmetricMatch',
])

/** Makes spreading and `Object.assign` throw. */
export function guardSpreading(params: object): void {
  Object.defineProperty(params, TRIPWIRE, TRIPWIRE_DESCRIPTOR)
}

/**
 * Makes `params.name` throw where `name` is a key of the data, and `params.name = …` always, since
 * the data would not change. Members are found before this.
 */
export function guardProperties(prototype: object): void {
  const get = (target: object, key: string | symbol, receiver: object): unknown => {
    if (typeof key === 'string' && !(key in target) && !PROBES.has(key)) {
      const store = Object.hasOwn(receiver, TRIPWIRE) ? (contentsOf(receiver) as Store) : undefined
      if (store?.has(key)) throw misuse(store, ` To read one key, call get('${printable(key)}').`)
    }
    return Reflect.get(target, key, receiver)
  }
  const set = (target: object, key: string | symbol, value: unknown, receiver: object): boolean => {
    // A subclass may have fields of its own.
    const isParams =
      Object.hasOwn(receiver, TRIPWIRE) && Object.getPrototypeOf(receiver) === prototype
    if (typeof key === 'symbol' || !isParams) return Reflect.set(target, key, value, receiver)
    throw new UnfilteredParameters(
      `A Params is not plain data. To change one key, call set('${printable(key)}', value).`,
    )
  }
  Object.setPrototypeOf(prototype, new Proxy({}, { get, set }))
}

function misuse({ permitted, scope }: Store, advice = ''): UnfilteredParameters {
  const problem = permitted
    ? 'A Params is not plain data. Call toObject() on it first.'
    : notPermitted(scope.path).message
  return new UnfilteredParameters(problem + advice)
}
