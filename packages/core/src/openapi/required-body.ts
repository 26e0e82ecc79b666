import { NOTHING_SENT } from '../data/values'
import { InvalidFilter } from '../errors'
import { applyValue } from '../filter/interpreter/value'
import type { PartPlan } from '../http/declaration/statement'
import { DEFAULTS } from '../options/settings'
import { rootScope } from '../report/scope'
import { Walk } from '../report/walk'
import type { JSONSchema } from '../schema/standard'
import type { Input } from './inputs'

/** Whether a request without a body is refused. `schema` describes `body`. */
export function requiresBody(body: Input, schema: JSONSchema | undefined): boolean {
  return schema !== undefined && refusesNothingSent(schema) && !body.roots.every(takesNoBody)
}

/** No body reads as `{}`. */
function refusesNothingSent(schema: JSONSchema): boolean {
  const { type, required, minProperties, allOf, anyOf = schema.oneOf } = schema
  if (Array.isArray(allOf) && allOf.some(refusesNothingSent)) return true
  if (Array.isArray(anyOf) && anyOf.every(refusesNothingSent)) return true
  return (
    type === 'array' || Boolean(minProperties) || (Array.isArray(required) && required.length > 0)
  )
}

/** Asks the interpreter, as a JSON Schema doesn't say whether its root is optional. */
function takesNoBody(plan: PartPlan): boolean {
  if (plan === 'unknown' || plan.kind !== 'schema') return false
  const walk = new Walk(rootScope(DEFAULTS), 'filter')
  try {
    applyValue(plan, NOTHING_SENT, false, walk)
    return walk.errors === 0
  } catch (error) {
    // An async schema can't answer in time.
    if (error instanceof InvalidFilter) return false
    throw error
  }
}
