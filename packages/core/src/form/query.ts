import { isBlob } from '../data/platform'
import { fileOrNothing, UploadedFile } from '../data/uploaded-file'
import { Damaged, type PlainObject } from '../data/values'
import { malformed, malformedAt, tooManyPairs } from '../errors'
import type { Nesting } from '../options/settings'
import { decode } from './decode'
import { IndexBudget } from './indexes'
import { keysOf, type Name, Names } from './names'
import { Nest } from './nest'

const SPACE = 0x20

const DAMAGED_VALUE = new Damaged('is not valid UTF-8')
const DAMAGED_NAME = new Damaged('has a name that is not valid UTF-8')

export interface NestedQuery {
  /** Unsafe keys are still here, as own keys, for whoever drops them to report. */
  readonly root: PlainObject
  /** False when it is certain that no key is unsafe or empty. */
  readonly suspect: boolean
  /** The refusal of the first pair that is not valid UTF-8. Such pairs hold a `Damaged`. */
  readonly damage: (() => Error) | undefined
}

export function nestQuery(query: string, nesting: Nesting): NestedQuery {
  const { limits } = nesting
  const nest = new Nest(new IndexBudget(limits))
  const names = new Names(nesting, 'escaped')
  let suspect = false
  let damage: NestedQuery['damage']
  let pairs = 0
  // Found once and kept until passed, so that pairs without `=` don't each scan to the end.
  let equals = -1
  for (let start = 0, end = 0; start < query.length; start = end + 1) {
    while (start > 0 && query.charCodeAt(start) === SPACE) start++
    end = indexOrEnd(query, '&', start)
    if (end === start) continue
    if (++pairs > limits.pairs) throw tooManyPairs(limits.pairs)
    if (equals < start) equals = indexOrEnd(query, '=', start)
    const name = names.read(query.slice(start, Math.min(equals, end)))
    const value = equals < end ? decode(query, equals + 1, end) : ''
    if (value === undefined || name.damaged) damage ??= refusalOf(name)
    nest.add(name.steps, name.damaged ? DAMAGED_NAME : (value ?? DAMAGED_VALUE))
    suspect ||= name.suspect
  }
  return { root: nest.root, suspect, damage }
}

function refusalOf({ damaged, steps }: Name): () => Error {
  return () =>
    damaged
      ? malformed('a parameter name is not valid UTF-8')
      : malformedAt(keysOf(steps), DAMAGED_VALUE.cause)
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from)
  return index === -1 ? text.length : index
}

/** Nests decoded pairs, such as those of a `URLSearchParams` or a `FormData`. */
export function nestPairs(
  pairs: Iterable<readonly [string, unknown]>,
  nesting: Nesting,
): PlainObject {
  const { limits } = nesting
  const nest = new Nest(new IndexBudget(limits))
  const names = new Names(nesting, 'decoded')
  let count = 0
  for (const [name, value] of pairs) {
    if (++count > limits.pairs) throw tooManyPairs(limits.pairs)
    nest.add(names.read(name).steps, fieldValue(value))
  }
  return nest.root
}

export function fieldValue(value: unknown): unknown {
  return typeof value === 'object' && isBlob(value) ? fileOrNothing(new UploadedFile(value)) : value
}
