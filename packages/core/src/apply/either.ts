import { isPlainObject, isScalar } from '../input/values'
import type { EitherNode, PlanNode } from '../plan/nodes'
import type { Finding } from '../report/finding'
import type { Walk } from '../report/walk'
import { isIndexed } from './list'
import { applyShape } from './value'
import { wrongShape } from './wrong-shape'

interface Trial {
  readonly result: unknown
  readonly findings: readonly Finding[]
  readonly errors: number
}

/** Takes the first alternative that fits whole, or else the first that fits with keys dropped. */
export function applyEither(node: EitherNode, value: unknown, text: boolean, walk: Walk): unknown {
  if (value === undefined) return applyAbsent(node, walk)
  // Text can be read as another shape, so the alternatives that need no such reading go first.
  const natural = node.options.filter((option) => fitsAsSent(option, value, text))
  // An object that fits whole stays an object, or a result could become a list when filtered again.
  const unchanged = natural.filter(({ kind }) => kind !== 'list' || Array.isArray(value))
  const trials = new Map<PlanNode, Trial>()
  for (const option of new Set([...unchanged, ...natural, ...node.options])) {
    const trial = attempt(node.nullable ? { ...option, nullable: true } : option, value, text, walk)
    if (trial.findings.length === 0) return trial.result
    trials.set(option, trial)
    if (trials.size === natural.length && [...trials.values()].some(isUsable)) break
  }
  const asDeclared = natural.map((option) => trials.get(option) as Trial)
  const best = [...asDeclared, ...trials.values()].find(isUsable) ?? explanation(asDeclared, value)
  if (best === undefined) return wrongShape(node, value, walk)
  for (const found of best.findings) walk.add(found)
  return best.result
}

/** A list or an object that has the shape of an alternative is explained by what is wrong inside. */
function explanation(natural: readonly Trial[], value: unknown): Trial | undefined {
  if (natural.length > 1 && isScalar(value)) return undefined
  return natural.find(({ errors }) => errors > 0) ?? natural.at(0)
}

/** Only a schema has anything to say about an absent key: a default, or that it is required. */
function applyAbsent(node: EitherNode, walk: Walk): unknown {
  const trials = node.options
    .filter((option) => option.kind === 'schema')
    .map((option) => attempt(option, undefined, false, walk))
  const passed = trials.find(({ errors }) => errors === 0)
  if (passed !== undefined || node.need === 'optional') return passed?.result
  for (const found of trials[0]?.findings ?? []) walk.add(found)
  return undefined
}

function attempt(option: PlanNode, value: unknown, text: boolean, walk: Walk): Trial {
  const { findings, errors } = walk
  walk.findings = []
  walk.errors = 0
  const result = applyShape(option, value, text, walk)
  const trial = { result, findings: walk.findings, errors: walk.errors }
  walk.findings = findings
  walk.errors = errors
  return trial
}

function isUsable({ result, errors }: Trial): boolean {
  return errors === 0 && result !== undefined
}

function fitsAsSent(option: PlanNode, value: unknown, text: boolean): boolean {
  if (option.kind === 'schema') return true
  if (option.kind === 'scalar') return isScalar(value)
  if (option.kind !== 'list') return isPlainObject(value)
  return Array.isArray(value) || (isPlainObject(value) && isIndexed(option.item, value, text))
}
