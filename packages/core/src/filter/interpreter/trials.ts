import { perNode } from '../../data/memo'
import { Findings } from '../../report/findings'
import type { Walk } from '../../report/walk'
import { childrenOf, type EitherNode, type PlanNode } from '../plan/nodes'
import { Signatures } from './signatures'
import { applyShape } from './value'

/** An `either`, with what is worth working out only once. */
export interface Alternatives {
  readonly node: EitherNode
  readonly options: readonly Option[]
  /** Whether there are alternatives further down. */
  readonly nests: boolean
  readonly signatures: Signatures
  /** Its own signature, among those of the outermost choice that met it last. */
  signed: { readonly by: Signatures; readonly signature: number } | undefined
}

interface Option {
  readonly node: PlanNode
  readonly position: number
  readonly hasSchema: boolean
}

/** What one alternative made of a value, kept apart from the walk's own findings. */
export interface Trial {
  readonly option: Option
  readonly result: unknown
  readonly findings: Findings
  readonly isProbe: boolean
}

function holds(kind: PlanNode['kind']): (node: PlanNode) => boolean {
  const test: (node: PlanNode) => boolean = perNode(
    (node: PlanNode) => node.kind === kind || childrenOf(node).some(test),
  )
  return test
}

const holdsSchema = holds('schema')
const holdsEither = holds('either')

export const alternativesOf = perNode(
  (node: EitherNode): Alternatives => ({
    node,
    options: node.options.map((option, position) => ({
      node: node.nullable ? { ...option, nullable: true } : option,
      position,
      hasSchema: holdsSchema(option),
    })),
    nests: node.options.some(holdsEither),
    signatures: new Signatures(),
    signed: undefined,
  }),
)

/** A schema must run only once, so an alternative that has one is applied in full, not probed. */
export function attempt(option: Option, value: unknown, text: boolean, walk: Walk): Trial {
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

export function isUsable({ result }: Trial): boolean {
  return result !== undefined
}

/** Whether the walk needs the findings themselves, where a probe has only counted them. */
export function wantsMoreThan(counted: Findings, walk: Walk): boolean {
  if (walk.isProbing || counted.isEmpty) return false
  return walk.reportsDrops || (counted.errors > 0 && !walk.isFull)
}
