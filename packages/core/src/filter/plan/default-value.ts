import { fromEntries } from '../../data/keys'
import { isBytes, isDate } from '../../data/platform'
import { isPlainObject, kindOf } from '../../data/values'
import type { Planner } from './planner'

const DEEPEST = 100

/** A default as it is at declaration, which must be data that each result can get a copy of. */
export function copyOfDefault(value: unknown, planner: Planner, depth = 0): unknown {
  if (depth > DEEPEST) throw planner.invalid('its default holds itself, or is nested too deeply')
  if (Object(value) !== value) return value
  const copy = (inner: unknown): unknown => copyOfDefault(inner, planner, depth + 1)
  if (Array.isArray(value)) return value.map(copy)
  if (isPlainObject(value)) {
    return fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]))
  }
  if (isDate(value)) return new Date(value.getTime())
  if (isBytes(value)) return Uint8Array.prototype.slice.call(value)
  throw planner.invalid(
    `its default must be data that can be copied, not ${kindOf(value)}; to compute one, use a schema's own default`,
  )
}
