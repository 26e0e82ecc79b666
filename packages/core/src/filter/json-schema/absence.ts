import { InvalidFilter } from '../../errors'
import { DEFAULTS } from '../../options/settings'
import { rootScope } from '../../report/scope'
import { Walk } from '../../report/walk'
import { applyValue } from '../interpreter/value'
import type { PlanNode } from '../plan/nodes'

/** Asks the interpreter, since only running a schema shows whether it has a default. */
export function whenAbsent(field: PlanNode): 'refused' | 'filled in' | 'left out' {
  const walk = new Walk({ ...rootScope(DEFAULTS), path: ['key'] }, 'filter')
  try {
    const value = applyValue(field, undefined, false, walk)
    if (walk.errors > 0) return 'refused'
    return value === undefined ? 'left out' : 'filled in'
  } catch (error) {
    // An async schema can't answer in time, so nothing is claimed of its key.
    if (error instanceof InvalidFilter) return 'left out'
    throw error
  }
}
