import { own } from '../data/keys'
import { isBranch, type PlainObject } from '../data/values'
import { kindBit } from './keywords'
import { fieldOf, itemOf, LIST, OBJECT, OPEN, type Outline, type Variant } from './outline'
import type { Container } from './plain'

type Memory = Map<Variant, Map<Container, boolean>>

/** An answer that took fewer steps is not remembered, or a long list would fill the heap. */
const STEPS_TO_REMEMBER = 16

/**
 * Tells which alternative of a union some plain data is meant for. It goes by the outline, because
 * running the schema would run the app's code again.
 */
export class Matcher {
  #steps = 0
  #fitting: Memory | undefined
  #matching: Memory | undefined

  fits(outline: Outline, value: unknown): boolean {
    this.#steps++
    return outline === OPEN || outline.variants.some((variant) => this.fitsVariant(variant, value))
  }

  fitsVariant(variant: Variant, value: unknown): boolean {
    if (mayTakeAnything(variant)) return true
    if (!looksLike(variant, value)) return false
    if (!isBranch(value)) return true
    this.#fitting ??= new Map()
    return this.#remembered(this.#fitting, variant, value, () =>
      everyChild(variant, value, (child, outline) => !outline || this.fits(outline, child)),
    )
  }

  /** The variants that the value may be meant for; all of them if it looks like none. */
  candidates(variants: readonly Variant[], value: unknown): readonly Variant[] {
    const likely = likelyAmong(variants, value)
    if (likely.length < 2) return likely
    const fitting = likely.filter((variant) => this.fitsVariant(variant, value))
    return fitting.length > 0 ? fitting : likely
  }

  /** The variant that a stripping schema took. Its output shows what a refinement ruled out. */
  taken(variants: readonly Variant[], value: Container, output: unknown): readonly Variant[] {
    const likely = likelyAmong(variants, value)
    if (likely.length < 2) return likely
    const fits = (variant: Variant): boolean => this.fitsVariant(variant, value)
    const matches = (variant: Variant): boolean => this.#matchesOutput(variant, value, output)
    const taken =
      likely.find((each) => matches(each) && fits(each)) ??
      likely.find(matches) ??
      likely.find(fits)
    return taken === undefined ? likely : [taken]
  }

  /** Whether the output has just those of the value's keys that the variant permits. */
  #matchesOutput(variant: Variant, value: Container, output: unknown): boolean {
    if (variant.isTransformed || mayTakeAnything(variant)) return this.fitsVariant(variant, value)
    if (kindBit(output) !== kindBit(value) || !looksLike(variant, value)) return false
    const kept = output as PlainObject
    this.#matching ??= new Map()
    return this.#remembered(this.#matching, variant, value, () =>
      everyChild(variant, value, (child, outline, key) => {
        this.#steps++
        if (Object.hasOwn(kept, key) !== (outline !== undefined)) return false
        if (outline === undefined || outline === OPEN || !isBranch(child)) return true
        return outline.variants.some((inner) => this.#matchesOutput(inner, child, kept[key]))
      }),
    )
  }

  /** Without this, nested unions would take exponential time. */
  #remembered(memory: Memory, variant: Variant, value: Container, work: () => boolean): boolean {
    const known = memory.get(variant)?.get(value)
    if (known !== undefined) return known
    const before = this.#steps
    const answer = work()
    if (this.#steps - before > STEPS_TO_REMEMBER) {
      memory.set(variant, (memory.get(variant) ?? new Map()).set(value, answer))
      this.#steps = before + 1
    }
    return answer
  }
}

/** The variants that the value looks like, or all of them if it looks like none. */
export function likelyAmong(variants: readonly Variant[], value: unknown): readonly Variant[] {
  if (variants.length < 2) return variants
  const likely = variants.filter((variant) => mayTakeAnything(variant) || looksLike(variant, value))
  return likely.length > 0 ? likely : variants
}

/** Whether a value fits without looking into it further than a discriminating key. */
export function looksLike(variant: Variant, value: unknown): boolean {
  if (variant.readsText && typeof value === 'string') return value.trim() !== ''
  const kind = kindBit(value)
  if ((variant.kinds & kind) === 0) return false
  if (kind === OBJECT) return hasKeysOf(variant, value as PlainObject)
  if (kind !== LIST && variant.values?.includes(value) === false) return false
  return variant.rules.every((rule) => rule(value))
}

function hasKeysOf(variant: Variant, object: PlainObject): boolean {
  if (!hasChoicesOf(variant, object)) return false
  for (const key of variant.required) if (!Object.hasOwn(object, key)) return false
  return !variant.isStrict || Object.keys(object).every((key) => fieldOf(variant, key))
}

/** Whether each key that has a fixed set of values, such as a discriminator, holds one of them. */
export function hasChoicesOf({ choices }: Variant, value: unknown): boolean {
  for (const [key, values] of choices()) {
    const held = own(Object(value), key)
    if (held !== undefined && !values.includes(held)) return false
  }
  return true
}

export function mayTakeAnything({ isPreprocessed, hasFallback }: Variant): boolean {
  return isPreprocessed || hasFallback
}

function everyChild(
  variant: Variant,
  value: Container,
  test: (child: unknown, outline: Outline | undefined, key: string | number) => boolean,
): boolean {
  if (Array.isArray(value)) {
    // `undefined` is a position of a tuple that was not sent.
    return value.every((item, at) => item === undefined || test(item, itemOf(variant, at), at))
  }
  const object = value as PlainObject
  return Object.keys(object).every((key) => test(object[key], fieldOf(variant, key), key))
}
