import { tooDeep } from '../errors'

/** A name and what was sent under it: a value, or a parser's list of repeats or nested data. */
export type Field = readonly [name: string, value: unknown]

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
export function pathOf(name: string, allowDots = false): string[] {
  return keysOf(splitName(name, Number.POSITIVE_INFINITY, allowDots))
}

/** Whether a nested key is the `[f][g]` that qs leaves unsplit once it reaches its own depth. */
export function isUnsplitTail(key: string): boolean {
  return key.charCodeAt(0) === OPEN && key.charCodeAt(key.length - 1) === CLOSE
}
