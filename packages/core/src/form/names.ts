import { tooDeep } from '../errors'
import type { Nesting } from '../options/settings'
import { decode, decodeAscii } from './decode'

/** One step of a field name: a key, or `null` for the `[]` that adds to a list. */
export type Step = string | null

const OPEN = 0x5b
const CLOSE = 0x5d
const DOT = 0x2e

/**
 * Splits `user[pets][][name]`, and with `allowDots` `user.pets[0].name`, into steps. Stray brackets
 * end up in keys, as they do in Rails, and so does a dot that no key follows.
 */
export function splitName(name: string, depthLimit: number, allowDots = false): Step[] {
  let at = endOfBareKey(name, 0, allowDots)
  const root = name.slice(0, at)
  const steps: Step[] = [root]
  while (at < name.length) {
    if (steps.length >= depthLimit) throw tooDeep([root], depthLimit)
    if (allowDots && isDotBeforeKey(name, at)) {
      const end = endOfBareKey(name, at + 1, true)
      steps.push(name.slice(at + 1, end))
      at = end
      continue
    }
    const close = name.charCodeAt(at) === OPEN ? name.indexOf(']', at) : -1
    if (close === at + 1) {
      steps.push(null)
    } else if (close === -1 || (close === name.length - 2 && name.charCodeAt(close + 1) === OPEN)) {
      steps.push(name.slice(at))
      break
    } else {
      steps.push(name.slice(at + 1, close))
    }
    at = close + 1
  }
  return steps
}

/** Where a key without brackets ends. Neither its first character nor the name's last can end it. */
function endOfBareKey(name: string, start: number, allowDots: boolean): number {
  for (let at = start + 1; at < name.length - 1; at++) {
    if (name.charCodeAt(at) === OPEN || (allowDots && isDotBeforeKey(name, at))) return at
  }
  return name.length
}

function isDotBeforeKey(name: string, at: number): boolean {
  if (name.charCodeAt(at) !== DOT || at === name.length - 1) return false
  const next = name.charCodeAt(at + 1)
  return next !== DOT && next !== OPEN
}

/** The keys among some steps, as a path for a message. */
export function keysOf(steps: readonly Step[]): string[] {
  return steps.filter((step) => step !== null)
}

/** The path that a field name stands for in a message. */
export function pathOf(name: string): string[] {
  return keysOf(splitName(name, Number.POSITIVE_INFINITY))
}

/** Whether a nested key is the `[f][g]` that qs leaves unsplit once it reaches its own depth. */
export function isUnsplitTail(key: string): boolean {
  return key.charCodeAt(0) === OPEN && key.charCodeAt(key.length - 1) === CLOSE
}

/** A field name, taken apart. */
export interface Name {
  readonly steps: readonly Step[]
  /** False when it is certain that no key is unsafe or empty. */
  readonly suspect: boolean
  /** It is not valid UTF-8, so its steps still hold escapes. */
  readonly damaged: boolean
}

interface KnownName extends Name {
  readonly text: string
  /** The name that followed it last time. To compare with that is faster than a look-up. */
  next: KnownName | undefined
}

/** The latest names, by their text. */
type Memory = Map<string, KnownName>

const MOST_KNOWN = 2000
const MOST_FROM_ONE_FORM = 200
const LONGEST_KNOWN = 120

// One for each way to read a name: escaped or not, and with dots or without.
const MEMORIES: readonly Memory[] = [new Map(), new Map(), new Map(), new Map()]

/**
 * The names of one query or form. An app is sent the same ones again and again, and to split a name
 * and have the engine look up its keys costs more than all else in a field, so they are remembered.
 */
export class Names {
  readonly #nesting: Nesting
  readonly #escaped: boolean
  readonly #memory: Memory
  #previous: KnownName | undefined
  #learned = 0

  constructor(nesting: Nesting, spelling: 'escaped' | 'decoded') {
    this.#nesting = nesting
    this.#escaped = spelling === 'escaped'
    this.#memory = MEMORIES[(this.#escaped ? 2 : 0) + (nesting.allowDots ? 1 : 0)] as Memory
  }

  read(text: string): Name {
    const expected = this.#previous?.next
    const name = expected?.text === text ? expected : this.#recall(text)
    if (name === undefined) return this.#parse(text)
    const { depth } = this.#nesting.limits
    if (name.steps.length > depth) throw tooDeep(keysOf(name.steps), depth)
    if (this.#previous !== undefined) this.#previous.next = name
    this.#previous = name
    return name
  }

  #recall(slice: string): KnownName | undefined {
    // A form of so many new names would only push out those that do come back.
    if (this.#learned >= MOST_FROM_ONE_FORM || slice.length > LONGEST_KNOWN) return undefined
    const known = this.#memory.get(slice)
    if (known !== undefined) return known
    // A copy, as a slice would keep the whole of its request's text alive.
    const text: string = JSON.parse(JSON.stringify(slice))
    const { steps, suspect, damaged } = this.#parse(text)
    const name = { steps, suspect, damaged, text, next: undefined }
    if (this.#memory.size >= MOST_KNOWN) this.#memory.clear()
    this.#memory.set(text, name)
    this.#learned++
    return name
  }

  #parse(text: string): Name {
    const { limits, allowDots } = this.#nesting
    const decoded = this.#escaped ? decode(text, 0, text.length) : text
    const steps = splitName(decoded ?? decodeAscii(text), limits.depth, allowDots)
    return { steps, suspect: steps.some(isSuspect), damaged: decoded === undefined }
  }
}

function isSuspect(step: Step): boolean {
  return step === '' || step === '__proto__' || step === 'prototype'
}
