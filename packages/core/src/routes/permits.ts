import type { PlanNode } from '../filter/plan/nodes'
import type { PartName } from '../http/declaration/plan'
import {
  isChoices,
  type PartPlan,
  possiblePlans,
  type Statement,
} from '../http/declaration/statement'
import { AGAIN, ANY_KEY, ANYTHING, ITEM, type Step, settablePaths } from '../schema/settable-paths'
import { UNKNOWN } from './paths'

type Steps = readonly string[]

const ITEM_STEP = ''
const ANY_KEY_STEP = '*'
const ANYTHING_STEP = '**'

const SPELLINGS = new Map<unknown, string>([
  [ITEM, ITEM_STEP],
  [ANY_KEY, ANY_KEY_STEP],
  [ANYTHING, ANYTHING_STEP],
  [AGAIN, '...'],
])

/** The paths that a declaration lets a client set in the query and the body, as a form spells them. */
export function permitsOf({ parts, merged, paths }: Statement): string[] {
  if (paths) return namesOf(paths.map((steps) => (steps ? spelled(steps) : [UNKNOWN])))
  return [parts.query, parts.body, merged].flatMap((plan) => (plan ? permitsOfPlan(plan) : []))
}

export type ChoicesByPart = { [Part in PartName]?: Record<string, string[]> }

/** What each choice permits, in the parts that have a `choose(…)`. Nothing if none has. */
export function choicesOf(statements: readonly Statement[]): ChoicesByPart | undefined {
  let choices: ChoicesByPart | undefined
  for (const part of ['params', 'query', 'body'] as const) {
    const byName = new Map<string, string[]>()
    const plans = statements.map(({ parts }) => parts[part === 'params' ? 'path' : part])
    for (const [name, plan] of plans.filter(isChoices).flatMap((found) => [...found.plans])) {
      byName.set(name, [...new Set([...(byName.get(name) ?? []), ...permitsOfPlan(plan)])])
    }
    if (byName.size > 0) choices = { ...choices, [part]: Object.fromEntries(byName) }
  }
  return choices
}

function permitsOfPlan(plan: PartPlan): string[] {
  return namesOf(
    possiblePlans(plan).flatMap((root) => (root === 'unknown' ? [[UNKNOWN]] : pathsOf(root))),
  )
}

function namesOf(paths: readonly Steps[]): string[] {
  return paths
    .filter((steps) => steps.length > 0)
    .map(([first, ...rest]) => (first || '[]') + rest.map((step) => `[${step}]`).join(''))
}

function pathsOf(node: PlanNode): Steps[] {
  switch (node.kind) {
    case 'scalar':
    case 'choice':
      return [[]]
    case 'tree':
      return [[ANYTHING_STEP]]
    case 'object':
      if (node.fields.size === 0) return [[]]
      return [...node.fields].flatMap(([key, field]) => below(key, field))
    case 'list':
      return below(ITEM_STEP, node.item)
    case 'record':
      return below(ANY_KEY_STEP, node.value)
    case 'either':
      return node.options.flatMap(pathsOf)
    case 'pipe':
      return pathsOf(node.first)
    case 'json':
      return pathsOf(node.content)
    case 'schema': {
      const paths = settablePaths(node.schema, node.whole === true) ?? [[], [UNKNOWN]]
      return paths.map(spelled)
    }
  }
}

function spelled(steps: readonly Step[]): Steps {
  return steps.map((step) => SPELLINGS.get(step) ?? String(step))
}

function below(step: string, node: PlanNode): Steps[] {
  return pathsOf(node).map((steps) => [step, ...steps])
}
