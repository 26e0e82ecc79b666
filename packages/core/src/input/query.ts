import { malformed, malformedAt, tooManyPairs } from '../errors/malformed'
import type { Limits, Nesting } from '../options/settings'
import { decode } from './decode'
import { type Step, splitName } from './field-name'
import { Nest } from './nest'
import { splitPlainName } from './plain-name'
import { isBlob } from './platform'
import { fileOrNothing, UploadedFile } from './uploaded-file'
import type { PlainObject } from './values'

const SPACE = 0x20

interface NestedQuery {
  /** Unsafe keys are still here, as own keys, for whoever drops them to report. */
  readonly root: PlainObject
  /** False when it is certain that no key is unsafe or empty. */
  readonly suspect: boolean
}

export function nestQuery(query: string, nesting: Nesting | Limits): NestedQuery {
  const { limits } = nestingOf(nesting)
  const nest = new Nest()
  let suspect = false
  let pairs = 0
  const scratch: Step[] = []
  // Found once and kept until passed, so that pairs without `=` don't each scan to the end.
  let equals = -1
  for (let start = 0, end = 0; start < query.length; start = end + 1) {
    while (start > 0 && query.charCodeAt(start) === SPACE) start++
    end = indexOrEnd(query, '&', start)
    if (end === start) continue
    if (++pairs > limits.pairs) throw tooManyPairs(limits.pairs)
    if (equals < start) equals = indexOrEnd(query, '=', start)
    const nameEnd = Math.min(equals, end)
    const steps =
      splitPlainName(query, start, nameEnd, scratch, limits.depth) ??
      splitName(decodeName(query, start, nameEnd), limits.depth)
    const value = equals < end ? decode(query, equals + 1, end) : ''
    if (value === undefined) {
      throw malformedAt(
        steps.filter((step) => step !== null),
        'is not valid UTF-8',
      )
    }
    nest.add(steps, value)
    suspect ||= steps.some(isSuspect)
  }
  return { root: nest.root, suspect }
}

export function nestingOf(given: Nesting | Limits): Nesting {
  return 'depth' in given ? { limits: given, allowDots: false } : given
}

function decodeName(query: string, start: number, end: number): string {
  const name = decode(query, start, end)
  if (name === undefined) throw malformed('a parameter name is not valid UTF-8')
  return name
}

function isSuspect(step: Step): boolean {
  return step === '' || step === '__proto__' || step === 'prototype'
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from)
  return index === -1 ? text.length : index
}

/** Nests the pairs of a `URLSearchParams` or a `FormData`. */
export function nestPairs(
  pairs: Iterable<[string, unknown]>,
  nesting: Nesting | Limits,
): PlainObject {
  const { limits } = nestingOf(nesting)
  const nest = new Nest()
  let count = 0
  for (const [name, value] of pairs) {
    if (++count > limits.pairs) throw tooManyPairs(limits.pairs)
    nest.add(splitName(name, limits.depth), fieldValue(value))
  }
  return nest.root
}

export function fieldValue(value: unknown): unknown {
  return typeof value === 'object' && isBlob(value) ? fileOrNothing(new UploadedFile(value)) : value
}
