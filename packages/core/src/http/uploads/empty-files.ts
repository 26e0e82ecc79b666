import type { EventEmitter } from 'node:events'
import { own, put } from '../../data/keys'
import { NO_FILE } from '../../data/uploaded-file'
import { isPlainObject, type PlainObject } from '../../data/values'
import { type Step, splitName } from '../../form/names'
import { kindOfBody } from '../body/content-type'
import type { Message } from '../framework'

// busboy reports an empty file input that has no content type as a text field that holds ''. Only
// the raw body, where the part has `filename=""`, tells it from a text field that was cleared.
const EMPTY_FILE = Buffer.from('"; filename=""\r\n\r\n\r\n--')
const NAME_START = 'name="'
const LONGEST_NAME = 200
const MOST_NAMES = 100

const namesOfEmptyFiles = new WeakMap<Message, string[]>()

/** Listens while a parser reads a multipart body, and notes the names of its empty file inputs. */
export function watchEmptyFiles(message: Message | undefined): void {
  if (!message?.headers || message.readableEnded) return
  if (kindOfBody(message) !== 'multipart' || namesOfEmptyFiles.has(message)) return
  const names: string[] = []
  namesOfEmptyFiles.set(message, names)
  // A part's header may be split between chunks, so the end of each is searched again with the next.
  const overlap = NAME_START.length + LONGEST_NAME + EMPTY_FILE.length
  let tail = Buffer.alloc(0)
  // Unlike `on`, this doesn't start the stream flowing.
  ;(message as Partial<EventEmitter>).prependListener?.('data', (chunk: Uint8Array | string) => {
    const bytes = Buffer.concat([tail, typeof chunk === 'string' ? Buffer.from(chunk) : chunk])
    let at = bytes.indexOf(EMPTY_FILE, Math.max(0, tail.length - EMPTY_FILE.length + 1))
    for (; at !== -1 && names.length < MOST_NAMES; at = bytes.indexOf(EMPTY_FILE, at + 1)) {
      const header = bytes.toString('utf8', Math.max(0, at - overlap), at)
      names.push(header.slice(header.lastIndexOf(NAME_START) + NAME_START.length))
    }
    tail = Buffer.from(bytes.subarray(-overlap))
  })
}

/** The body, with `NO_FILE` in place of the `''` of each empty file input. */
export function withEmptyFiles(message: Message, body: PlainObject): PlainObject {
  let marked: unknown = body
  const copies = new Set<unknown>()
  for (const name of namesOfEmptyFiles.get(message) ?? []) {
    const steps = Object.hasOwn(body, name) ? [name] : splitName(name, LONGEST_NAME)
    marked = markAt(marked, steps, copies)
  }
  return marked as PlainObject
}

/** Puts `NO_FILE` at a path. It copies each branch on the way, to leave the parser's data alone. */
function markAt(held: unknown, [step, ...rest]: readonly Step[], copies: Set<unknown>): unknown {
  if (typeof step !== 'string') {
    if (!Array.isArray(held)) return held === '' ? NO_FILE : held
    const blank = Object.keys(held).findLast((index) => held[Number(index)] === '')
    return blank === undefined ? held : markAt(held, [blank], copies)
  }
  if (!Array.isArray(held) && !isPlainObject(held)) return held
  const branch = held as PlainObject
  if (own(branch, step) === undefined) return held
  const copy = copies.has(branch) ? branch : shallowCopy(branch)
  copies.add(copy)
  put(copy, step, markAt(branch[step], rest, copies))
  return copy
}

function shallowCopy(branch: PlainObject): PlainObject {
  return Object.assign(Array.isArray(branch) ? [] : Object.create(null), branch)
}
