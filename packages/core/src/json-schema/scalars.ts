import { ISO_DATE } from '../input/iso-date'
import type { ScalarType } from '../plan/nodes'
import type { JSONSchema } from '../plan/standard'
import { type Dialect, isOpenApi30 } from './dialect'

// Unicode's White_Space, spelled out for the regular expression engines that lack `\p`.
const NOT_BLANK = String.raw`[^\t-\r \u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]`

const EXAMPLE_DATE = '2026-01-31T09:30:00Z'

export function describeScalar(type: ScalarType, filled: boolean, dialect: Dialect): JSONSchema {
  const string = { type: 'string', ...(filled && { pattern: NOT_BLANK }) }
  switch (type) {
    case 'any':
      return { anyOf: [string, { type: 'number' }, { type: 'boolean' }] }
    case 'string':
      return string
    case 'date':
      return describeDate(dialect)
    case 'file':
      // No JSON value is a file.
      return dialect.side === 'docs' ? { type: 'string', format: 'binary' } : { not: {} }
    default:
      return { type }
  }
}

function describeDate(dialect: Dialect): JSONSchema {
  if (dialect.side !== 'input') return { type: 'string', format: 'date-time' }
  // The `date-time` format would refuse a plain date, and a time without an offset.
  const example = isOpenApi30(dialect) ? { example: EXAMPLE_DATE } : { examples: [EXAMPLE_DATE] }
  return { type: 'string', pattern: ISO_DATE.source, ...example }
}
