import { memoize } from '../../data/memo'
import { type Branch, isBranch, type PlainObject } from '../../data/values'
import { andThen } from '../../report/answers'
import type { JSONSchema, StandardSchema } from '../standard'
import { mapSubschemas } from '../subschemas'
import { inputSchemaOf, type Library, type Result, standard } from './library'

// No private field is used: a schema's `ast` is public.
//
// Effect removes unnamed keys, except that `Struct({})` gives back whatever it gets, so those
// objects are emptied here. https://github.com/Effect-TS/effect/pull/6434

/** A node of the `ast`. Where two members do one job, the first is version 4's. */
interface Node {
  readonly _tag: string
  readonly encoding?: readonly { readonly to: Node }[]
  readonly from?: Node
  readonly thunk?: () => Node
  readonly f?: () => Node
  readonly types?: readonly Node[]
  readonly literal?: unknown
  readonly propertySignatures?: readonly { readonly name: PropertyKey; readonly type: Node }[]
  readonly indexSignatures?: readonly { readonly type: Node }[]
  readonly elements?: readonly Item[]
  readonly rest?: readonly Item[]
}

type Item = Node | { readonly type: Node }

export function effect(schema: StandardSchema & { readonly ast?: Node }): Library {
  const { ast } = schema
  // A wrapper may have kept only `~standard`. It is then an unknown library, and is warned of.
  if (ast === undefined) return standard(schema)
  return {
    ...standard(schema),
    run(value) {
      const undecided: Branch[] = []
      emptyStructs([ast], value, undecided)
      return andThen<Result, Result>(schema['~standard'].validate(value), (result) => {
        // Any alternative but `Struct({})` has made a copy, which this doesn't touch.
        for (const branch of undecided) keepOnly(branch, () => false)
        return result
      })
    },
    describe() {
      const accepted = inputSchemaOf(schema)
      return accepted && asKept(accepted)
    },
    strips: true,
  }
}

/**
 * Effect describes the keys that it accepts, not those that it keeps. `additionalProperties` is
 * `true` for a struct, which removes other keys, and absent for a record of unknown values.
 */
function asKept(accepted: JSONSchema): JSONSchema {
  const schema = mapSubschemas(accepted, asKept)
  if (schema.type !== 'object') return schema
  const { additionalProperties, ...closed } = schema
  return additionalProperties === true ? closed : { additionalProperties: true, ...schema }
}

const OPEN_TAGS = ['Any', 'AnyKeyword', 'Unknown', 'UnknownKeyword', 'ObjectKeyword']

/**
 * Empties each object and list of `value`, which must be a copy, that stands for a `Struct({})`.
 * If another alternative may take it, it keeps what that one names, and is added to `undecided`.
 */
function emptyStructs(nodes: readonly Node[], value: unknown, undecided: Branch[]): void {
  if (!isBranch(value)) return
  const alternatives = [...new Set(nodes.flatMap(alternativesOf))]
  if (alternatives.some(({ _tag }) => OPEN_TAGS.includes(_tag))) return
  const likely = alternatives.filter((node) => hasLiteralsOf(node, value as PlainObject))
  const nodesAt = (key: string): Node[] =>
    likely.flatMap((node) => (Array.isArray(value) ? itemsOf(node, +key) : fieldsOf(node, key)))
  if (likely.some(isEmptyStruct)) {
    keepOnly(value, (key) => nodesAt(key).length > 0)
    if (Object.keys(value).length > 0) undecided.push(value)
  }
  for (const [key, held] of Object.entries(value)) {
    if (isBranch(held)) emptyStructs(nodesAt(key), held, undecided)
  }
}

/** What a sent value may meet, below any transformations, refinements, unions and recursion. */
const alternativesOf: (node: Node) => readonly Node[] = memoize((node: Node) => {
  const inner = node.encoding?.at(-1)?.to ?? node.from ?? (node.thunk ?? node.f)?.()
  if (inner !== undefined) return alternativesOf(inner)
  return node.types?.flatMap(alternativesOf) ?? [node]
})

function isEmptyStruct({ propertySignatures, indexSignatures }: Node): boolean {
  return propertySignatures?.length === 0 && indexSignatures?.length === 0
}

function hasLiteralsOf({ propertySignatures = [] }: Node, object: PlainObject): boolean {
  return propertySignatures.every(({ name, type }) => {
    const isChoice = alternativesOf(type).every(({ _tag }) => _tag === 'Literal')
    if (!isChoice || !Object.hasOwn(object, name)) return true
    return alternativesOf(type).some(({ literal }) => literal === object[name as string])
  })
}

function fieldsOf({ propertySignatures = [], indexSignatures = [] }: Node, key: string): Node[] {
  const named = propertySignatures.filter(({ name }) => String(name) === key)
  return (named.length > 0 ? named : indexSignatures).map(({ type }) => type)
}

function itemsOf({ elements = [], rest = [] }: Node, index: number): Node[] {
  const items = index < elements.length ? elements.slice(index, index + 1) : rest
  return items.map((item) => ('_tag' in item ? item : item.type))
}

/** A list is cut at the first item that is not kept. */
function keepOnly(branch: Branch, isKept: (key: string) => boolean): void {
  const others = Object.keys(branch).filter((key) => !isKept(key))
  if (Array.isArray(branch)) branch.length = Number(others[0] ?? branch.length)
  else for (const key of others) delete branch[key]
}
