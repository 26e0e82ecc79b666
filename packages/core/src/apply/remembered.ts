import type { Path } from '../errors/issue'
import { childrenOf, type EitherNode, type PlanNode } from '../plan/nodes'
import { Findings } from '../report/findings'
import type { Walk } from '../report/walk'
import { perNode } from './per-node'
import { Signatures } from './signatures'
import { wantsMoreThan } from './trials'

// Each alternative of an outer choice may lead to the same inner choice, which would double the
// work at every level. So an inner choice that took some work is made only once for each value.

interface Choice {
  readonly signature: number
  readonly text: boolean
  readonly path: Path
  readonly isProbe: boolean
  readonly result: unknown
  readonly findings: Findings
  readonly earlier: Choice | undefined
}

/** What a walk knows while it is inside its outermost choice. */
interface Memory {
  readonly signatures: Signatures
  readonly choices: Map<object, Choice>
  made: number
}

type Choose = (node: EitherNode, value: object, text: boolean, walk: Walk) => unknown

const memories = new WeakMap<Walk, Memory>()
const signaturesBelow = perNode((_outermost: EitherNode) => new Signatures())
const holdsEither: (node: PlanNode) => boolean = perNode((node: PlanNode) =>
  childrenOf(node).some((child) => child.kind === 'either' || holdsEither(child)),
)

export function remembered(
  node: EitherNode,
  value: object,
  text: boolean,
  walk: Walk,
  choose: Choose,
): unknown {
  const memory = memories.get(walk)
  if (memory !== undefined) memory.made++
  if (!holdsEither(node)) return choose(node, value, text, walk)
  if (memory === undefined) {
    memories.set(walk, { signatures: signaturesBelow(node), choices: new Map(), made: 0 })
    const result = choose(node, value, text, walk)
    memories.delete(walk)
    return result
  }
  const signature = memory.signatures.of(node)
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
  const result = choose(node, value, text, walk)
  walk.findings = outer
  outer.absorb(findings)
  if (memory.made - made > 1 && walk.waits === waits) {
    const path = walk.path.slice()
    memory.choices.set(value, { signature, text, path, isProbe, result, findings, earlier })
  }
  return result
}

function isReusable(choice: Choice, signature: number, text: boolean, walk: Walk): boolean {
  if (choice.signature !== signature || choice.text !== text) return false
  if (choice.isProbe && wantsMoreThan(choice.findings, walk)) return false
  // Data that no parser made may hold one object in two places.
  const { path } = walk
  return choice.path.length === path.length && choice.path.every((step, at) => step === path[at])
}
