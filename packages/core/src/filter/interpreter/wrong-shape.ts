import { memoize } from '../../data/memo'
import { kindOf } from '../../data/values'
import type { Expected } from '../../errors'
import { printable } from '../../format'
import type { Hint } from '../../report/findings'
import type { Walk } from '../../report/walk'
import { type ChoiceNode, firstStep, type PlanNode, type ScalarType } from '../plan/nodes'

const SCALAR_NAMES: Readonly<Record<ScalarType, string>> = {
  any: 'a scalar',
  string: 'a string',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'a boolean',
  date: 'a date',
  file: 'a file',
}

const ROWS_HINT = 'a list met an object filter; declare a list of objects as [[…]]'

interface Wording {
  readonly invalid: string
  readonly dropped: string
  readonly hint: Hint
}

/** By the kind of value sent, so that a flood of wrong values shares a few strings. */
const wordingsOf = memoize((_node: PlanNode) => new Map<string, Wording>())

/** Whether a wrong value for `node` refuses the input, or is only dropped. */
export function refuses(node: PlanNode, walk: Walk): boolean {
  return node.strict || walk.mode === 'filter'
}

export function wrongShape(node: PlanNode, value: unknown, walk: Walk): undefined {
  const kind = kindOf(value)
  const wordings = wordingsOf(node)
  let wording = wordings.get(kind)
  if (wording === undefined) {
    const cause = `must be ${expectation(node)}${node.nullable ? ' or null' : ''}, but got ${kind}`
    const advice = node.kind === 'object' && Array.isArray(value) ? ROWS_HINT : cause
    wording = { invalid: cause, dropped: `is not permitted: it ${cause}`, hint: () => advice }
    wordings.set(kind, wording)
  }
  return refuses(node, walk)
    ? walk.invalid(wording.invalid, expectedBy(node))
    : walk.drop(wording.dropped, wording.hint)
}

/** The short name of what a node takes, for `issue.expected`. */
export function expectedBy(declared: PlanNode): Expected {
  const node = firstStep(declared)
  switch (node.kind) {
    case 'scalar':
      return node.type === 'any' ? 'scalar' : node.type
    case 'choice':
      return 'oneOf'
    case 'record':
    case 'tree':
      return 'object'
    default:
      return node.kind as Expected
  }
}

function expectation(node: PlanNode): string {
  switch (node.kind) {
    case 'scalar':
      return SCALAR_NAMES[node.type]
    case 'choice':
      return listChoices(node)
    case 'list':
      return node.item.kind === 'object' ? 'a list of objects' : 'a list'
    case 'either':
      return [...new Set(node.options.map(expectation))].join(' or ')
    case 'schema':
      return 'what its schema takes'
    case 'pipe':
      return expectation(node.first)
    case 'json':
      return `JSON of ${expectation(node.content)}`
    case 'object':
    case 'record':
    case 'tree':
      return 'an object'
  }
}

export function listChoices({ values }: ChoiceNode): string {
  const show = (value: unknown): string =>
    typeof value === 'string' ? `"${printable(value)}"` : String(value)
  return `one of ${values.map(show).join(', ')}`
}
