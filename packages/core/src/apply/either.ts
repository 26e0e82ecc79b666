import { EMPTY, Refused } from '../input/text-values'
import { isPlainObject, isScalar } from '../input/values'
import { type EitherNode, isRequired, type PlanNode } from '../plan/nodes'
import type { Walk } from '../report/walk'
import { isIndexed } from './list'
import { perNode } from './per-node'
import { remembered } from './remembered'
import { readLeaf } from './scalars'
import { attempt, isUsable, runsAppCode, type Trial, wantsMoreThan } from './trials'
import { applyShape, mattersWhenAbsent } from './value'
import { wrongShape } from './wrong-shape'

const optionsOf = perNode(({ options, nullable }: EitherNode): readonly PlanNode[] =>
  nullable ? options.map((option) => ({ ...option, nullable })) : options,
)

/** Takes the first alternative that fits whole, or else the first that fits with keys dropped. */
export function applyEither(node: EitherNode, value: unknown, text: boolean, walk: Walk): unknown {
  if (value === undefined) return applyAbsent(node, walk)
  if (typeof value !== 'object' || value === null) {
    return applyLeaves(node, value, text) ?? choose(node, value, text, walk)
  }
  return remembered(node, value, text, walk, choose)
}

/** The usual case, in which a scalar fits a scalar alternative and no trial is needed. */
function applyLeaves({ options }: EitherNode, value: unknown, text: boolean): unknown {
  for (const option of options) {
    if (option.kind === 'scalar' || option.kind === 'choice') {
      const read = readLeaf(option, value, text)
      if (!(read instanceof Refused)) return read === EMPTY ? undefined : read
    } else if (fitsAsSent(option, value, text)) return undefined
  }
  return undefined
}

function choose(node: EitherNode, value: unknown, text: boolean, walk: Walk): unknown {
  const { waits } = walk
  const options = optionsOf(node)
  const ranks = options.map((option) => rankOf(option, value, text))
  const trials: (Trial | undefined)[] = options.map(() => undefined)
  let best: Trial | undefined
  for (let rank = AS_SENT; rank <= RESHAPED; rank++) {
    if (rank === RESHAPED) best = trials.find((trial) => trial !== undefined && isUsable(trial))
    if (best !== undefined) break
    for (let at = 0; at < options.length; at++) {
      const option = options[at] as PlanNode
      if (ranks[at] !== rank) continue
      // What runs the app's code must run once, so it is tried in full and not merely probed.
      const trial = attempt(option, value, text, walk, walk.isProbing || !runsAppCode(option))
      if (trial.findings.isEmpty || walk.waits > waits) return trial.result
      trials[at] = trial
    }
  }
  best ??= trials.find((trial) => trial !== undefined && isUsable(trial))
  best ??= explanation(trials.filter((_, at) => ranks[at] !== RESHAPED) as Trial[], value)
  if (best === undefined) return wrongShape(node, value, walk)
  if (best.isProbe && wantsMoreThan(best.findings, walk)) {
    return applyShape(best.option, value, text, walk)
  }
  walk.findings.absorb(best.findings)
  return best.result
}

/** A list or an object that has the shape of an alternative is explained by what is wrong inside. */
function explanation(natural: readonly Trial[], value: unknown): Trial | undefined {
  if (natural.length > 1 && isScalar(value)) return undefined
  return natural.find(({ findings }) => findings.errors > 0) ?? natural.at(0)
}

/** Only a schema has anything to say about an absent key: a default, or that it is required. */
function applyAbsent(node: EitherNode, walk: Walk): unknown {
  const { waits } = walk
  let first: Trial | undefined
  for (const option of node.options) {
    if (option.kind !== 'schema' && (isRequired(option) || !mattersWhenAbsent(option))) continue
    const trial = attempt(option, undefined, false, walk, walk.isProbing)
    if (trial.findings.errors === 0 || walk.waits > waits) return trial.result
    first ??= trial
  }
  if (first !== undefined && node.need !== 'optional') walk.findings.absorb(first.findings)
  return undefined
}

// The order in which alternatives are tried. An object that fits whole stays an object, or a
// result could become a list when filtered again. Text can be read as another shape, which is last.
const AS_SENT = 0
const AS_ROWS = 1
const RESHAPED = 2

function rankOf(option: PlanNode, value: unknown, text: boolean): number {
  if (!fitsAsSent(option, value, text)) return RESHAPED
  return option.kind === 'list' && !Array.isArray(value) ? AS_ROWS : AS_SENT
}

function fitsAsSent(option: PlanNode, value: unknown, text: boolean): boolean {
  switch (option.kind) {
    case 'schema':
      return true
    case 'scalar':
    case 'choice':
      return isScalar(value)
    case 'list':
      return Array.isArray(value) || (isPlainObject(value) && isIndexed(option.item, value, text))
    case 'pipe':
      return fitsAsSent(option.first, value, text)
    case 'json':
      return isScalar(value) || fitsAsSent(option.content, value, text)
    case 'either':
      return option.options.some((inner) => fitsAsSent(inner, value, text))
    case 'object':
    case 'record':
    case 'tree':
      return isPlainObject(value)
  }
}
