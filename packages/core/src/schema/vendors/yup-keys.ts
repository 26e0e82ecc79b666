import { isBranch, isPlainObject, type PlainObject } from '../../data/values'
import type { Path } from '../../errors'
import { isDeepEqual, mapValues, valueAt } from '../plain'
import type { OnUnnamed } from './library'
import { hasAsyncTest, isOpen, schemaAt, type YupSchema } from './yup-schema'
import { type Removed, restoreAdded, stagesOf } from './yup-transforms'

// Yup keeps unknown keys. They are removed from its output, since only there do `when`, `lazy` and
// renaming transforms such as `camelCase` show which keys are named.

/** Reports the client's unnamed keys, and gives `output` without them. */
export function removeUnnamed(
  root: YupSchema,
  sent: unknown,
  output: unknown,
  onUnnamed: OnUnnamed,
): unknown {
  const remover = new Remover()
  // Yup resolves the root by the value as it was sent, and all below by the values that it has cast.
  const kept = remover.visit(root.resolve({ value: sent, parent: undefined }), sent, output, [])
  for (const { path, key, fields } of remover.removed) onUnnamed(path, key, fields)
  return kept
}

class Remover {
  readonly removed: Removed[] = []
  /** The filtered copy of each object and list. */
  readonly #copies = new Map<unknown, unknown>()

  /** `sent` is the value as its parent's transforms have left it. */
  visit(schema: YupSchema, sent: unknown, output: unknown, path: Path): unknown {
    const isList = Array.isArray(output) && (schema.type === 'array' || schema.type === 'tuple')
    if (!isList && !(schema.type === 'object' && isPlainObject(output))) return output
    // If the transforms can't be run again, all of the output counts as sent.
    const stages = stagesOf(schema, sent) ?? [output]
    // `strict()` skips the transforms, and leaves the data as it was.
    const input = stages.length > 1 && isDeepEqual(sent, output) ? sent : stages.at(-1)
    // Nothing in a default is the client's.
    if (input === undefined && schema.spec?.default !== undefined) return output

    const start = this.removed.length
    const kept = isList
      ? output.map((_, at) => this.#child(schema, at, input, output, path))
      : this.#object(schema, input, output as PlainObject, path)
    if (stages.length > 1 && this.removed.length > start) {
      const reported = restoreAdded(schema, stages, kept, this.removed.splice(start), path.length)
      for (const entry of reported) this.removed.push(entry)
    }
    this.#copies.set(output, kept)
    return kept
  }

  #object(schema: YupSchema, input: unknown, output: PlainObject, path: Path): PlainObject {
    const fields = schema.fields as object
    const keepsOthers = isOpen(schema)
    const parent = withStripped(schema, input, output)
    const named = mapValues(output, (_, key) =>
      keepsOthers || Object.hasOwn(fields, key)
        ? this.#child(schema, key, input, output, path, parent)
        : undefined,
    )
    // A `ref` holds the same object as the field that it refers to.
    const kept = mapValues(named, (value) => this.#copies.get(value) ?? value)
    // Some keys have left the output already, by `noUnknown()` or `deleteInheritedNames`.
    for (const key of Object.keys({ ...(isPlainObject(input) && input), ...output })) {
      const isUnnamed = keepsOthers ? isInheritedName(schema, key) : !Object.hasOwn(fields, key)
      if (isUnnamed) this.removed.push({ path, key, fields, output, kept })
    }
    return kept
  }

  /** `parent` is `output`, with any fields that it has lost by `strip()`. */
  #child(
    schema: YupSchema,
    step: string | number,
    input: unknown,
    output: unknown,
    path: Path,
    parent = output,
  ): unknown {
    const inner = schemaAt(schema, step)
    const value = valueAt(output, [step])
    if (inner === undefined || !isBranch(value)) return value
    const sent = valueAt(input, [step])
    let chosen = inner.resolve({ value, parent: output })
    if (chosen !== inner) chosen = chosenWithStripped(inner, sent, value, output, parent) ?? chosen
    return this.visit(chosen, sent, value, [...path, step])
  }
}

/** The output with the fields that `strip()` has taken out of it, or itself if there are none. */
function withStripped(schema: YupSchema, input: unknown, output: PlainObject): PlainObject {
  if (!isPlainObject(input)) return output
  const stripped = mapValues(input, (value, key) =>
    schemaAt(schema, key) && !Object.hasOwn(output, key) ? value : undefined,
  )
  return Object.keys(stripped).length > 0 ? { ...output, ...stripped } : output
}

/**
 * Yup hides a stripped key from `when` and `lazy` as it validates, and so may not have used the
 * schema that they choose by that key. That schema names the keys, provided that it takes the value.
 */
function chosenWithStripped(
  schema: YupSchema,
  sent: unknown,
  output: unknown,
  parentOutput: unknown,
  parent: unknown,
): YupSchema | undefined {
  try {
    const value =
      isPlainObject(sent) && isPlainObject(output)
        ? withStripped(schema.resolve({ value: sent, parent }), sent, output)
        : output
    if (value === output && parent === parentOutput) return undefined
    const chosen = schema.resolve({ value, parent })
    if (hasAsyncTest(chosen)) return undefined
    chosen.validateSync(value, { strict: true, parent, disableStackTrace: true })
    return chosen
  } catch {
    return undefined
  }
}

/** Yup takes a key such as `toString` for a field, as its `fields` inherit one, and throws. */
function isInheritedName({ fields }: YupSchema, key: string): boolean {
  return fields !== undefined && key in fields && !Object.hasOwn(fields, key)
}

/** Deletes the keys at which Yup would throw from `value`, which must be a copy. */
export function deleteInheritedNames(schema: YupSchema, value: unknown, parent?: unknown): void {
  if (!hasPrototypeName(value)) return
  const chosen = schema.resolve({ value, parent })
  const object = value as PlainObject
  for (const key of Object.keys(object)) {
    const inner = schemaAt(chosen, Array.isArray(value) ? Number(key) : key)
    if (inner !== undefined) deleteInheritedNames(inner, object[key], value)
    else if (isInheritedName(chosen, key)) delete object[key]
  }
}

function hasPrototypeName(value: unknown): boolean {
  return (
    isBranch(value) &&
    Object.entries(value).some(([key, held]) => key in Object.prototype || hasPrototypeName(held))
  )
}
