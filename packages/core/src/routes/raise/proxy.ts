import { put } from '../../data/keys'
import type { PlainObject } from '../../data/values'
import { RAW_DATA } from '../../http/parts'

/** What a guard asks of the part that it stands for. */
export interface Guarded {
  /** The raw data. */
  data(): object
  /** Throws, or else gives what may be seen in place of the data. */
  refuse(key: string | undefined): PlainObject
}

// `console.log` looks past a proxy at its target, and would show an empty object.
const SHOWN = {
  [Symbol.for('nodejs.util.inspect.custom')]: (): string => '[undeclared parameters]',
}

/** An object that can't be read. Writes go to the data, where `parameters` finds them. */
export function guardFor(part: Guarded, isList: boolean): object {
  return new Proxy(isList ? [] : Object.create(SHOWN), new Traps(part))
}

class Traps implements ProxyHandler<PlainObject> {
  readonly #part: Guarded

  constructor(part: Guarded) {
    this.#part = part
  }

  get(target: PlainObject, key: string | symbol): unknown {
    if (key === RAW_DATA) return this.#part.data()
    // No client can send a symbol, and libraries probe for theirs on any value.
    const isProbe = typeof key === 'symbol' && key !== Symbol.iterator
    return Reflect.get(isProbe ? target : this.#read(target, key), key)
  }

  has(target: PlainObject, key: string | symbol): boolean {
    return key in (typeof key === 'symbol' ? target : this.#read(target, key))
  }

  ownKeys(target: PlainObject): (string | symbol)[] {
    return Reflect.ownKeys(this.#read(target))
  }

  getOwnPropertyDescriptor(
    target: PlainObject,
    key: string | symbol,
  ): PropertyDescriptor | undefined {
    const found = Reflect.getOwnPropertyDescriptor(this.#read(target, key), key)
    return found && Object.setPrototypeOf(found, null)
  }

  getPrototypeOf(target: PlainObject): object {
    // Or else code that copies only plain objects would pass over it, and save an empty row.
    return Array.isArray(target) ? Array.prototype : Object.prototype
  }

  set(_target: PlainObject, key: string | symbol, value: unknown): boolean {
    return Reflect.set(this.#part.data(), key, value)
  }

  defineProperty(_target: PlainObject, key: string | symbol, field: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.#part.data(), key, Object.setPrototypeOf(field, null))
  }

  deleteProperty(_target: PlainObject, key: string | symbol): boolean {
    return Reflect.deleteProperty(this.#part.data(), key)
  }

  #read(target: PlainObject, key?: string | symbol): PlainObject {
    const shown = this.#part.refuse(typeof key === 'string' ? key : undefined)
    for (const name of Object.keys(shown)) put(target, name, shown[name])
    return target
  }
}

// A proxy looks its traps up by name, and must not find one on a polluted `Object.prototype`.
Object.setPrototypeOf(Traps.prototype, null)
