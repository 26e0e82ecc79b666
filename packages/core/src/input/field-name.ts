import { tooDeep } from '../errors/malformed'

/** One step of a field name: a key, or `null` for the `[]` that adds to a list. */
export type Step = string | null

const OPEN = 0x5b
const CLOSE = 0x5d

/** Splits `user[pets][][name]` into steps. Stray brackets end up in keys, as they do in Rails. */
export function splitName(name: string, depthLimit: number): Step[] {
  const first = name.indexOf('[', 1)
  if (first === -1 || first === name.length - 1) return [name]
  const root = name.slice(0, first)
  const steps: Step[] = [root]
  for (let at = first; at < name.length; ) {
    if (steps.length >= depthLimit) throw tooDeep([root], depthLimit)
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

/** Whether a nested key is the `[f][g]` that qs leaves unsplit once it reaches its own depth. */
export function isUnsplitTail(key: string): boolean {
  return key.charCodeAt(0) === OPEN && key.charCodeAt(key.length - 1) === CLOSE
}
