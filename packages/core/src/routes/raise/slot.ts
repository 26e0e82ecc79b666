import { isPairs } from '../../data/platform'
import { isBlank, isPlainObject, type PlainObject } from '../../data/values'
import { hasContent, kindOfBody, mediaType } from '../../http/body/content-type'
import type { Message } from '../../http/framework'
import { behind } from '../../http/parts'
import type { GuardedPart } from '../chain'
import { ACCESSORS, accessorsBehind, type Holder, inheritedQuery } from './accessors'
import { type Guarded, guardFor } from './guard'
import { awaitsParser, untilParsed } from './streams'

/** What a slot asks of its request's `Watch`. */
export interface Keeper {
  readonly message: Message
  readonly body: Slot | undefined
  readonly query: Slot | undefined
  isClosed(slot: Slot): boolean
  /** Whether code from outside the handlers has yet to finish. */
  readonly hasVisitors: boolean
  /** Whether this read could be by such code, and so must not throw. */
  readonly isShared: boolean
  refuse(slot: Slot, key: string | undefined): PlainObject
  withheld(slot: Slot): PlainObject
}

/**
 * The property that holds one undeclared part. An empty part is swapped for its guard, which is
 * cheap. One with data becomes an accessor, as who may read it changes without notice.
 */
export class Slot implements Guarded {
  readonly part: GuardedPart
  hasData = false
  /** It is read through the holder's prototype, which is cheaper, while it has no data to hide. */
  usesPrototype = false
  readonly #holder: Holder
  readonly #keeper: Keeper
  #isAccessor = false
  /** Only while a parser is awaited, as it reads back what it has put here. */
  #isParsed: ((isAssigned: boolean) => boolean) | undefined
  #isAssigned = false
  #value: unknown
  /** The object whose own getter and setter hold the data, where the framework has such. */
  #computed: object | undefined
  #guard: object | undefined
  #guardsList = false
  #blank: object | undefined

  constructor(holder: object, part: GuardedPart, keeper: Keeper) {
    this.#holder = holder as Holder
    this.part = part
    this.#keeper = keeper
  }

  /** Takes charge of whatever the property holds by now. False if the app has frozen it. */
  attach(): boolean {
    return this.#attachToPrototype() || this.#attachToHolder()
  }

  /**
   * `attach` and `update` in one, for a new slot that is closed, if it meets the usual case: an empty
   * query that is inherited, or held in a plain property.
   */
  closeIfEmpty(): boolean {
    if (this.#attachToPrototype()) return true
    const holder = this.#holder
    const own = Object.getOwnPropertyDescriptor(holder, 'query')
    if (own === undefined || own.writable !== true || !isEmptyObject(own.value)) return false
    this.#value = own.value
    this.#guard = guardFor(this, false)
    holder.query = this.#guard
    return true
  }

  #attachToPrototype(): boolean {
    const original =
      this.part === 'query' && !this.hasData ? inheritedQuery(this.#holder) : undefined
    this.usesPrototype = original !== undefined && !this.#keeper.message.url?.includes('?')
    if (!this.usesPrototype) return false
    this.#computed = original
    this.#isAccessor = true
    return true
  }

  #attachToHolder(): boolean {
    const { part } = this
    const holder = this.#holder
    const own = Object.getOwnPropertyDescriptor(holder, part)
    const isOurs = this.#isAccessor && own?.get === ACCESSORS[part].get
    if (!isOurs) {
      if (own?.configurable === false && own.writable !== true) return false
      this.#computed = accessorsBehind(holder, part, own)
      if (this.#guard === undefined || own?.value !== this.#guard) this.#value = own?.value
    }
    const { message } = this.#keeper
    const isFilling = part === 'body' && awaitsParser(message, this.#raw())
    this.#isParsed = isFilling ? untilParsed(message) : undefined
    this.#isAssigned = false
    this.hasData ||= isFilling || this.#holdsData()
    if (isOurs) return true
    this.#isAccessor = own?.configurable !== false && (this.hasData || this.#computed !== undefined)
    if (this.#isAccessor) Object.defineProperty(holder, part, ACCESSORS[part])
    return true
  }

  /** Puts the guard in or takes it out, where no accessor does that at each read. */
  update(): void {
    if (this.#isAccessor) return
    const held = this.#holder[this.part]
    if (this.#guard === undefined || held !== this.#guard) this.#value = held
    const shown = this.read()
    if (shown !== held) this.#holder[this.part] = shown
  }

  read(): unknown {
    const keeper = this.#keeper
    if (!keeper.isClosed(this) || (keeper.hasVisitors && !this.hasData)) return this.#raw()
    if (this.#isParsed?.(this.#isAssigned) === false) return this.#raw()
    if (this.part === 'body' && !isGuardable(this.#raw(), keeper.message)) return this.#raw()
    if (keeper.isShared && this.#isAccessor) return this.#standIn()
    const isList = Array.isArray(this.#value)
    if (this.#guard === undefined || isList !== this.#guardsList) {
      this.#guard = guardFor(this, isList)
      this.#guardsList = isList
    }
    return this.#guard
  }

  write(value: unknown): void {
    // Parsers write `req.body = req.body || {}`.
    if (value !== undefined && value === this.#guard) return
    if (this.#isParsed) this.#isAssigned = !isBlank(value)
    if (this.#computed && Reflect.set(this.#computed, this.part, value, this.#holder)) return
    this.#computed = undefined
    this.#value = value
  }

  data(): object {
    const raw = this.#raw()
    if (raw !== undefined) return behind(raw) as object
    this.#blank ??= {}
    return this.#blank
  }

  refuse(key: string | undefined): PlainObject {
    return this.#keeper.refuse(this, key)
  }

  /** A guard that never throws, and that `parameters` can still see behind. */
  #standIn(): object {
    return guardFor({ data: () => this.data(), refuse: () => this.#keeper.withheld(this) }, false)
  }

  #holdsData(): boolean {
    // Express 5 would parse the query to answer.
    const isInUrl = this.part === 'query' && this.#computed !== undefined
    return isInUrl ? this.#keeper.message.url?.includes('?') === true : !isBlank(this.#raw())
  }

  #raw(): unknown {
    return this.#computed ? Reflect.get(this.#computed, this.part, this.#holder) : this.#value
  }
}

function isEmptyObject(value: unknown): boolean {
  for (const _ in value as object) return false
  return isPlainObject(value)
}

/** Text and bytes are left alone. A missing body is guarded where data could have been sent. */
function isGuardable(body: unknown, message: Message): boolean {
  if (body !== undefined) return Array.isArray(body) || isPlainObject(body) || isPairs(body)
  if (message.method === 'GET' || message.method === 'HEAD') return false
  const kind = kindOfBody(message)
  return !hasContent(message, kind) && (kind !== 'other' || mediaType(message) === '')
}
