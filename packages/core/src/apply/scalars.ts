import { parseIsoDate } from '../input/iso-date'
import { isBlob, isDate } from '../input/platform'
import { UploadedFile } from '../input/uploaded-file'
import { isScalar } from '../input/values'
import type { ScalarType } from '../plan/nodes'

/** A value that doesn't have the type. Without a `cause`, its kind says enough. */
export class Refused {
  readonly cause: string | undefined

  constructor(cause?: string) {
    this.cause = cause
  }
}

/** Text that counts as absent, or as `null` under `nullable`. */
export const EMPTY = Symbol('empty')

const WRONG_KIND = new Refused()
const NOT_FINITE = new Refused('must be a finite number')
const NOT_DECIMAL = new Refused('must be a decimal number, such as 12 or -1.5, but got other text')
const TOO_LARGE = new Refused('must be a number within ±2^53, past which digits would be lost')
const NOT_BOOLEAN = new Refused(
  'must be a boolean (true/false, 1/0, on/off or yes/no), but got other text',
)
const NOT_A_DATE = new Refused(
  'must be a real date in ISO 8601, such as 2026-01-31 or 2026-01-31T09:30:00Z, but got another string',
)
const INVALID_DATE = new Refused('must be a valid date')

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ...['true', '1', 'on', 'yes'].map((word): [string, boolean] => [word, true]),
  ...['false', '0', 'off', 'no'].map((word): [string, boolean] => [word, false]),
])

export function booleanOf(text: string): boolean | undefined {
  return BOOLEANS.get(text.toLowerCase())
}

/** Gives the value as `type` wants it, `EMPTY`, or a `Refused`. */
export function readScalar(type: ScalarType, value: unknown, text: boolean): unknown {
  if (type === 'any') return isScalar(value) ? value : WRONG_KIND
  if (type === 'string') return typeof value === 'string' ? value : WRONG_KIND
  if (text && typeof value === 'string') return convert(type, value.trim())
  if (type === 'boolean') return typeof value === 'boolean' ? value : WRONG_KIND
  if (type === 'number') return readNumber(value)
  return type === 'date' ? readDate(value) : readFile(value)
}

function convert(type: ScalarType, text: string): unknown {
  if (text === '') return EMPTY
  if (type === 'boolean') return booleanOf(text) ?? NOT_BOOLEAN
  if (type === 'date') return readDate(text)
  if (type === 'file') return WRONG_KIND
  if (!DECIMAL.test(text)) return NOT_DECIMAL
  const number = Number(text)
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? TOO_LARGE : number
}

function readNumber(value: unknown): unknown {
  if (typeof value !== 'number') return WRONG_KIND
  return Number.isFinite(value) ? value : NOT_FINITE
}

function readDate(value: unknown): unknown {
  if (typeof value === 'string') return parseIsoDate(value) ?? NOT_A_DATE
  if (!isDate(value)) return WRONG_KIND
  return Number.isNaN(value.getTime()) ? INVALID_DATE : value
}

function readFile(value: unknown): unknown {
  if (value instanceof UploadedFile) return value
  return isBlob(value) ? new UploadedFile(value) : WRONG_KIND
}
