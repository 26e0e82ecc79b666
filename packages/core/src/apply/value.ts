import { AS_PLAIN, type Mapping, mapTree } from '../input/map-tree'
import { freeze, SEGMENTS, TEXT, tagsOf, untag } from '../input/tagged'
import { NO_FILE } from '../input/uploaded-file'
import { isBlank, isPlainObject, isScalar, itemsOf, kindOf } from '../input/values'
import { isRequired, type PlanNode, type ScalarNode } from '../plan/nodes'
import type { Walk } from '../report/walk'
import { applySchema } from '../schema/apply'
import { applyEither } from './either'
import { applyList, applyLoose } from './list'
import { applyObject, applyRecord } from './object'
import { EMPTY, Refused, readScalar } from './scalars'
import { wrongShape } from './wrong-shape'

// The interpreter. Every rule of filtering lives here and in the `apply-` files, one for each
// shape. Each function returns the filtered value, or `undefined` for none.

const SCALARS_ONLY: Mapping = {
  ...AS_PLAIN,
  leaf: (value, walk) =>
    isScalar(value) ? value : walk.drop(`is not permitted: it is ${kindOf(value)}`),
}

export function applyValue(
  node: PlanNode,
  sent: unknown,
  inText: boolean,
  walk: Walk,
  parent?: object,
): unknown {
  const frozen = freeze(sent)
  const tags = tagsOf(frozen)
  let value = untag(frozen)
  if (tags & SEGMENTS && node.kind === 'scalar' && Array.isArray(value)) value = value.join('/')
  if (value === NO_FILE) value = node.nullable ? null : undefined
  if (value === null && node.nullable) return null
  const needed = isRequired(node)
  if (value === null && needed) return walk.missing(parent)

  const errors = walk.errors
  const result = applyShape(node, value, inText || (tags & TEXT) !== 0, walk, parent)
  if (!needed || walk.errors > errors || !isBlank(result)) return result
  if (result === null && node.nullable) return null
  const schemaDecides = node.need === 'expected' && node.kind === 'schema' && value === undefined
  return schemaDecides && result !== null ? result : walk.missing(parent)
}

export function applyShape(
  node: PlanNode,
  value: unknown,
  text: boolean,
  walk: Walk,
  parent?: object,
): unknown {
  if (node.kind === 'schema') return applySchema(node, value, walk, parent)
  if (node.kind === 'either') return applyEither(node, value, text, walk)
  if (value === undefined) return undefined
  if (node.kind === 'scalar') return applyScalar(node, value, text, walk)
  if (node.kind === 'list') return applyList(node, value, text, walk)
  if (node.kind === 'object' && node.loose) return applyLoose(node, value, text, walk)
  if (!isPlainObject(value)) return wrongShape(node, value, walk)
  if (node.kind === 'object') return applyObject(node, value, text, walk)
  if (node.kind === 'record') return applyRecord(node, value, text, walk)
  return mapTree(value, walk, SCALARS_ONLY)
}

function applyScalar(node: ScalarNode, sent: unknown, text: boolean, walk: Walk): unknown {
  const value = text && Array.isArray(sent) ? lastRepeat(sent) : sent
  const read = value === NO_FILE ? EMPTY : readScalar(node.type, value, text)
  if (read === EMPTY) return node.nullable ? null : undefined
  if (!(read instanceof Refused)) return read
  return read.cause === undefined ? wrongShape(node, value, walk) : walk.invalid(read.cause)
}

/** The last of a name's repeats, as a checkbox follows its hidden field. Other lists stay lists. */
function lastRepeat(list: readonly unknown[]): unknown {
  const sent = itemsOf(list).map(untag)
  if (sent.length === 0 || !sent.every((item) => item === NO_FILE || isScalar(item))) return list
  const last = sent.findLast((item) => item !== NO_FILE)
  return last === undefined ? NO_FILE : last
}
