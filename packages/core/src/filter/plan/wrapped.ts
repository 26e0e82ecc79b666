import { assertOptionsComeSecond, planList, planRecord } from './containers'
import { ANY_SCALAR, type PlanNode, STRICT } from './nodes'
import type { Planner } from './planner'
import { planChoice, planDefault, planEither, planJson, planPipe } from './value-nodes'
import type { Wrapper, WrapperKind } from './wrappers'

/** Checks a wrapper's arguments, and gives its node. */
export function planWrapper([kind, ...args]: Wrapper['call'], planner: Planner): PlanNode {
  switch (kind) {
    case 'list':
      assertOptionsComeSecond(args, planner)
      return planList(wrapped(kind, args, 2, planner), args.at(1), planner)
    case 'record':
      return planRecord(wrapped(kind, args, 2, planner), args.at(1), planner)
    case 'nullable':
      return { ...wrapped(kind, args, 1, planner), nullable: true }
    case 'required':
    case 'optional':
      return withNeed(wrapped(kind, args, 1, planner), kind, planner)
    case 'Integer':
      return { kind: 'scalar', ...STRICT, type: 'integer' }
    case 'oneOf':
      return planChoice(args, planner)
    case 'withDefault':
      return planDefault(args, planner)
    case 'either':
      return planEither(args, planner)
    case 'pipe':
      return planPipe(args, planner)
    case 'jsonField':
      return planJson(args, planner)
  }
}

/** The first of at most `most` arguments, which is any scalar if it is left out. */
function wrapped(
  kind: WrapperKind,
  args: readonly unknown[],
  most: number,
  planner: Planner,
): PlanNode {
  if (args.length > most) {
    throw planner.invalid(
      `${kind}() takes one filter; put several in brackets: ${kind}(['a', 'b'])`,
    )
  }
  // A lone `undefined` is more likely a bad import than a wish for any scalar.
  const isLeftOut = args.at(0) === undefined && args.length !== 1
  return isLeftOut ? { ...ANY_SCALAR, strict: true } : planner.inner(kind, args.at(0))
}

function withNeed(inner: PlanNode, need: 'required' | 'optional', planner: Planner): PlanNode {
  if (inner.need === 'none' || inner.need === need) return { ...inner, need }
  throw planner.invalid('a key is either required(…) or optional(…), not both')
}
