import { isBlank, kindOf } from '../../data/values'
import type { ParamsError } from '../../errors'
import { malformed } from '../../errors'
import { pathOf } from '../../form/names'
import { formatPath } from '../../format'
import type { BodyHolder, Message } from '../framework'
import { kindOfBody } from './content-type'

// A parser's own message may quote the body, so each refusal has a message of ours.
type Refusal = readonly [status: 400 | 413 | 415, message: string]

const NOT_JSON: Refusal = [400, 'the body is not valid JSON']
const EMPTY_JSON: Refusal = [400, 'the JSON body is empty']
const UNSAFE_JSON: Refusal = [400, 'the JSON body has an unsafe key, such as __proto__']
const BROKEN_FORM: Refusal = [400, 'the form could not be parsed']
const BROKEN_MULTIPART: Refusal = [400, 'the multipart body is broken or incomplete']
const INCOMPLETE: Refusal = [400, 'the body is not as long as its Content-Length says']
const NOT_COMPRESSED: Refusal = [400, 'the body is not compressed as its Content-Encoding says']
const BAD_NAME: Refusal = [400, 'a field has no name, or one that the parser refuses']
const TOO_DEEP: Refusal = [400, "a field's name is nested past the parser's limit"]
const EMPTY_FILE: Refusal = [400, 'a file is empty, or smaller than the parser allows']
const TOO_LARGE: Refusal = [413, "the body is larger than the parser's limit"]
const TOO_MANY_FIELDS: Refusal = [413, "the form has more fields than the parser's limit"]
const TOO_MANY_FILES: Refusal = [413, "the form has more files than the parser's limit"]
const FILE_TOO_LARGE: Refusal = [413, "a file is larger than the parser's limit"]
const FIELD_TOO_LARGE: Refusal = [413, "a field is larger than the parser's limit"]
const UNKNOWN_TYPE: Refusal = [415, "no body parser takes this request's content type"]
const UNKNOWN_ENCODING: Refusal = [415, "the body's charset or Content-Encoding is not supported"]

/** By the error's `type`, which Express's parsers and raw-body set. Koa's parsers use raw-body. */
const RAW_BODY = new Map<unknown, Refusal>([
  ['entity.too.large', TOO_LARGE],
  ['parameters.too.many', TOO_MANY_FIELDS],
  ['querystring.parse.rangeError', TOO_DEEP],
  ['request.size.invalid', INCOMPLETE],
  ['request.aborted', INCOMPLETE],
  ['charset.unsupported', UNKNOWN_ENCODING],
  ['encoding.unsupported', UNKNOWN_ENCODING],
])

const MULTER = new Map<unknown, Refusal>([
  ['LIMIT_FILE_SIZE', FILE_TOO_LARGE],
  ['LIMIT_FILE_COUNT', TOO_MANY_FILES],
  ['LIMIT_PART_COUNT', TOO_MANY_FIELDS],
  ['LIMIT_FIELD_COUNT', TOO_MANY_FIELDS],
  ['LIMIT_FIELD_VALUE', FIELD_TOO_LARGE],
  ['LIMIT_FIELD_KEY', [413, "a field's name is longer than the parser's limit"]],
  ['LIMIT_FIELD_NESTING', TOO_DEEP],
  ['LIMIT_FIELD_ARRAY_INDEX', [400, "a field's index is past the parser's limit"]],
  ['LIMIT_UNEXPECTED_FILE', [400, 'a file was sent that the route does not take']],
  ['MISSING_FIELD_NAME', BAD_NAME],
  ['INVALID_FIELD_NAME', BAD_NAME],
])

const FORMIDABLE = new Map<unknown, Refusal>([
  [1002, INCOMPLETE],
  [1003, UNKNOWN_TYPE],
  [1006, FIELD_TOO_LARGE],
  [1007, TOO_MANY_FIELDS],
  [1008, EMPTY_FILE],
  [1009, FILE_TOO_LARGE],
  [1010, EMPTY_FILE],
  [1012, BROKEN_MULTIPART],
  [1013, BROKEN_MULTIPART],
  [1014, [415, "a part's Content-Transfer-Encoding is not supported"]],
  [1015, TOO_MANY_FILES],
  [1016, FILE_TOO_LARGE],
])

const FASTIFY = new Map<unknown, Refusal>([
  ['FST_ERR_CTP_BODY_TOO_LARGE', TOO_LARGE],
  ['FST_ERR_CTP_INVALID_MEDIA_TYPE', UNKNOWN_TYPE],
  ['FST_ERR_CTP_INVALID_CONTENT_LENGTH', INCOMPLETE],
  ['FST_ERR_CTP_EMPTY_JSON_BODY', EMPTY_JSON],
  ['FST_ERR_CTP_INVALID_JSON_BODY', NOT_JSON],
  ['FST_PARTS_LIMIT', TOO_MANY_FIELDS],
  ['FST_FIELDS_LIMIT', TOO_MANY_FIELDS],
  ['FST_FILES_LIMIT', TOO_MANY_FILES],
  ['FST_REQ_FILE_TOO_LARGE', FILE_TOO_LARGE],
  ['FST_PROTO_VIOLATION', BAD_NAME],
  ['FST_INVALID_JSON_FIELD_ERROR', [400, 'a part is not the valid JSON that its type says']],
  ['FST_MP_PREMATURE_CLOSE', BROKEN_MULTIPART],
])

// busboy's errors have no code, only a message.
const BUSBOY =
  /^(?:Multipart: Boundary not found|Malformed (?:part header|content type)|Unexpected end of (?:form|file|multipart data)|Part terminated early|Unsupported content[ -]type)/i
const ZLIB = /^(?:Z_(?:DATA_ERROR|BUF_ERROR|NEED_DICT)|ERR__ERROR_)/

/** The client error that a body or upload parser's refusal stands for, if `error` is one. */
export function parserRefusal(
  error: unknown,
  message: Message,
  holder: BodyHolder,
): ParamsError | undefined {
  const facts: Readonly<Record<string, unknown>> = Object(error)
  const refusal = byCode(facts) ?? byContext(facts, message, holder)
  if (refusal === undefined) return undefined
  const [status, text] = refusal
  const path = typeof facts.field === 'string' ? pathOf(facts.field) : []
  const problem = malformed(path.length > 0 ? `${text}: ${formatPath(path)}` : text, path, status)
  return Object.defineProperty(problem, 'cause', {
    value: error,
    configurable: true,
    writable: true,
  })
}

function byCode({
  name,
  code,
  type,
  httpCode,
}: Readonly<Record<string, unknown>>): Refusal | undefined {
  if (name === 'MulterError') return MULTER.get(code)
  if (typeof httpCode === 'number') return FORMIDABLE.get(code)
  return FASTIFY.get(code) ?? RAW_BODY.get(type)
}

/** The app's own code could throw these errors too, so they count only if no body was parsed. */
function byContext(
  facts: Readonly<Record<string, unknown>>,
  message: Message,
  { body }: BodyHolder,
): Refusal | undefined {
  const { name, code, type, status, statusCode, message: text } = facts
  const kind = kindOfBody(message)
  if (kind === 'multipart' && BUSBOY.test(String(text))) return BROKEN_MULTIPART
  if (!isBlank(body)) return undefined
  const stated = status ?? statusCode
  if (type === 'entity.parse.failed' || (name === 'SyntaxError' && stated === 400)) {
    return kind === 'form' ? BROKEN_FORM : jsonRefusal(facts)
  }
  if (message.headers['content-encoding'] === undefined) return undefined
  if (stated === 415 && /Content-Encoding/i.test(String(text))) return UNKNOWN_ENCODING
  return ZLIB.test(String(code)) ? NOT_COMPRESSED : undefined
}

/** Strict parsers refuse some valid JSON as a syntax error. Those of Express and Koa keep its text. */
function jsonRefusal({ message, body }: Readonly<Record<string, unknown>>): Refusal {
  if (message === 'Object contains forbidden prototype property') return UNSAFE_JSON
  if (typeof body !== 'string' || /^\s*[[{]/.test(body)) return NOT_JSON
  try {
    return [400, `the JSON body must be an object or a list, but got ${kindOf(JSON.parse(body))}`]
  } catch {
    return NOT_JSON
  }
}
