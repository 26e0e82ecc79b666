import { memoize } from '../../data/memo'
import { isBlob, isDate } from '../../data/platform'
import { isBracketed, untag } from '../../data/tags'
import { NO_FILE, UploadedFile } from '../../data/uploaded-file'
import { isScalar, itemsOf, Undecodable } from '../../data/values'
import { malformedAt } from '../../errors'
import {
  EMPTY,
  fromText,
  NOT_A_DATE,
  parseIsoDate,
  Refused,
  wholeNumber,
} from '../../form/text-values'
import type { Walk } from '../../report/walk'
import type { ChoiceNode, ScalarNode, ScalarType } from '../plan/nodes'
import { expectedBy, listChoices, wrongShape } from './wrong-shape'

const WRONG_KIND = new Refused()
const NOT_FINITE = new Refused('must be a finite number')
const INVALID_DATE = new Refused('must be a valid date')

export function applyScalar(
  node: ScalarNode | ChoiceNode,
  sent: unknown,
  text: boolean,
  walk: Walk,
): unknown {
  const value = text && Array.isArray(sent) ? lastRepeat(sent, walk) : sent
  const read = value === NO_FILE ? EMPTY : readLeaf(node, value, text)
  if (read === EMPTY) return node.nullable ? null : undefined
  if (!(read instanceof Refused)) return read
  if (read.cause === undefined) return wrongShape(node, value, walk)
  return walk.invalid(read.cause, expectedBy(node))
}

/** `a=0&a=1` gives the last value, as a checkbox follows its hidden field. `a[]=0` stays a list. */
export function lastRepeat(list: readonly unknown[], walk: Walk): unknown {
  if (isBracketed(list)) return list
  const sent = itemsOf(list).map(untag)
  const damaged = sent.find((item) => item instanceof Undecodable)
  if (damaged !== undefined) throw malformedAt(walk.path, damaged.cause)
  if (sent.length === 0 || !sent.every((item) => item === NO_FILE || isScalar(item))) return list
  const last = sent.findLast((item) => item !== NO_FILE)
  return last === undefined ? NO_FILE : last
}

/** Gives the value as the node wants it, `EMPTY`, or a `Refused`. */
export function readLeaf(node: ScalarNode | ChoiceNode, value: unknown, text: boolean): unknown {
  return node.kind === 'scalar' ? readScalar(node.type, value, text) : readChoice(node, value, text)
}

function readScalar(type: ScalarType, value: unknown, text: boolean): unknown {
  if (type === 'any') return isScalar(value) ? value : WRONG_KIND
  if (type === 'string') return typeof value === 'string' ? value : WRONG_KIND
  if (type === 'file') return readFile(value, text)
  if (text && typeof value === 'string') return fromText(type, value)
  switch (type) {
    case 'boolean':
      return typeof value === 'boolean' ? value : WRONG_KIND
    case 'date':
      return readDate(value)
    case 'number':
    case 'integer':
      if (typeof value !== 'number') return WRONG_KIND
      if (!Number.isFinite(value)) return NOT_FINITE
      return type === 'integer' ? wholeNumber(value) : value
  }
}

function readDate(value: unknown): unknown {
  if (typeof value === 'string') return parseIsoDate(value) ?? NOT_A_DATE
  if (!isDate(value)) return WRONG_KIND
  return Number.isNaN(value.getTime()) ? INVALID_DATE : value
}

function readFile(value: unknown, text: boolean): unknown {
  if (typeof value === 'string') return text && value.trim() === '' ? EMPTY : WRONG_KIND
  if (value instanceof UploadedFile) return value
  return isBlob(value) ? new UploadedFile(value) : WRONG_KIND
}

const choicesOf = memoize((node: ChoiceNode) => ({
  listed: new Set<unknown>(node.values),
  refused: new Refused(`must be ${listChoices(node)}${node.nullable ? ', or null' : ''}`),
}))

function readChoice(node: ChoiceNode, value: unknown, text: boolean): unknown {
  const { listed, refused } = choicesOf(node)
  if (listed.has(value)) return value
  if (!text || typeof value !== 'string') return refused
  const number = fromText('number', value)
  if (number === EMPTY || listed.has(number)) return number
  const boolean = fromText('boolean', value)
  return listed.has(boolean) ? boolean : refused
}
