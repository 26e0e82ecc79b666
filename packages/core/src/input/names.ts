import { tooDeep } from '../errors/malformed'
import type { Nesting } from '../options/settings'
import { decode, decodeAscii } from './decode'
import { keysOf, type Step, splitName } from './field-name'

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
