import { own, put } from '../../data/keys'
import { isBranch, isPlainObject, type PlainObject } from '../../data/values'
import type { Path } from '../../errors'
import { deepCopy, mapValues, valueAt } from '../plain'
import { schemaAt, type YupSchema } from './yup-schema'

// An unnamed key in Yup's output may be the client's, or one that a transform of the app's has added.

export interface Removed {
  readonly path: Path
  readonly key: string
  readonly fields: object
  /** Yup's object, and the copy without the key. */
  readonly output: PlainObject
  readonly kept: PlainObject
}

/**
 * Puts back the keys that the app's transforms add. Those are the keys that they also add to the
 * named data alone. Any other may be a key of the client's under a new name. Gives the
 * entries of `removed` that are still to be reported.
 */
export function restoreAdded(
  schema: YupSchema,
  stages: readonly unknown[],
  named: unknown,
  removed: readonly Removed[],
  depth: number,
): Removed[] {
  const reported: Removed[] = []
  // The first stage may be text, which `json()` parses.
  const sent = stages.find(isBranch)
  const namedInput = withScalarsAsSent(schema, sent, uncast(schema, named, stages.at(-1)))
  const fromNamed = stagesOf(schema, namedInput) ?? []
  let unnamed: Set<unknown> | undefined
  for (const entry of removed) {
    const { path, key, output, kept } = entry
    const valueIn = (stage: unknown): unknown => valueAt(stage, [...path.slice(depth), key])
    const added = valueIn(fromNamed.at(-1))
    if (added === undefined) {
      reported.push(entry)
      continue
    }
    const wasSent = stages.some(
      (stage, at) => valueIn(stage) !== undefined && valueIn(fromNamed[at]) === undefined,
    )
    // A key of the client's that a transform has renamed to this one shows by its name or its
    // value. Otherwise Yup's value is the right one, as only its run had the data as it was sent.
    unnamed ??= contentsBeyond(sent, namedInput)
    const mayBeSent = contentsOf({ [key]: output[key] }).some((item) => unnamed?.has(item))
    if (Object.hasOwn(output, key)) put(kept, key, wasSent || mayBeSent ? added : output[key])
    if (wasSent || (mayBeSent && contentsBeyond(output[key], added).size > 0)) {
      reported.push(entry)
    }
  }
  return reported
}

/** The value, and what each of the schema's own transforms makes of it. Nothing if one throws. */
export function stagesOf(schema: YupSchema, value: unknown): unknown[] | undefined {
  const stages = [value]
  if (value === undefined) return stages
  try {
    for (const transform of schema.transforms ?? []) {
      stages.push(transform.call(schema, deepCopy(stages.at(-1)), deepCopy(value), schema, {}))
    }
    return stages
  } catch {
    return undefined
  }
}

/** `named` as it was in `input`, before the fields cast their values and filled in defaults. */
function uncast(schema: YupSchema | undefined, named: unknown, input: unknown): unknown {
  if (schema && Array.isArray(named) && Array.isArray(input)) {
    return named.map((item, at) => uncast(schemaAt(schema, at), item, input[at]))
  }
  if (schema && isPlainObject(named) && isPlainObject(input)) {
    return mapValues(named, (value, key) => uncast(schemaAt(schema, key), value, own(input, key)))
  }
  return input === undefined || !(isBranch(named) || isBranch(input)) ? input : named
}

/** The scalars of some data, and its keys without case and punctuation. */
function contentsOf(data: unknown): unknown[] {
  const contents: unknown[] = []
  // No recursion, as what `json()` parses may be of any depth.
  const pending = new Set([[data]] as object[])
  for (const branch of pending) {
    for (const [key, value] of Object.entries(branch)) {
      if (!Array.isArray(branch)) contents.push(key.toLowerCase().replace(/[^\p{L}\d]/gu, ''))
      if (isBranch(value)) pending.add(value)
      else contents.push(value)
    }
  }
  return contents
}

/** The contents that `data` has more often than `other`. */
function contentsBeyond(data: unknown, other: unknown): Set<unknown> {
  const counts = new Map<unknown, number>()
  for (const item of contentsOf(data)) counts.set(item, (counts.get(item) ?? 0) + 1)
  for (const item of contentsOf(other)) counts.set(item, (counts.get(item) ?? 0) - 1)
  return new Set([...counts].filter(([, count]) => count > 0).map(([item]) => item))
}

/** `named` with the fields' scalars from `sent`, so that no transform converts one twice. */
function withScalarsAsSent(schema: YupSchema | undefined, sent: unknown, named: unknown): unknown {
  if (schema === undefined) return named
  if (Array.isArray(sent) && Array.isArray(named) && sent.length === named.length) {
    return named.map((item, at) => withScalarsAsSent(schemaAt(schema, at), sent[at], item))
  }
  if (isPlainObject(sent) && isPlainObject(named)) {
    return mapValues({ ...sent, ...named }, (_, key) =>
      withScalarsAsSent(schemaAt(schema, key), own(sent, key), own(named, key)),
    )
  }
  return sent === undefined || isBranch(sent) ? named : sent
}
