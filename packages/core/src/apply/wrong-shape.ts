import { kindOf } from '../input/values'
import type { PlanNode, ScalarType } from '../plan/nodes'
import type { Walk } from '../report/walk'

const SCALAR_NAMES: Readonly<Record<ScalarType, string>> = {
  any: 'a scalar',
  string: 'a string',
  number: 'a number',
  boolean: 'a boolean',
  date: 'a date',
  file: 'a file',
}

const ROWS_HINT = (): string => 'a list met an object filter; declare a list of objects as [[…]]'

/** Whether a wrong value for `node` refuses the input, or is only dropped. */
export function refuses(node: PlanNode, walk: Walk): boolean {
  return node.strict || walk.mode === 'filter'
}

export function wrongShape(node: PlanNode, value: unknown, walk: Walk): undefined {
  const cause = `must be ${expectation(node)}${node.nullable ? ' or null' : ''}, but got ${kindOf(value)}`
  if (refuses(node, walk)) return walk.invalid(cause)
  const rows = node.kind === 'object' && Array.isArray(value)
  return walk.drop(`is not permitted: it ${cause}`, rows ? ROWS_HINT : () => cause)
}

function expectation(node: PlanNode): string {
  switch (node.kind) {
    case 'scalar':
      return SCALAR_NAMES[node.type]
    case 'list':
      return node.item.kind === 'object' ? 'a list of objects' : 'a list'
    case 'either':
      return [...new Set(node.options.map(expectation))].join(' or ')
    case 'schema':
      return 'what its schema takes'
    default:
      return 'an object'
  }
}
