import { fromEntries } from '../data/keys'
import { AS_IS, mapTree } from '../data/map-tree'
import { isBlob } from '../data/platform'
import { tag, tagsOf, untag } from '../data/tags'
import { UploadedFile } from '../data/uploaded-file'
import { isPlainObject, Undecodable } from '../data/values'
import { malformedAt } from '../errors'
import type { Walk } from '../report/walk'
import { isExempt } from '../report/walk'
import { fieldAmong, itemAmong, type Outline } from './outline'
import { deepCopy, sizeOf } from './plain'
import { mayHaveUnnamed, sizeIfClean } from './scan'

/** What was sent, made safe to give to a schema. Ordinary JSON is not copied. */
export interface SchemaInput {
  /** Within the depth limit and without unsafe keys, but still tagged where it is text. */
  readonly tagged: unknown
  readonly plain: unknown
  /** How many values it holds. */
  readonly values: number
  readonly mayHaveUnnamed: boolean
}

/** `outline` is that of a whole schema. The keys inside any other schema are not looked at. */
export function prepareInput(sent: unknown, outline: Outline | undefined, walk: Walk): SchemaInput {
  if (typeof sent !== 'object') {
    return { tagged: sent, plain: sent, values: 1, mayHaveUnnamed: false }
  }
  const isRoot = outline !== undefined && walk.path.length === 0
  const data = isRoot ? withoutExemptKeys(sent, outline, walk) : sent
  const depthLeft = walk.scope.settings.limits.depth - walk.path.length
  const values = walk.namesSymbols ? 0 : sizeIfClean(data, depthLeft)
  if (values > 0) {
    const mayHave = outline === undefined || mayHaveUnnamed(outline, data)
    return { tagged: data, plain: data, values, mayHaveUnnamed: mayHave }
  }
  const tagged = cleaned(data, outline, walk)
  const plain = deepCopy(tagged)
  return { tagged, plain, values: sizeOf(plain), mayHaveUnnamed: true }
}

/** A strict schema would refuse `_csrf`, which the app has said may always be sent. */
function withoutExemptKeys(sent: unknown, { objects }: Outline, walk: Walk): unknown {
  if (!objects.some(({ isStrict }) => isStrict)) return sent
  const value = untag(sent)
  if (!isPlainObject(value)) return sent
  const isWithheld = (key: string): boolean =>
    isExempt(key, walk) && !objects.some(({ properties }) => properties.has(key))
  if (!Object.keys(value).some(isWithheld)) return sent
  return tag(fromEntries(Object.entries(value).filter(([key]) => !isWithheld(key))), tagsOf(sent))
}

/** A copy without unsafe keys. Undecodable text is an error only under a key that is named. */
function cleaned(data: unknown, outline: Outline | undefined, walk: Walk): unknown {
  const start = walk.path.length
  const leaf = (value: unknown): unknown => {
    if (!(value instanceof Undecodable))
      return outline && isBlob(value) ? new UploadedFile(value) : value
    const steps = walk.path.slice(start)
    const named = outline === undefined ? steps.length : namedSteps(outline, steps)
    if (named === steps.length) throw malformedAt(walk.path, value.cause)
    // Further down, it is reported with the unnamed key that holds it.
    const isKey = named === steps.length - 1
    const key = walk.path.pop() as string
    if (isKey && !isExempt(key, walk)) walk.dropKey(key)
    walk.path.push(key)
    return undefined
  }
  return mapTree(data, walk, { ...AS_IS, leaf })
}

/** How many of the steps the outline permits. Text may key a list's items by index. */
function namedSteps(root: Outline, steps: readonly (string | number)[]): number {
  let outline: Outline | undefined = root
  for (const [at, step] of steps.entries()) {
    const { objects, lists }: Outline = outline
    if (lists.length > 0 && Number.isInteger(Number(step))) outline = itemAmong(lists, Number(step))
    else if (objects.length > 0 && typeof step === 'string') outline = fieldAmong(objects, step)
    if (outline === undefined) return at
  }
  return steps.length
}
