import { kindOf } from '../input/values'
import type { Mode, PlanNode, ScalarType } from '../plan/nodes'
import type { Scope } from '../report/scope'
import { Trail } from '../report/trail'

const SCALAR_NAMES: Readonly<Record<ScalarType, string>> = {
  any: 'a scalar',
  string: 'a string',
  number: 'a number',
  boolean: 'a boolean',
  date: 'a date',
  file: 'a file',
}

const ROWS_HINT = (): string => 'a list met an object filter; declare a list of objects as [[…]]'

/** A trail that follows a plan. */
export class Walk extends Trail {
  readonly mode: Mode
  /** A `Params` takes a symbol for the key that it describes. Plain input has no such keys. */
  readonly namesSymbols: boolean

  constructor(scope: Scope, mode: Mode, namesSymbols = mode !== 'filter') {
    super(scope)
    this.mode = mode
    this.namesSymbols = namesSymbols
  }

  /** Whether a wrong value for `node` refuses the input, or is only dropped. */
  refuses(node: PlanNode): boolean {
    return node.strict || this.mode === 'filter'
  }

  wrongShape(node: PlanNode, value: unknown): undefined {
    const cause = `must be ${expectation(node)}${node.nullable ? ' or null' : ''}, but got ${kindOf(value)}`
    if (this.refuses(node)) return this.invalid(cause)
    const rows = node.kind === 'object' && Array.isArray(value)
    return this.drop(`is not permitted: it ${cause}`, rows ? ROWS_HINT : () => cause)
  }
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
