import type { Path } from '../../errors'
import { Findings } from '../../report/findings'
import type { Walk } from '../../report/walk'
import type { Signatures } from './signatures'
import { type Alternatives, wantsMoreThan } from './trials'

// Each alternative of an outer choice may lead to the same inner choice, which would double the
// work at every level. So an inner choice that took some work is made only once for each value.

interface Choice {
  readonly signature: number
  readonly text: boolean
  readonly depth: number
  /** None for a probe that refused, which has nothing that belongs to one place. */
  readonly path: Path | undefined
  readonly isProbe: boolean
  readonly result: unknown
  readonly findings: Findings
  readonly earlier: Choice | undefined
}

/** What a walk knows while it is inside its outermost choice. */
interface Memory {
  readonly walk: Walk
  readonly signatures: Signatures
  readonly choices: Map<object, Choice>
  made: number
}

type Choose = (alternatives: Alternatives, value: object, text: boolean, walk: Walk) => unknown

let current: Memory | undefined

export function remembered(
  alternatives: Alternatives,
  value: object,
  text: boolean,
  walk: Walk,
  choose: Choose,
): unknown {
  const outer = current
  if (outer?.walk === walk) outer.made++
  if (!alternatives.nests) return choose(alternatives, value, text, walk)
  if (outer?.walk === walk) return recall(outer, alternatives, value, text, choose)
  current = { walk, signatures: alternatives.signatures, choices: new Map(), made: 0 }
  try {
    return choose(alternatives, value, text, walk)
  } finally {
    current = outer
  }
}

function recall(
  memory: Memory,
  alternatives: Alternatives,
  value: object,
  text: boolean,
  choose: Choose,
): unknown {
  const { walk, signatures } = memory
  if (alternatives.signed?.by !== signatures) {
    alternatives.signed = { by: signatures, signature: signatures.of(alternatives.node) }
  }
  const { signature } = alternatives.signed
  const earlier = memory.choices.get(value)
  let choice = earlier
  while (choice !== undefined && !isReusable(choice, signature, text, walk)) choice = choice.earlier
  const outer = walk.findings
  if (choice !== undefined) {
    outer.absorb(choice.findings)
    return choice.result
  }

  const { made } = memory
  const { waits, isProbing: isProbe } = walk
  const findings = new Findings()
  walk.findings = findings
  const result = choose(alternatives, value, text, walk)
  walk.findings = outer
  outer.absorb(findings)
  if (memory.made - made > 0 && walk.waits === waits) {
    const depth = walk.path.length
    const path = isProbe && findings.errors > 0 ? undefined : walk.path.slice()
    memory.choices.set(value, { signature, text, depth, path, isProbe, result, findings, earlier })
  }
  return result
}

function isReusable(choice: Choice, signature: number, text: boolean, walk: Walk): boolean {
  if (choice.signature !== signature || choice.text !== text) return false
  if (choice.isProbe && wantsMoreThan(choice.findings, walk)) return false
  // Data that no parser made may hold one object in two places.
  const { path } = walk
  return (
    choice.depth === path.length && (choice.path?.every((step, at) => step === path[at]) ?? true)
  )
}
