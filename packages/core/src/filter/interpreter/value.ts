import { AS_PLAIN, type Mapping, mapTree } from '../../data/map-tree'
import { isText, SEGMENTS, tag, tagsOf, untag, unwrapParams } from '../../data/tags'
import { NO_FILE } from '../../data/uploaded-file'
import { isAbsent, isBlank, isPlainObject, isScalar, kindOf, Undecodable } from '../../data/values'
import { malformedAt } from '../../errors'
import { Findings } from '../../report/findings'
import type { Walk } from '../../report/walk'
import { applySchema } from '../../schema/apply'
import { copyOfDefault } from '../plan/defaults'
import { isRequired, type PipeNode, type PlanNode, takesOnlyScalars } from '../plan/nodes'
import { applyEither } from './either'
import { applyJson } from './json'
import { applyList, applyLoose } from './list'
import { applyObject, applyRecord } from './object'
import { applyScalar } from './scalars'
import { wrongShape } from './wrong-shape'

// The interpreter starts here. Every rule of filtering lives in this folder.
// Each function returns the filtered value, or `undefined` for none.

const NONE_PERMITTED = 'is required, and none of the keys sent in it is permitted'

const SCALARS_ONLY: Mapping = {
  ...AS_PLAIN,
  leaf: (value, walk) =>
    isScalar(value) ? value : walk.drop(`is not permitted: it is ${kindOf(value)}`),
}

/** Applies a node with its modifiers. `parent` is the object that `sent` was looked for in. */
export function applyValue(
  node: PlanNode,
  sent: unknown,
  inText: boolean,
  walk: Walk,
  parent?: object,
): unknown {
  let value = sent
  let text = inText
  if (typeof sent === 'object') {
    const unwrapped = unwrapParams(sent)
    const tags = tagsOf(unwrapped)
    value = untag(unwrapped)
    text = isText(tags, inText)
    if (tags & SEGMENTS && Array.isArray(value)) {
      if (takesOnlyScalars(node)) value = value.join('/')
      // Only a schema itself knows whether it wants the segments joined.
      else if (node.kind === 'schema') value = tag(value, SEGMENTS)
    }
    if (value instanceof Undecodable) throw malformedAt(walk.path, value.cause)
  }
  if (value === NO_FILE) value = takesNull(node) ? null : undefined
  if (value === undefined && node.partial) return undefined
  if (value === undefined && node.fallback !== undefined) return applyDefault(node, walk)
  if (value === null && node.nullable) return null
  return node.nullable && text && typeof value === 'string' && value.trim() === ''
    ? applyEmpty(node, value, walk, parent)
    : applyNeed(node, value, text, walk, parent)
}

/** A form has no `null`, and sends an empty field for it. So that is `null` if the node refuses it. */
function applyEmpty(
  node: PlanNode,
  empty: string,
  walk: Walk,
  parent: object | undefined,
): unknown {
  const outer = walk.findings
  const findings = new Findings()
  walk.findings = findings
  const result = applyNeed(node, empty, true, walk, parent)
  walk.findings = outer
  if (findings.errors > 0) return null
  outer.addAll(findings)
  return result
}

/** Applies a node to an untagged value, and then `required` and `withDefault` to the result. */
function applyNeed(
  node: PlanNode,
  value: unknown,
  text: boolean,
  walk: Walk,
  parent: object | undefined,
): unknown {
  const needed = isRequired(node)
  if (!needed && node.fallback === undefined) return applyShape(node, value, text, walk, parent)
  if (value === null && needed) return walk.missing(parent)

  const { errors, waits } = walk
  const result = applyShape(node, value, text, walk, parent)
  if (walk.errors > errors || walk.waits > waits) return result
  if (result === undefined && node.fallback !== undefined && !node.partial) {
    return applyDefault(node, walk)
  }
  if (!needed || !isBlank(result) || (result === null && node.nullable)) return result
  const schemaDecides = node.need === 'expected' && node.kind === 'schema' && value === undefined
  return schemaDecides && result !== null ? result : refuseBlank(value, result, text, walk, parent)
}

/** Refuses a required value that is blank after filtering, and says so if filtering made it blank. */
export function refuseBlank(
  sent: unknown,
  result: unknown,
  text: boolean,
  walk: Walk,
  parent: object | undefined,
): undefined {
  if (!isPlainObject(sent) || !isPlainObject(result)) return walk.missing(parent)
  const values = Object.values(sent)
    .map(untag)
    .filter((value) => !isAbsent(value))
  // An empty field may be permitted, and still give no value.
  const lostAll = values.length > 0 && !(text && values.some(isBlank))
  return walk.missing(parent, undefined, lostAll ? NONE_PERMITTED : undefined)
}

/** Applies a node to an untagged value, ignoring `required`, `withDefault` and `partial`. */
export function applyShape(
  node: PlanNode,
  value: unknown,
  text: boolean,
  walk: Walk,
  parent?: object,
): unknown {
  if (node.kind === 'schema') return applySchema(node, value, text, walk, parent)
  if (node.kind === 'either') return applyEither(node, value, text, walk)
  if (node.kind === 'pipe') return applyPipe(node, value, text, walk, parent)
  if (node.kind === 'json') return applyJson(node, value, text, walk, parent)
  if (value === undefined) return undefined
  if (node.kind === 'scalar' || node.kind === 'choice') return applyScalar(node, value, text, walk)
  if (node.kind === 'list') return applyList(node, value, text, walk)
  if (node.kind === 'object' && node.loose) return applyLoose(node, value, text, walk)
  if (!isPlainObject(value)) return wrongShape(node, value, walk)
  switch (node.kind) {
    case 'object':
      return applyObject(node, value, text, walk)
    case 'record':
      return applyRecord(node, value, text, walk)
    case 'tree':
      return mapTree(value, walk, SCALARS_ONLY)
  }
}

function applyPipe(
  { first, last, nullable }: PipeNode,
  value: unknown,
  text: boolean,
  walk: Walk,
  parent: object | undefined,
): unknown {
  const { errors, waits } = walk
  const filtered = applyValue(first, value, text, walk, parent)
  if (walk.errors > errors || walk.waits > waits) return undefined
  // A value that was sent but gave no result is empty text, which is how a form clears a field.
  if (filtered === undefined) return nullable && value !== undefined ? null : undefined
  return applySchema(last, filtered, false, walk, parent)
}

function takesNull(node: PlanNode): boolean {
  return node.nullable || (node.kind === 'pipe' && takesNull(node.first))
}

/**
 * A default is filtered like sent JSON, so that it has the node's type, inner defaults included.
 */
function applyDefault(node: PlanNode, walk: Walk): unknown {
  const value = node.fallback?.value
  return value === null && node.nullable
    ? null
    : applyShape(node, copyOfDefault(value), false, walk)
}
