import type { Path } from '../../errors'
import { Findings } from '../../report/findings'
import type { Walk } from '../../report/walk'
import { childrenOf, type PlanNode } from '../plan/nodes'
import { type Alternatives, needsDetails } from './either'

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

/** Numbers nodes so that two that were declared alike, and so filter alike, get the same number. */
export class Signatures {
  readonly #numbers = new Map<unknown, number>()
  readonly #nodes = new Map<PlanNode, number>()

  of(node: PlanNode): number {
    let signature = this.#nodes.get(node)
    if (signature === undefined) {
      const { kind, need, nullable, strict, partial, fallback } = node
      const modifiers = [kind, need, nullable, strict, partial, this.#number(fallback)]
      const children = childrenOf(node).map((child) => this.of(child))
      signature = this.#number(JSON.stringify([modifiers, this.#particulars(node), children]))
      this.#nodes.set(node, signature)
    }
    return signature
  }

  #particulars(node: PlanNode): unknown[] {
    switch (node.kind) {
      case 'scalar':
        return [node.type]
      case 'choice':
        return [node.values]
      case 'object':
        return [node.loose, ...node.fields.keys()]
      case 'list':
        return [node.separator]
      case 'record':
        return [String(node.keys)]
      case 'schema':
        return [node.whole, this.#number(node.schema)]
      case 'tree':
      case 'pipe':
      case 'json':
      case 'either':
        return []
    }
  }

  #number(thing: unknown): number {
    if (!this.#numbers.has(thing)) this.#numbers.set(thing, this.#numbers.size)
    return this.#numbers.get(thing) as number
  }
}
