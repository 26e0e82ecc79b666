import { isKey, keyName, own } from '../data/keys'
import { isPlainObject } from '../data/values'
import type { Path } from '../errors'
import type { Walk } from '../report/walk'
import type { StandardIssue } from './standard'

/** For each list whose items have moved in conversion, the index under which each was sent. */
export type Positions = ReadonlyMap<unknown, Path>

/** Turns a schema's issues about `value` into findings. `outer` is the object that held it. */
export function addIssues(
  issues: readonly StandardIssue[],
  value: unknown,
  positions: Positions | undefined,
  walk: Walk,
  outer: object | undefined,
): void {
  if (issues.length === 0) {
    if (value === undefined) walk.missing(outer)
    else walk.invalid('is invalid', 'schema')
  }
  const { path } = walk
  const depth = path.length
  for (const issue of issues) {
    let holder: unknown
    let held = value
    for (const step of stepsOf(issue)) {
      holder = held
      held = own(Object(holder), `${step}`)
      path.push(positions?.get(holder)?.[step as number] ?? step)
    }
    if (value === undefined) walk.missing(outer, issue)
    else if (held === undefined && isPlainObject(holder)) walk.missing(holder, issue)
    else walk.invalid('is invalid', 'schema', issue)
    path.length = depth
    if (walk.wantsOnlyDrops) return
  }
}

/** The issue's path as far as it holds keys. A step into a `Map` or a `Set` may be any value. */
export function stepsOf(issue: StandardIssue): Path {
  const steps: (string | number)[] = []
  for (const step of issue.path ?? []) {
    const key = isKey(step) ? step : step?.key
    if (!isKey(key)) break
    steps.push(typeof key === 'number' ? key : keyName(key))
  }
  return steps
}

/** A schema's issues, arranged by the place in the data that each is about. */
export interface IssueTree {
  /** The issues about the value at this place. */
  readonly own: StandardIssue[]
  readonly below: Map<string, IssueTree>
}

export function issueTree(issues: readonly StandardIssue[]): IssueTree {
  const root: IssueTree = { own: [], below: new Map() }
  for (const issue of issues) {
    let tree = root
    for (const step of stepsOf(issue)) {
      const next = tree.below.get(`${step}`) ?? { own: [], below: new Map() }
      tree.below.set(`${step}`, next)
      tree = next
    }
    tree.own.push(issue)
  }
  return root
}

/** Whether, by Zod's codes, the value had the wrong type, rather than being out of range or `NaN`. */
export function hasTypeIssue(tree: IssueTree | undefined): boolean {
  return (tree?.own ?? []).some((issue) => {
    const { code, received } = issue as { code?: unknown; received?: unknown }
    if (code === 'invalid_type') return received === undefined
    return code === 'invalid_value' || code === 'invalid_union'
  })
}
