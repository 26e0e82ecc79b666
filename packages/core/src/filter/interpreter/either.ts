import { isBranch, isPlainObject, isScalar } from '../../data/values'
import { Findings } from '../../report/findings'
import type { Walk } from '../../report/walk'
import type { EitherNode, PlanNode } from '../plan/nodes'
import { type Alternatives, alternativesOf, type Option } from './alternatives'
import { memoized, needsDetails } from './either-memo'
import { isIndexed } from './list'
import { applyShape } from './value'
import { wrongShape } from './wrong-shape'

/** Takes the first alternative that fits whole, or else the first that fits with keys dropped. */
export function applyEither(node: EitherNode, value: unknown, text: boolean, walk: Walk): unknown {
  if (value === undefined) return applyAbsent(node, walk)
  if (typeof value !== 'object' || value === null) {
    const { errors, waits } = walk
    const result = choose(alternativesOf(node), value, text, walk)
    // If an alternative treated empty text as absent, a schema among them may still have a default.
    const isEmpty = text && result === undefined && walk.errors === errors && walk.waits === waits
    return isEmpty && node.fallback === undefined && !node.partial
      ? applyAbsent(node, walk)
      : result
  }
  return memoized(alternativesOf(node), value, text, walk, choose)
}

function choose(alternatives: Alternatives, value: unknown, text: boolean, walk: Walk): unknown {
  const { node, options } = alternatives
  const { waits } = walk
  // The best trials so far: of the alternatives with the value's shape, the first that gave a
  // result and the first that gave none; and of those with another shape, the first that gave a
  // result.
  let usable: Trial | undefined
  let refusing: Trial | undefined
  let reshaped: Trial | undefined
  let sameShape = 0
  let untried = options.length
  for (let rank = AS_SENT; untried > 0 && rank <= (usable ? AS_LOOSE_ROWS : RESHAPED); rank++) {
    for (const option of options) {
      if (rankOf(option.node, value, text) !== rank) continue
      untried--
      const trial = tryOption(option, value, text, walk)
      if (walk.waits > waits) return trial.result
      if (trial.findings.isEmpty) {
        return rank === AS_LOOSE_ROWS
          ? settled(alternatives, option, trial.result, walk)
          : trial.result
      }
      if (rank > AS_ROWS) {
        if (isUsable(trial)) reshaped ??= trial
      } else {
        sameShape++
        if (isUsable(trial)) usable = earlier(usable, trial)
        else refusing = moreSerious(refusing, trial)
      }
    }
  }
  // If all failed, report the issues of one that has the right shape. For a scalar that several
  // alternatives refused, `wrongShape` says more, as it lists them all.
  const best = usable ?? reshaped ?? (sameShape > 1 && isScalar(value) ? undefined : refusing)
  if (best === undefined) return wrongShape(node, value, walk)
  if (best.isProbe && needsDetails(best.findings, walk)) {
    return settled(alternatives, best.option, applyShape(best.option.node, value, text, walk), walk)
  }
  walk.findings.addAll(best.findings)
  return settled(alternatives, best.option, best.result, walk)
}

/**
 * What one alternative has left of a value may now fit an earlier one. That one's defaults are
 * filled in at once, or they would appear only when the result is filtered again.
 */
function settled(
  { options, hasDefault }: Alternatives,
  chosen: Option,
  result: unknown,
  walk: Walk,
): unknown {
  if (!hasDefault || chosen.hasSchema || !isBranch(result)) return result
  for (const option of options) {
    if (option.hasSchema || rankOf(option.node, result, false) !== AS_SENT) continue
    if (option === chosen) break
    const trial = tryOption(option, result, false, walk)
    if (trial.findings.isEmpty) return trial.result
  }
  return result
}

function earlier(best: Trial | undefined, trial: Trial): Trial {
  return best !== undefined && best.option.position < trial.option.position ? best : trial
}

/** Prefers the trial with errors to one that only dropped the value, and then the earlier one. */
function moreSerious(best: Trial | undefined, trial: Trial): Trial {
  const refuses = trial.findings.errors > 0
  if (best === undefined || refuses === best.findings.errors > 0) return earlier(best, trial)
  return refuses ? trial : best
}

/** Asks the schemas among the alternatives, as only they can default or require an absent key. */
function applyAbsent(node: EitherNode, walk: Walk): unknown {
  const { waits } = walk
  let first: Trial | undefined
  for (const option of alternativesOf(node).options) {
    if (!handlesAbsence(option.node)) continue
    const trial = tryOption(option, undefined, false, walk)
    if (trial.findings.errors === 0 || walk.waits > waits) return trial.result
    first ??= trial
  }
  if (first !== undefined && node.need !== 'optional') walk.findings.addAll(first.findings)
  return undefined
}

function handlesAbsence(option: PlanNode): boolean {
  if (option.partial) return false
  if (option.kind === 'pipe') return option.first.kind === 'schema'
  return option.kind === 'either' ? option.options.some(handlesAbsence) : option.kind === 'schema'
}

// The order in which alternatives are tried: those with the value's own shape, then lists that read
// `{ 0: …, 1: … }` as rows, then `permit`'s objects that read a list as rows, then any that text
// could be converted to. The first three are all tried before keys are dropped, as each may have
// made the value, and filtering a result again must not change it.
const AS_SENT = 0
const AS_ROWS = 1
const AS_LOOSE_ROWS = 2
const RESHAPED = 3

function rankOf(option: PlanNode, value: unknown, text: boolean): number {
  if (option.kind === 'object' && option.loose && Array.isArray(value)) return AS_LOOSE_ROWS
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

/** What one alternative made of a value, kept apart from the walk's own findings. */
export interface Trial {
  readonly option: Option
  readonly result: unknown
  readonly findings: Findings
  readonly isProbe: boolean
}

/** A schema must run only once, so an alternative that has one is applied in full, not probed. */
function tryOption(option: Option, value: unknown, text: boolean, walk: Walk): Trial {
  const { findings: outer, isProbing } = walk
  const findings = new Findings()
  const isProbe = !option.hasSchema
  walk.findings = findings
  walk.isProbing = isProbe
  const result = applyShape(option.node, value, text, walk)
  walk.findings = outer
  walk.isProbing = isProbing
  return { option, result: findings.errors > 0 ? undefined : result, findings, isProbe }
}

function isUsable({ result }: Trial): boolean {
  return result !== undefined
}
