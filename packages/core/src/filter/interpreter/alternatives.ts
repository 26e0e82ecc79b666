import { memoize } from '../../data/memo'
import { childrenOf, type EitherNode, type PlanNode } from '../plan/nodes'

/** An `either` node, with facts about it that are computed once. */
export interface Alternatives {
  readonly node: EitherNode
  readonly options: readonly Option[]
  /** Whether there are alternatives further down. */
  readonly nests: boolean
  /** Whether there is a `withDefault` further down. */
  readonly hasDefault: boolean
  readonly signatures: Signatures
}

export interface Option {
  readonly node: PlanNode
  readonly position: number
  readonly hasSchema: boolean
}

function holds(isWanted: (node: PlanNode) => boolean): (node: PlanNode) => boolean {
  const test: (node: PlanNode) => boolean = memoize(
    (node: PlanNode) => isWanted(node) || childrenOf(node).some(test),
  )
  return test
}

const holdsSchema = holds(({ kind }) => kind === 'schema')
const holdsEither = holds(({ kind }) => kind === 'either')
const holdsDefault = holds(({ fallback }) => fallback !== undefined)

export const alternativesOf = memoize(
  (node: EitherNode): Alternatives => ({
    node,
    options: node.options.map((option, position) => ({
      node: node.nullable ? { ...option, nullable: true } : option,
      position,
      hasSchema: holdsSchema(option),
    })),
    nests: node.options.some(holdsEither),
    hasDefault: node.options.some(holdsDefault),
    signatures: new Signatures(),
  }),
)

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
