import { fromEntries } from '../../data/keys'
import { isBytes, isDate } from '../../data/platform'
import { isPlainObject, kindOf } from '../../data/values'
import { InvalidFilter, type Path } from '../../errors'

const DEEPEST = 100

/** A deep copy, dates and bytes included, so that changing one result doesn't change the next. */
export function copyOfDefault(value: unknown, path: Path = [], depth = 0): unknown {
  if (depth > DEEPEST)
    throw new InvalidFilter('its default holds itself, or is nested too deeply', path)
  if (Object(value) !== value) return value
  const copy = (inner: unknown): unknown => copyOfDefault(inner, path, depth + 1)
  if (Array.isArray(value)) return value.map(copy)
  if (isPlainObject(value)) {
    return fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]))
  }
  if (isDate(value)) return new Date(value.getTime())
  if (isBytes(value)) return Uint8Array.prototype.slice.call(value)
  throw new InvalidFilter(
    `its default must be data that can be copied, not ${kindOf(value)}; to compute one, use a schema's own default`,
    path,
  )
}
