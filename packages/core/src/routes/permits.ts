import type { PlanNode } from '../filter/plan/nodes'
import type { Statement } from '../http/declaration/statement'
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
  const all =
    paths?.map((steps) => (steps ? spelled(steps) : [UNKNOWN])) ??
    [parts.query, parts.body, merged].flatMap((root) =>
      root === 'unknown' ? [[UNKNOWN]] : root ? pathsOf(root) : [],
    )
  return all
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
