import { isBlank } from '../../data/values'
import { ISO_DATE } from '../../form/text-values'
import type { JSONSchema } from '../../schema/standard'
import type { ChoiceNode, ScalarType } from '../plan/nodes'
import { type Dialect, isOpenApi30 } from './dialect'

// Unicode's White_Space, spelled out for the regular expression engines that lack `\p`.
const NOT_BLANK = String.raw`[^\t-\r \u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]`

const SAFE_RANGE = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }

const EXAMPLE_DATE = '2026-01-31T09:30:00Z'

export function describeScalar(type: ScalarType, filled: boolean, dialect: Dialect): JSONSchema {
  const string = { type: 'string', ...(filled && { pattern: NOT_BLANK }) }
  switch (type) {
    case 'any':
      if (dialect.text) return string
      return { anyOf: [string, { type: 'number' }, { type: 'boolean' }] }
    case 'string':
      return string
    case 'date':
      return describeDate(dialect)
    case 'file':
      // No JSON value is a file.
      return dialect.side === 'docs' ? { type: 'string', format: 'binary' } : { not: {} }
    case 'integer':
      // Docs would offer the lower bound as their example.
      return dialect.side === 'docs' ? { type } : { type, ...SAFE_RANGE }
    case 'number':
    case 'boolean':
      return { type }
  }
}

export function describeChoice(listed: ChoiceNode['values'], filled: boolean): JSONSchema {
  const values = listed.filter((value) => !filled || !isBlank(value))
  if (values.length === 0) return { not: {} }
  const type = values.every(Number.isInteger) ? 'integer' : typeof values[0]
  const isMixed = values.some((value) => typeof value !== typeof values[0])
  return { ...(!isMixed && { type }), enum: values }
}

function describeDate(dialect: Dialect): JSONSchema {
  if (dialect.side !== 'input') return { type: 'string', format: 'date-time' }
  // The `date-time` format would refuse a plain date, and a time without an offset.
  const example = isOpenApi30(dialect) ? { example: EXAMPLE_DATE } : { examples: [EXAMPLE_DATE] }
  return { type: 'string', pattern: ISO_DATE.source, ...example }
}
