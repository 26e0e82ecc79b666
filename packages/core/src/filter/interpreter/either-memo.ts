import type { Path } from '../../errors'
import { Findings } from '../../report/findings'
import type { Walk } from '../../report/walk'
import type { Alternatives, Signatures } from './alternatives'

// In nested `either`s, each outer alternative may try the same inner `either` on the same value,
// which would double the work at every level. So the inner results are memoized.

interface Choice {
  readonly signature: number
  readonly text: boolean
  readonly depth: number
  /** Left out for a failed probe, which has no result or issue that depends on the path. */
  readonly path: Path | undefined
  readonly isProbe: boolean
  readonly result: unknown
  readonly findings: Findings
  readonly earlier: Choice | undefined
}

/** It lasts while a walk is inside its outermost `either`. */
interface Memo {
  readonly walk: Walk
  readonly signatures: Signatures
  readonly choices: Map<object, Choice>
  /** How many `either`s have been entered. One that entered no other is too cheap to memoize. */
  entered: number
}

type Choose = (alternatives: Alternatives, value: object, text: boolean, walk: Walk) => unknown

// A schema may start another walk inside this one, so each use checks whose memo this is.
let current: Memo | undefined

export function memoized(
  alternatives: Alternatives,
  value: object,
  text: boolean,
  walk: Walk,
  choose: Choose,
): unknown {
  const outer = current
  if (outer?.walk === walk) outer.entered++
  if (!alternatives.nests) return choose(alternatives, value, text, walk)
  if (outer?.walk === walk) return lookUp(outer, alternatives, value, text, choose)
  current = { walk, signatures: alternatives.signatures, choices: new Map(), entered: 0 }
  try {
    return choose(alternatives, value, text, walk)
  } finally {
    current = outer
  }
}

function lookUp(
  memo: Memo,
  alternatives: Alternatives,
  value: object,
  text: boolean,
  choose: Choose,
): unknown {
  const { walk, signatures } = memo
  const signature = signatures.of(alternatives.node)
  const earlier = memo.choices.get(value)
  let choice = earlier
  while (choice !== undefined && !isReusable(choice, signature, text, walk)) choice = choice.earlier
  const outer = walk.findings
  if (choice !== undefined) {
    outer.addAll(choice.findings)
    return choice.result
  }

  const { entered } = memo
  const { waits, isProbing: isProbe } = walk
  const findings = new Findings()
  walk.findings = findings
  const result = choose(alternatives, value, text, walk)
  walk.findings = outer
  outer.addAll(findings)
  if (memo.entered - entered > 0 && walk.waits === waits) {
    const depth = walk.path.length
    const path = isProbe && findings.errors > 0 ? undefined : walk.path.slice()
    memo.choices.set(value, { signature, text, depth, path, isProbe, result, findings, earlier })
  }
  return result
}

function isReusable(choice: Choice, signature: number, text: boolean, walk: Walk): boolean {
  if (choice.signature !== signature || choice.text !== text) return false
  if (choice.isProbe && needsDetails(choice.findings, walk)) return false
  // Data that the app has built may hold the same object at two paths.
  const { path } = walk
  return (
    choice.depth === path.length && (choice.path?.every((step, at) => step === path[at]) ?? true)
  )
}

/**
 * A probe only counts its findings. This tells whether it must be run again to get their details.
 */
export function needsDetails(counted: Findings, walk: Walk): boolean {
  if (walk.isProbing || counted.isEmpty) return false
  return walk.reportsDrops || (counted.errors > 0 && !walk.isFull)
}
