import { own } from '../../data/keys'
import { isPlainObject, kindOf } from '../../data/values'
import { isPattern, stateless } from '../../options/check'
import { isStandardSchema } from '../../schema/standard'
import { copyOfDefault } from './defaults'
import { optionsOf } from './merge'
import {
  ANY_SCALAR,
  type ChoiceNode,
  type EitherNode,
  isFile,
  type JsonNode,
  type ListNode,
  type PipeNode,
  type PlanNode,
  type RecordNode,
  STRICT,
  schemaNode,
  someNode,
} from './nodes'
import type { Planner } from './planner'
import type { Wrapper, WrapperKind } from './wrapper'

/** Checks a wrapper's arguments, and gives its node. */
export function planWrapper([kind, ...args]: Wrapper['call'], planner: Planner): PlanNode {
  switch (kind) {
    case 'list':
      assertOptionsComeSecond(args, planner)
      return planList(wrapped(kind, args, 2, planner), args.at(1), planner)
    case 'record':
      return planRecord(wrapped(kind, args, 2, planner), args.at(1), planner)
    case 'nullable':
      return { ...wrapped(kind, args, 1, planner), nullable: true }
    case 'required':
    case 'optional':
      return withNeed(wrapped(kind, args, 1, planner), kind, planner)
    case 'Integer':
      return { kind: 'scalar', ...STRICT, type: 'integer' }
    case 'oneOf':
      return planChoice(args, planner)
    case 'withDefault':
      return planDefault(args, planner)
    case 'either':
      return planEither(args, planner)
    case 'pipe':
      return planPipe(args, planner)
    case 'jsonField':
      return planJson(args, planner)
  }
}

/** Plans the first argument, and allows `most` in all. Without one, any scalar is permitted. */
function wrapped(
  kind: WrapperKind,
  args: readonly unknown[],
  most: number,
  planner: Planner,
): PlanNode {
  if (args.length > most) {
    throw planner.invalid(
      `${kind}() takes one filter; put several in brackets: ${kind}(['a', 'b'])`,
    )
  }
  // A lone `undefined` is more likely a bad import than a wish for any scalar.
  const isLeftOut = args.at(0) === undefined && args.length !== 1
  return isLeftOut ? { ...ANY_SCALAR, strict: true } : planner.inner(kind, args.at(0))
}

function withNeed(inner: PlanNode, need: 'required' | 'optional', planner: Planner): PlanNode {
  if (inner.need === 'none' || inner.need === need) return { ...inner, need }
  throw planner.invalid('a key is either required(…) or optional(…), not both')
}

const MALFORMED = Symbol('malformed')

function planList(item: PlanNode, options: unknown, planner: Planner): ListNode {
  const separator = onlyOption(options, 'separator')
  if (separator === MALFORMED) {
    throw planner.invalid(
      "list() takes one filter; put several in brackets: list(['a', 'b']). Its options must look like { separator: ',' }",
    )
  }
  if (separator !== undefined && (typeof separator !== 'string' || separator === '')) {
    throw planner.invalid("the separator of list() must be a string that is not empty, such as ','")
  }
  if (separator !== undefined && !fitsInText(item)) {
    throw planner.invalid(
      'a separator splits text, so the items must be values such as String or Integer, not objects, files or JSON',
    )
  }
  return { kind: 'list', ...STRICT, item, separator }
}

/** Alone, `{ separator: ',' }` would be read as an object whose `separator` has the field `,`. */
function assertOptionsComeSecond(args: readonly unknown[], planner: Planner): void {
  const separator = onlyOption(args.at(0), 'separator')
  if (typeof separator === 'string' && /^[\s,;:|]+$/.test(separator)) {
    throw planner.invalid("its items come first; write list(String, { separator: ',' })")
  }
}

function planRecord(value: PlanNode, options: unknown, planner: Planner): RecordNode {
  const keys = onlyOption(options, 'keys')
  if (keys !== undefined && !isPattern(keys)) {
    throw planner.invalid('the options of record() must look like { keys: /^[a-z]+$/ }')
  }
  return { kind: 'record', ...STRICT, value, keys: keys && stateless(keys) }
}

function onlyOption(options: unknown, name: string): unknown {
  if (options === undefined) return undefined
  const isKnown = isPlainObject(options) && Object.keys(options).every((key) => key === name)
  return isKnown ? own(options, name) : MALFORMED
}

/** Whether a piece of split text can be such an item. */
function fitsInText(node: PlanNode): boolean {
  switch (node.kind) {
    case 'scalar':
      return node.type !== 'file'
    case 'choice':
    case 'schema':
      return true
    case 'list':
      return fitsInText(node.item)
    case 'pipe':
      return fitsInText(node.first)
    case 'either':
      return node.options.some(fitsInText)
    case 'object':
    case 'record':
    case 'tree':
    case 'json':
      return false
  }
}

function planChoice(args: readonly unknown[], planner: Planner): ChoiceNode {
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

function planDefault(args: readonly unknown[], planner: Planner): PlanNode {
  const [filter, value] = args
  if (args.length !== 2 || value === undefined) {
    throw planner.invalid('withDefault() takes a filter and a value: withDefault(Integer, 1)')
  }
  const node = planner.inner('withDefault', filter)
  if (node.fallback) throw planner.invalid('it has two defaults; keep one withDefault(…)')
  return { ...node, fallback: { value: copyOfDefault(value, planner.path) } }
}

function planEither(args: readonly unknown[], planner: Planner): EitherNode {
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
    .map((option) => ({ ...option, nullable: false, isAlternative: true }))
  const nullable = alternatives.some((node) => node.nullable)
  return { kind: 'either', ...STRICT, nullable, options }
}

function planPipe(args: readonly unknown[], planner: Planner): PipeNode {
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
  // For `filter(schema)`, use the schema inside: the Filter's own `validate` can't be async.
  const planned = planner.value(schema)
  const node = planned.kind === 'schema' ? planned : schemaNode(schema, false)
  const onlyChecks = !node.whole && someNode(first, ({ kind }) => kind === 'object')
  const last = { ...node, onlyChecks }
  // `required` stays inside, where it concerns the sent value and not the schema's output.
  const need = first.need === 'optional' ? first.need : 'none'
  const { fallback } = first
  return { kind: 'pipe', ...STRICT, need, fallback, first: { ...first, fallback: undefined }, last }
}

function planJson(args: readonly unknown[], planner: Planner): JsonNode {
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
