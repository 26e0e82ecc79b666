const LEAP_YEAR = String.raw`(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)`
const MONTH_AND_DAY = String.raw`(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`
const HOUR = String.raw`(?:[01]\d|2[0-3])`
const TIME = String.raw`${HOUR}:[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?`
const OFFSET = String.raw`(?:[Zz]|[+-]${HOUR}(?::?[0-5]\d)?)`

/** The pattern itself rejects days such as 30 February, so that a JSON Schema can use it too. */
export const ISO_DATE = new RegExp(
  String.raw`^(?:\d{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)(?:[Tt ]${TIME}${OFFSET}?)?$`,
)

const MINUTE = 60_000
const FOUR_CENTURIES = 146_097 * 24 * 60 * MINUTE

/** Reads an ISO 8601 date or date-time. Unlike `new Date`, no offset means UTC. */
export function parseIsoDate(text: string): Date | undefined {
  if (!ISO_DATE.test(text)) return undefined
  // `Date.UTC` reads the years 0 to 99 as 19xx. The calendar repeats every 400 years.
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2) + 400
  const day = Date.UTC(year, twoDigits(text, 5) - 1, twoDigits(text, 8)) - FOUR_CENTURIES
  return new Date(text.length === 10 ? day : day + timeOfDay(text))
}

const LOST_SIGN = /^(.{11}\d\d:[\d:.,]+) (?=\d\d(?::?\d\d)?$)/

/** Puts back the `+` of an offset, which arrives as a space where the client didn't escape it. */
function withOffsetSign(text: string): string {
  return text.includes(' ', 16) ? text.replace(LOST_SIGN, '$1+') : text
}

function timeOfDay(text: string): number {
  let time = (twoDigits(text, 11) * 60 + twoDigits(text, 14)) * MINUTE
  let at = 16
  if (text[at] === ':') {
    time += twoDigits(text, 17) * 1000
    at = 19
  }
  if (text[at] === '.' || text[at] === ',') {
    for (let unit = 100; isDigit(text.charCodeAt(++at)); unit = Math.floor(unit / 10)) {
      time += (text.charCodeAt(at) - 0x30) * unit
    }
  }
  if (text.length - at < 3) return time
  const minutes = text.length - at > 3 ? twoDigits(text, text.length - 2) : 0
  const offset = (twoDigits(text, at + 1) * 60 + minutes) * MINUTE
  return text[at] === '-' ? time + offset : time - offset
}

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 0x30) * 10 + text.charCodeAt(at + 1) - 0x30
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39
}

/** Why a value doesn't fit its type. Without a `cause`, the message names the value's kind. */
export class Refused {
  readonly cause: string | undefined

  constructor(cause?: string) {
    this.cause = cause
  }
}

/** Text that counts as absent, or as `null` under `nullable`. */
export const EMPTY = Symbol('empty')

const NOT_DECIMAL = new Refused('must be a decimal number, such as 12 or -1.5, but got other text')
const TOO_LARGE = new Refused('must be a number within ±2^53, past which digits would be lost')
const NOT_WHOLE_TEXT = new Refused('must be a whole number, such as 12 or -3, but got other text')
const NOT_WHOLE = new Refused('must be a whole number, but got a fraction')
const NOT_BOOLEAN = new Refused(
  'must be a boolean (true/false, 1/0, on/off or yes/no), but got other text',
)
export const NOT_A_DATE = new Refused(
  'must be a real date in ISO 8601, such as 2026-01-31 or 2026-01-31T09:30:00Z, but got another string',
)

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ...['true', '1', 'on', 'yes'].map((word): [string, boolean] => [word, true]),
  ...['false', '0', 'off', 'no'].map((word): [string, boolean] => [word, false]),
])

export function booleanOf(text: string): boolean | undefined {
  return BOOLEANS.get(text.toLowerCase())
}

export type TextType = 'number' | 'integer' | 'boolean' | 'date'

/** Converts text, ignoring the spaces around it. */
export function fromText(
  type: TextType,
  sent: string,
): number | boolean | Date | typeof EMPTY | Refused {
  const text = sent.trim()
  if (text === '') return EMPTY
  if (type === 'boolean') return booleanOf(text) ?? NOT_BOOLEAN
  if (type === 'date') return parseIsoDate(withOffsetSign(text)) ?? NOT_A_DATE
  // A `+` that was not escaped arrives as a space: `1e+5`.
  const decimal = text.includes(' ') ? text.replace(/e (?=\d)/i, 'e+') : text
  if (!DECIMAL.test(decimal)) return type === 'integer' ? NOT_WHOLE_TEXT : NOT_DECIMAL
  const number = Number(decimal)
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER) return TOO_LARGE
  return type === 'integer' && hasFraction(decimal, number) ? NOT_WHOLE : number
}

/** A safe whole number as it is, or why it is none. */
export function wholeNumber(number: number): number | Refused {
  if (Number.isSafeInteger(number)) return number
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? TOO_LARGE : NOT_WHOLE
}

/** Looks at the digits too, as `Number` rounds the fraction of `1.00000000000000001` away. */
function hasFraction(decimal: string, number: number): boolean {
  if (!Number.isInteger(number)) return true
  if (!/[.e]/i.test(decimal)) return false
  const [mantissa = '', exponent = '0'] = decimal.replace(/^[+-]/, '').split(/e/i)
  const [whole = '', fraction = ''] = mantissa.split('.')
  return /[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + Number(exponent))))
}
