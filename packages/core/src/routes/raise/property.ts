import { isPairs } from '../../data/platform'
import { isBlank, isPlainObject, type PlainObject } from '../../data/values'
import { hasContent, kindOfBody, mediaType } from '../../http/body/content-type'
import type { Message } from '../../http/framework'
import { rawDataOf } from '../../http/parts'
import type { RoutePart } from '../../http/state'
import { type Guarded, guardFor } from './proxy'
import type { GuardState } from './state'
import { awaitsParser, untilParsed } from './streams'

/**
 * The property that holds one undeclared part, such as `req.body`. It becomes an accessor that gives
 * a handler the guard, and other code the data.
 */
export class GuardedProperty implements Guarded {
  readonly part: RoutePart
  hasData = false
  readonly #holder: Record<string, unknown>
  readonly #state: GuardState
  /** False where the app has made the property unconfigurable, so that `update` swaps its value. */
  #isAccessor = false
  /** Only while a parser is awaited, as it reads back what it has put here. */
  #isParsed: ((isAssigned: boolean) => boolean) | undefined
  #isAssigned = false
  #value: unknown
  /** The object whose own getter and setter hold the data, where the framework has such. */
  #computed: object | undefined
  #guard: object | undefined
  /** Takes the writes to a body that the request lacks. */
  readonly #blank = {}
  readonly #get = (): unknown => this.#read()

  constructor(holder: object, part: RoutePart, state: GuardState) {
    this.#holder = holder as Record<string, unknown>
    this.part = part
    this.#state = state
  }

  /** Takes charge of whatever the property holds by now. False if the app has frozen it. */
  attach(): boolean {
    const { part } = this
    const holder = this.#holder
    const own = Object.getOwnPropertyDescriptor(holder, part)
    const isOurs = own?.get === this.#get
    if (!isOurs) {
      if (own?.configurable === false && own.writable !== true) return false
      this.#computed = accessorsBehind(holder, part, own)
      if (this.#guard === undefined || own?.value !== this.#guard) this.#value = own?.value
    }
    const { message } = this.#state
    const isFilling = part === 'body' && awaitsParser(message, this.#raw())
    this.#isParsed = isFilling ? untilParsed(message) : undefined
    this.#isAssigned = false
    this.hasData ||= isFilling || this.#holdsData()
    this.#isAccessor = own?.configurable !== false
    if (this.#isAccessor && !isOurs) {
      const set = (value: unknown): void => this.#write(value)
      // Without a prototype, or a polluted `value` would make the descriptor invalid.
      const accessor = {
        __proto__: null,
        configurable: true,
        enumerable: true,
        get: this.#get,
        set,
      }
      Object.defineProperty(holder, part, accessor)
    }
    return true
  }

  /** Puts the guard in or takes it out, where no accessor does that at each read. */
  update(): void {
    if (this.#isAccessor) return
    const held = this.#holder[this.part]
    if (this.#guard === undefined || held !== this.#guard) this.#value = held
    const shown = this.#read()
    if (shown !== held) this.#holder[this.part] = shown
  }

  data(): object {
    return (rawDataOf(this.#raw()) ?? this.#blank) as object
  }

  refuse(key: string | undefined): PlainObject {
    return this.#state.refuse(this, key)
  }

  #read(): unknown {
    const state = this.#state
    const isOpen =
      !state.isClosed(this) ||
      (state.hasOutsideCode && !this.hasData) ||
      this.#isParsed?.(this.#isAssigned) === false ||
      (this.part === 'body' && !isGuardable(this.#raw(), state.message))
    if (isOpen) return this.#raw()
    if (state.isReaderUnknown && this.#isAccessor) {
      return guardFor({ data: () => this.data(), refuse: () => state.placeholder(this) }, false)
    }
    const isList = Array.isArray(this.#value)
    if (this.#guard === undefined || isList !== Array.isArray(this.#guard)) {
      this.#guard = guardFor(this, isList)
    }
    return this.#guard
  }

  #write(value: unknown): void {
    // Parsers write `req.body = req.body || {}`.
    if (value !== undefined && value === this.#guard) return
    if (this.#isParsed) this.#isAssigned = !isBlank(value)
    if (this.#computed && Reflect.set(this.#computed, this.part, value, this.#holder)) return
    this.#computed = undefined
    this.#value = value
  }

  #holdsData(): boolean {
    // Express 5 would parse the query to answer.
    const isInUrl = this.part === 'query' && this.#computed !== undefined
    return isInUrl ? this.#state.message.url?.includes('?') === true : !isBlank(this.#raw())
  }

  #raw(): unknown {
    return this.#computed ? Reflect.get(this.#computed, this.part, this.#holder) : this.#value
  }
}

/** An object with the getter and setter that stand behind a part, if it has no plain value. */
function accessorsBehind(
  holder: object,
  part: RoutePart,
  own: PropertyDescriptor | undefined,
): object | undefined {
  if (own === undefined) return part in holder ? Object.getPrototypeOf(holder) : undefined
  if (Object.hasOwn(own, 'value')) return undefined
  return Object.create(null, { [part]: Object.setPrototypeOf(own, null) })
}

/** Text and bytes are left alone. A missing body is guarded where data could have been sent. */
function isGuardable(body: unknown, message: Message): boolean {
  if (body !== undefined) return Array.isArray(body) || isPlainObject(body) || isPairs(body)
  if (message.method === 'GET' || message.method === 'HEAD') return false
  const kind = kindOfBody(message)
  return !hasContent(message, kind) && (kind !== 'other' || mediaType(message) === '')
}
