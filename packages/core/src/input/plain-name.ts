import type { Step } from './field-name'

const OPEN = 0x5b
const CLOSE = 0x5d
const PERCENT = 0x25
const PLUS = 0x2b

/**
 * What `decode` and `splitName` would give for the usual name, whose brackets pair up and whose only
 * escapes are brackets, in one pass over the raw query. Gives `undefined` for any other name.
 * `scratch` carries the keys of earlier names from call to call.
 */
export function splitPlainName(
  query: string,
  start: number,
  end: number,
  scratch: Step[],
  depthLimit: number,
): Step[] | undefined {
  let count = 0
  let from = start
  let expected = OPEN
  for (let at = start; at < end; at++) {
    const mark = at
    let code = query.charCodeAt(at)
    if (code === PERCENT) {
      code = at + 2 < end ? escapedBracket(query, at) : PERCENT
      at += 2
    } else if (code !== OPEN && code !== CLOSE && code !== PLUS) continue
    if (code !== expected) return undefined

    if (count === 0 || code === CLOSE) {
      if (mark === start || count >= depthLimit) return undefined
      scratch[count] =
        mark === from
          ? null
          : keyAt(query, from, mark, count < scratch.length ? scratch[count] : null)
      count++
    } else if (mark !== from) return undefined
    from = at + 1
    expected = code === OPEN ? CLOSE : OPEN
  }
  if (count === 0) return [query.slice(start, end)]
  return expected === OPEN && from === end ? scratch.slice(0, count) : undefined
}

function escapedBracket(query: string, at: number): number {
  if (query.charCodeAt(at + 1) !== 0x35) return PERCENT
  const letter = query.charCodeAt(at + 2)
  if (letter === 0x42 || letter === 0x62) return OPEN
  return letter === 0x44 || letter === 0x64 ? CLOSE : PERCENT
}

/** Neighbouring names share most keys, and V8 finds a key faster if it has seen that very string. */
function keyAt(query: string, from: number, to: number, earlier: Step | undefined): string {
  if (typeof earlier !== 'string' || earlier.length !== to - from) return query.slice(from, to)
  for (let at = to - 1; at >= from; at--) {
    if (query.charCodeAt(at) !== earlier.charCodeAt(at - from)) return query.slice(from, to)
  }
  return earlier
}
