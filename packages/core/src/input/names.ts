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

const MOST_NAMES = 2000
const LONGEST_NAME = 120

/**
 * An app is sent the same names again and again, and to split one and have the engine look up its
 * keys costs more than all else that a field needs. So the latest names are kept.
 */
class Names {
  readonly #parse: (text: string, nesting: Nesting) => Name
  readonly #withDots = new Map<string, Name>()
  readonly #withoutDots = new Map<string, Name>()

  constructor(parse: (text: string, nesting: Nesting) => Name) {
    this.#parse = parse
  }

  read(text: string, nesting: Nesting): Name {
    if (text.length > LONGEST_NAME) return this.#parse(text, nesting)
    const known = nesting.allowDots ? this.#withDots : this.#withoutDots
    const name = known.get(text)
    if (name === undefined) return this.#learn(known, text, nesting)
    const { depth } = nesting.limits
    if (name.steps.length > depth) throw tooDeep(keysOf(name.steps), depth)
    return name
  }

  #learn(known: Map<string, Name>, slice: string, nesting: Nesting): Name {
    // A copy, as a slice would keep the whole of its request's text alive.
    const text: string = JSON.parse(JSON.stringify(slice))
    const name = this.#parse(text, nesting)
    if (known.size >= MOST_NAMES) known.clear()
    known.set(text, name)
    return name
  }
}

/** Names as a parser has decoded them. */
export const decodedNames = new Names((text, nesting) => nameOf(text, nesting, false))

/** Names as they stand in a query. */
export const escapedNames = new Names((text, nesting) => {
  const decoded = decode(text, 0, text.length)
  return nameOf(decoded ?? decodeAscii(text), nesting, decoded === undefined)
})

function nameOf(text: string, { limits, allowDots }: Nesting, damaged: boolean): Name {
  const steps = splitName(text, limits.depth, allowDots)
  return { steps, suspect: steps.some(isSuspect), damaged }
}

function isSuspect(step: Step): boolean {
  return step === '' || step === '__proto__' || step === 'prototype'
}
