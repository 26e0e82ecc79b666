import { UploadedFile } from '../../data/uploaded-file'
import type { ScalarType } from './nodes'

// By name, so that another realm's `Date`, or a fake one in a test, is still `Date`.
const TYPES: ReadonlyMap<string, ScalarType> = new Map([
  ['String', 'string'],
  ['Number', 'number'],
  ['Boolean', 'boolean'],
  ['Date', 'date'],
])

/** The type that a constructor such as `Number` stands for. */
export function scalarTypeOf(value: unknown): ScalarType | undefined {
  if (value === UploadedFile) return 'file'
  if (value === Date) return 'date'
  return typeof value === 'function' ? TYPES.get(value.name) : undefined
}
