import type { PlanNode } from '../filter/plan/nodes'
import type { PartName } from '../http/declaration/plan'
import {
  isChoices,
  type PartPlan,
  possiblePlans,
  type Statement,
} from '../http/declaration/statement'
import type { Source } from '../options/options'
import type { Settings } from '../options/settings'
import { AGAIN, ANY_KEY, ANYTHING, ITEM, type Step, settablePaths } from '../schema/settable-paths'
import { UNKNOWN } from './paths'

/** A key of a record that has `keys`. */
const MATCHING_KEY = Symbol('matching key')
/** Ends a path below which the keys can't be seen. */
export const UNSEEN = Symbol('unseen')

/** The way to a value that a client can set. */
export type Steps = readonly (Step | typeof MATCHING_KEY | typeof UNSEEN)[]

const SPELLINGS = new Map<unknown, string>([
  [ITEM, ''],
  [ANY_KEY, '*'],
  [MATCHING_KEY, '*'],
  [ANYTHING, '**'],
  [AGAIN, '...'],
  [UNSEEN, UNKNOWN],
])

/** The paths that declarations let a client set in the query and the body, as a form spells them. */
export function permitsOf(statements: readonly Statement[]): string[] {
  return namesOf(
    statements.flatMap((statement) => [
      ...ownPaths(statement, 'query'),
      ...ownPaths(statement, 'body'),
      ...(statement.merged ? pathsOf(statement.merged) : []),
    ]),
  )
}

export type PermitsByPart = Record<PartName, string[]>

/** The same for each part. `pattern` is the route's, whose parameters are all that its path has. */
export function permitsByPart(
  statements: readonly Statement[],
  settings: Settings,
  pattern: string,
): PermitsByPart {
  const pathsIn = (source: Source): Steps[] =>
    statements.flatMap((statement) => pathsInPart(statement, source, settings))
  const parameters: readonly unknown[] = pattern.match(/(?<=[:*]"?)[$\p{ID_Continue}]+/gu) ?? []
  const inPath = statements.flatMap((statement) =>
    pathsInPart(statement, 'path', settings).filter(
      ([key]) => !statement.merged || pattern.includes(UNKNOWN) || parameters.includes(key),
    ),
  )
  return {
    params: namesOf(inPath),
    query: namesOf(pathsIn('query')),
    body: namesOf(pathsIn('body')),
  }
}

/** What a declaration lets a client set in one part. `permit(…)` does so in each of its `sources`. */
export function pathsInPart(statement: Statement, source: Source, app: Settings): Steps[] {
  const { merged, options } = statement
  if (merged === undefined) return ownPaths(statement, source)
  return options.over(app).sources.includes(source) ? pathsOf(merged) : []
}

function ownPaths({ parts, paths }: Statement, source: Source): Steps[] {
  const plan = parts[source]
  return paths?.[source]?.map((steps) => steps ?? [UNSEEN]) ?? (plan ? pathsOfPlan(plan) : [])
}

export type ChoicesByPart = { [Part in PartName]?: Record<string, string[]> }

/** What each choice permits, in the parts that have a `choose(…)`. Nothing if none has. */
export function choicesOf(statements: readonly Statement[]): ChoicesByPart | undefined {
  let choices: ChoicesByPart | undefined
  for (const part of ['params', 'query', 'body'] as const) {
    const byName = new Map<string, string[]>()
    const plans = statements.map(({ parts }) => parts[part === 'params' ? 'path' : part])
    for (const [name, plan] of plans.filter(isChoices).flatMap((found) => [...found.plans])) {
      byName.set(name, [...new Set([...(byName.get(name) ?? []), ...namesOf(pathsOfPlan(plan))])])
    }
    if (byName.size > 0) choices = { ...choices, [part]: Object.fromEntries(byName) }
  }
  return choices
}

export function pathsOfPlan(plan: PartPlan): Steps[] {
  return possiblePlans(plan).flatMap((root) => (root === 'unknown' ? [[UNSEEN]] : pathsOf(root)))
}

/** As a form spells them, each once. */
export function namesOf(paths: readonly Steps[]): string[] {
  const names = paths
    .filter((steps) => steps.length > 0)
    .map((steps) => steps.map((step) => SPELLINGS.get(step) ?? String(step)))
    .map(([first, ...rest]) => (first || '[]') + rest.map((step) => `[${step}]`).join(''))
  return [...new Set(names)]
}

function pathsOf(node: PlanNode): Steps[] {
  switch (node.kind) {
    case 'scalar':
    case 'choice':
      return [[]]
    case 'tree':
      return [[ANYTHING]]
    case 'object': {
      const named = [...node.fields].flatMap(([key, field]) => below(key, field))
      if (node.rest) return [...named, ...pathsOf(node.rest)]
      return named.length === 0 ? [[]] : named
    }
    case 'list':
      return below(ITEM, node.item)
    case 'record':
      return below(node.keys ? MATCHING_KEY : ANY_KEY, node.value)
    case 'either':
      return node.options.flatMap(pathsOf)
    case 'pipe':
      return pathsOf(node.first)
    case 'json':
      return pathsOf(node.content)
    case 'schema':
      return [...(settablePaths(node.schema) ?? [[], [UNSEEN]])]
  }
}

function below(step: Steps[number], node: PlanNode): Steps[] {
  return pathsOf(node).map((steps) => [step, ...steps])
}
