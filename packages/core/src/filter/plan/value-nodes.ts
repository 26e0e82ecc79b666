import { kindOf } from '../../data/values'
import { isStandardSchema } from '../../schema/standard'
import { copyOfDefault } from './default-value'
import { optionsOf } from './merge'
import {
  type ChoiceNode,
  type EitherNode,
  isFile,
  type JsonNode,
  type PipeNode,
  type PlanNode,
  STRICT,
  schemaNode,
  someNode,
} from './nodes'
import type { Planner } from './planner'

// The nodes of `oneOf`, `withDefault`, `either`, `pipe` and `jsonField`.

export function planChoice(args: readonly unknown[], planner: Planner): ChoiceNode {
  if (args.length === 0) throw planner.invalid("oneOf() needs its values: oneOf('a', 'b')")
  const values = args.map((value) => {
    if (typeof value === 'string' || typeof value === 'boolean') return value
    if (typeof value === 'number' && Number.isFinite(value)) return value
    const got = typeof value === 'number' ? value : kindOf(value)
    throw planner.invalid(
      `oneOf() takes strings, finite numbers and booleans, but got ${got}${adviceOnChoice(value)}`,
    )
  })
  return { kind: 'choice', ...STRICT, values: [...new Set(values)] }
}

function adviceOnChoice(value: unknown): string {
  if (value === null) return '; write nullable(oneOf(…))'
  if (Array.isArray(value)) return '; spread it: oneOf(...values)'
  return Object(value) === value ? '; for a choice between filters, write either(…)' : ''
}

export function planDefault(args: readonly unknown[], planner: Planner): PlanNode {
  const [filter, value] = args
  if (args.length !== 2 || value === undefined) {
    throw planner.invalid('withDefault() takes a filter and a value: withDefault(Integer, 1)')
  }
  const node = planner.inner('withDefault', filter)
  if (node.fallback) throw planner.invalid('it has two defaults; keep one withDefault(…)')
  return { ...node, fallback: { value: copyOfDefault(value, planner) } }
}

export function planEither(args: readonly unknown[], planner: Planner): EitherNode {
  if (args.length < 2) {
    throw planner.invalid(
      'either() takes two or more filters, each as an argument: either(Integer, String)',
    )
  }
  if (args.includes(null)) throw planner.invalid('null is not a filter; write nullable(either(…))')
  const alternatives = args.map((filter) => planner.inner('either', filter))
  for (const node of alternatives) {
    if (node.need === 'none' && node.fallback === undefined) continue
    const wrapper = node.need === 'none' ? 'withDefault' : node.need
    throw planner.invalid(
      `${wrapper}(…) concerns the key, not one alternative; write ${wrapper}(either(…))`,
    )
  }
  const options = alternatives
    .flatMap(optionsOf)
    .map((option) => ({ ...option, nullable: false, apart: true }))
  const nullable = alternatives.some((node) => node.nullable)
  return { kind: 'either', ...STRICT, nullable, options }
}

export function planPipe(args: readonly unknown[], planner: Planner): PipeNode {
  const [filter, schema] = args
  if (args.length !== 2) {
    throw planner.invalid(
      'pipe() takes a filter and one schema: pipe(Integer, z.number().max(100)); nest it for more',
    )
  }
  const first = planner.inner('pipe', filter)
  if (!isStandardSchema(schema)) {
    throw planner.invalid(
      `the second argument of pipe() must be a Standard Schema, but got ${kindOf(schema)}`,
    )
  }
  // A filter of a whole schema keeps its root, which alone can be async.
  const planned = planner.value(schema)
  const last = planned.kind === 'schema' ? planned : schemaNode(schema, false)
  // `required` stays inside, where it concerns the sent value and not the schema's output.
  const need = first.need === 'optional' ? first.need : 'none'
  const { fallback } = first
  return { kind: 'pipe', ...STRICT, need, fallback, first: { ...first, fallback: undefined }, last }
}

export function planJson(args: readonly unknown[], planner: Planner): JsonNode {
  if (args.length !== 1) {
    throw planner.invalid(
      "jsonField() takes one filter: jsonField(['a', 'b']), or jsonField({}) for any object",
    )
  }
  const content = planner.inner('jsonField', args.at(0))
  if (someNode(content, isFile)) {
    throw planner.invalid('JSON holds no files; declare the UploadedFile beside the jsonField(…)')
  }
  const { need, nullable, fallback } = content
  return {
    kind: 'json',
    ...STRICT,
    need,
    nullable,
    fallback,
    content: { ...content, fallback: undefined },
  }
}
