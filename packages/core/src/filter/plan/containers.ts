import { own } from '../../data/keys'
import { isPlainObject } from '../../data/values'
import { isPattern, stateless } from '../../options/check'
import { type ListNode, type PlanNode, type RecordNode, STRICT } from './nodes'
import type { Planner } from './planner'

const MALFORMED = Symbol('malformed')

export function planList(item: PlanNode, options: unknown, planner: Planner): ListNode {
  const separator = onlyOption(options, 'separator')
  if (separator === MALFORMED) {
    throw planner.invalid(
      "list() takes one filter; put several in brackets: list(['a', 'b']). Its options must look like { separator: ',' }",
    )
  }
  if (separator !== undefined && (typeof separator !== 'string' || separator === '')) {
    throw planner.invalid("the separator of list() must be a string that is not empty, such as ','")
  }
  if (separator !== undefined && !fitsInText(item)) {
    throw planner.invalid(
      'a separator splits text, so the items must be values such as String or Integer, not objects, files or JSON',
    )
  }
  return { kind: 'list', ...STRICT, item, separator }
}

/** Alone, `{ separator: ',' }` would be read as an object whose `separator` has the field `,`. */
export function assertOptionsComeSecond(args: readonly unknown[], planner: Planner): void {
  const separator = onlyOption(args.at(0), 'separator')
  if (typeof separator === 'string' && /^[\s,;:|]+$/.test(separator)) {
    throw planner.invalid("its items come first; write list(String, { separator: ',' })")
  }
}

export function planRecord(value: PlanNode, options: unknown, planner: Planner): RecordNode {
  const keys = onlyOption(options, 'keys')
  if (keys !== undefined && !isPattern(keys)) {
    throw planner.invalid('the options of record() must look like { keys: /^[a-z]+$/ }')
  }
  return { kind: 'record', ...STRICT, value, keys: keys && stateless(keys) }
}

function onlyOption(options: unknown, name: string): unknown {
  if (options === undefined) return undefined
  const isKnown = isPlainObject(options) && Object.keys(options).every((key) => key === name)
  return isKnown ? own(options, name) : MALFORMED
}

/** Whether a piece of split text can be such an item. */
function fitsInText(node: PlanNode): boolean {
  switch (node.kind) {
    case 'scalar':
      return node.type !== 'file'
    case 'choice':
    case 'schema':
      return true
    case 'list':
      return fitsInText(node.item)
    case 'pipe':
      return fitsInText(node.first)
    case 'either':
      return node.options.some(fitsInText)
    case 'object':
    case 'record':
    case 'tree':
    case 'json':
      return false
  }
}
