import { parseIsoDate, withOffsetSign } from './iso-date'

/** A value that doesn't have the type. Without a `cause`, its kind says enough. */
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

/** Asks the digits too, as `Number` rounds the fraction of `1.00000000000000001` away. */
function hasFraction(decimal: string, number: number): boolean {
  if (!Number.isInteger(number)) return true
  if (!/[.e]/i.test(decimal)) return false
  const [mantissa = '', exponent = '0'] = decimal.replace(/^[+-]/, '').split(/e/i)
  const [whole = '', fraction = ''] = mantissa.split('.')
  return /[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + Number(exponent))))
}
