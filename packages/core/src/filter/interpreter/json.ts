import { isBlob } from '../../data/platform'
import { bytesToDecode, NO_FILE, UploadedFile } from '../../data/uploaded-file'
import { malformed } from '../../errors'
import { EMPTY, Refused } from '../../form/text-values'
import { PENDING } from '../../report/answers'
import type { Walk } from '../../report/walk'
import { isRequired, type JsonNode, takesOnlyScalars } from '../plan/nodes'
import { lastRepeat } from './scalars'
import { applyValue } from './value'

// Parsers limit a text field to about this size, but a file may be large enough to exhaust the
// heap.
const LARGEST_FILE = 1024 * 1024

// Failing to parse is hundreds of times slower than parsing.
const MOST_BROKEN = 1000

const NOT_JSON = new Refused('must be JSON, but got other text')
const NOT_UTF8 = new Refused('must be JSON in UTF-8, but got other bytes')
const TOO_LARGE = new Refused(`must be JSON of at most ${LARGEST_FILE} bytes, but is a larger file`)
const UNREAD = new Refused('must be JSON in a text field, but got a file')

/** The JSON is wrapped in a list, so that an object with a `then` key isn't taken for a promise. */
type Decoded = readonly [json: unknown] | typeof EMPTY | Refused

export function applyJson(
  node: JsonNode,
  sent: unknown,
  text: boolean,
  walk: Walk,
  parent: object | undefined,
): unknown {
  const { content } = node
  const value = text && Array.isArray(sent) ? lastRepeat(sent, walk) : sent
  if (!isEncoded(node, value, text)) return applyValue(content, value, text, walk, parent)
  const decoded = decodeJson(node, value, walk)
  if (decoded === PENDING) return undefined
  if (decoded instanceof Refused) return walk.invalid(decoded.cause as string, 'json')
  const json = decoded === EMPTY ? NO_FILE : decoded[0]
  if (node.nullable && (json === NO_FILE || json === null)) return null
  if (json === null && isRequired(node)) return walk.missing(parent)
  return applyValue(content, json, false, walk, parent)
}

/**
 * Outside a form, a string may be the value itself. It is parsed only if it starts with `{` or `[`.
 */
function isEncoded({ content }: JsonNode, value: unknown, text: boolean): boolean {
  if (typeof value !== 'string') {
    return typeof value === 'object' && (value instanceof UploadedFile || isBlob(value))
  }
  return text || (!takesOnlyScalars(content) && /^\s*[[{]/.test(value))
}

export function decodeJson(node: JsonNode, value: unknown, walk: Walk): Decoded | typeof PENDING {
  if (typeof value === 'string') {
    const decoded = parse(value)
    if (decoded === NOT_JSON && ++walk.brokenJson > MOST_BROKEN) {
      throw malformed(`more than ${MOST_BROKEN} fields that may hold JSON hold other text`)
    }
    return decoded
  }
  if (!walk.canWait) return UNREAD
  const file = value instanceof UploadedFile ? value : new UploadedFile(value as Blob)
  if (file.size > LARGEST_FILE) return TOO_LARGE
  return walk.once(node, file, () => bytesToDecode(file).then(parseBytes))
}

function parseBytes(bytes: Uint8Array): Decoded {
  try {
    return parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    return NOT_UTF8
  }
}

function parse(sent: string): Decoded {
  // Trimming also removes a byte-order mark.
  const text = sent.trim()
  if (text === '') return EMPTY
  try {
    return [JSON.parse(text)]
  } catch {
    return NOT_JSON
  }
}
