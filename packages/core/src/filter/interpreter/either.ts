import { isPlainObject, isScalar } from '../../data/values'
import type { Walk } from '../../report/walk'
import type { EitherNode, PlanNode } from '../plan/nodes'
import { isIndexed } from './list'
import { remembered } from './remembered'
import {
  type Alternatives,
  alternativesOf,
  attempt,
  isUsable,
  type Trial,
  wantsMoreThan,
} from './trials'
import { applyShape } from './value'
import { wrongShape } from './wrong-shape'

/** Takes the first alternative that fits whole, or else the first that fits with keys dropped. */
export function applyEither(node: EitherNode, value: unknown, text: boolean, walk: Walk): unknown {
  if (value === undefined) return applyAbsent(node, walk)
  if (typeof value !== 'object' || value === null) {
    const { errors, waits } = walk
    const result = choose(alternativesOf(node), value, text, walk)
    // Empty text that an alternative took for absent is absent for the schemas among them too.
    const isEmpty = text && result === undefined && walk.errors === errors && walk.waits === waits
    return isEmpty && node.fallback === undefined && !node.partial
      ? applyAbsent(node, walk)
      : result
  }
  return remembered(alternativesOf(node), value, text, walk, choose)
}

function choose(alternatives: Alternatives, value: unknown, text: boolean, walk: Walk): unknown {
  const { node, options } = alternatives
  const { waits } = walk
  // Of the alternatives that have the value's shape, the first declared that is usable or refuses.
  let usable: Trial | undefined
  let refusing: Trial | undefined
  let reshaped: Trial | undefined
  let natural = 0
  let untried = options.length
  for (let rank = AS_SENT; untried > 0 && rank <= (usable ? AS_ROWS : RESHAPED); rank++) {
    for (const option of options) {
      if (rankOf(option.node, value, text) !== rank) continue
      untried--
      const trial = attempt(option, value, text, walk)
      if (trial.findings.isEmpty || walk.waits > waits) return trial.result
      if (rank === RESHAPED) {
        if (isUsable(trial)) reshaped ??= trial
      } else {
        natural++
        if (isUsable(trial)) usable = earlier(usable, trial)
        else refusing = graver(refusing, trial)
      }
    }
  }
  // A list or an object that has the shape of an alternative is explained by what is wrong inside.
  const best = usable ?? reshaped ?? (natural > 1 && isScalar(value) ? undefined : refusing)
  if (best === undefined) return wrongShape(node, value, walk)
  if (best.isProbe && wantsMoreThan(best.findings, walk)) {
    return applyShape(best.option.node, value, text, walk)
  }
  walk.findings.absorb(best.findings)
  return best.result
}

function earlier(held: Trial | undefined, trial: Trial): Trial {
  return held !== undefined && held.option.position < trial.option.position ? held : trial
}

function graver(held: Trial | undefined, trial: Trial): Trial {
  const refuses = trial.findings.errors > 0
  if (held === undefined || refuses === held.findings.errors > 0) return earlier(held, trial)
  return refuses ? trial : held
}

/** Only a schema has anything to say about an absent key: a default, or that it is required. */
function applyAbsent(node: EitherNode, walk: Walk): unknown {
  const { waits } = walk
  let first: Trial | undefined
  for (const option of alternativesOf(node).options) {
    if (!speaksOfAbsence(option.node)) continue
    const trial = attempt(option, undefined, false, walk)
    if (trial.findings.errors === 0 || walk.waits > waits) return trial.result
    first ??= trial
  }
  if (first !== undefined && node.need !== 'optional') walk.findings.absorb(first.findings)
  return undefined
}

function speaksOfAbsence(option: PlanNode): boolean {
  if (option.partial) return false
  if (option.kind === 'pipe') return option.first.kind === 'schema'
  return option.kind === 'either' ? option.options.some(speaksOfAbsence) : option.kind === 'schema'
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
