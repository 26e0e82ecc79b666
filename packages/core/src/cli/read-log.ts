import type { Readable } from 'node:stream'
import { isPlainObject } from '../data/values'
import { type Found, LONGEST_SUGGESTION, MARK, parseSuggestion, parseText } from './parse-line'

// Finds the suggestions in what loggers and test runners have made of them. A log also quotes what
// clients have sent, so a suggestion counts only as a line's own message.

export type OnFound = (found: Found | 'unreadable') => unknown

/** A longer line is read in pieces of this size, which overlap by the longest suggestion. */
const LONGEST_LINE = 1024 * 1024

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colours start with one
const COLOUR = /\u001b\[[\d;]*m/g
const TAP_COMMENT = /^\s*# /
/** In what is no JSON as a whole, such as logfmt, the start of a message in quotes. */
const MESSAGE_FIELD = /(?:"msg":|"message":|\bmsg=)$/
const QUOTE_OR_MARK = new RegExp(`\\\\.|"|${MARK.source}`, 'g')
const MOST_WRAPPED = 4

export async function readLog(stream: Readable, onFound: OnFound): Promise<void> {
  let line = ''
  let isWhole = true
  const endLine = (): void => {
    if (isWhole) readLine(line, onFound, 0)
    else readPiece(line, onFound)
    line = ''
    isWhole = true
  }
  for await (const chunk of stream.setEncoding('utf8') as AsyncIterable<string>) {
    for (const [at, text] of chunk.split(/[\r\n]/).entries()) {
      if (at > 0) endLine()
      line += text
    }
    if (line.length > LONGEST_LINE) {
      readPiece(line, onFound)
      line = line.slice(-LONGEST_SUGGESTION)
      isWhole = false
    }
  }
  endLine()
}

function readLine(sent: string, onFound: OnFound, depth: number): void {
  if (depth > MOST_WRAPPED || !MARK.test(sent)) return
  let line = sent.replace(COLOUR, '')
  // In TAP, as `node --test` writes it, a program's output is an escaped comment.
  if (TAP_COMMENT.test(line)) line = line.replace(/\\([\\#])/g, '$1')
  const messages = messagesOfJson(line)
  if (messages === undefined) readText(line, onFound, depth, true)
  // A container's log wraps the app's own line, which may be JSON again.
  for (const message of messages ?? []) {
    for (const inner of message.split(/[\r\n]/)) readLine(inner, onFound, depth + 1)
  }
}

/** The message of a JSON line, which may have a prefix. If it has another name, each text in it. */
function messagesOfJson(line: string): string[] | undefined {
  const [start, mark, end] = [line.search(/\{\s*"/), line.search(MARK), line.lastIndexOf('}')]
  if (start === -1 || start > mark || end < mark) return undefined
  const record = parseJson(line.slice(start, end + 1))
  if (!isPlainObject(record)) return undefined
  const message = record.msg ?? record.message
  const values = message === undefined ? Object.values(record) : [message]
  return values.filter((value) => typeof value === 'string')
}

/** A piece may start inside quotes, and may end inside a suggestion that the next piece has whole. */
function readPiece(piece: string, onFound: OnFound): void {
  const onWhole: OnFound = (found) => found !== 'unreadable' && onFound(found)
  readText(piece.replace(COLOUR, ''), onWhole, 0, false)
}

function readText(text: string, onFound: OnFound, depth: number, heedsQuotes: boolean): void {
  const pattern = new RegExp(QUOTE_OR_MARK)
  let isQuoted = false
  let from = 0
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { index, 0: token } = match
    if (token === '"') {
      const isMessage = !isQuoted && MESSAGE_FIELD.test(text.slice(Math.max(index - 12, 0), index))
      const message = isMessage ? parseText(text, index) : undefined
      if (message === undefined) isQuoted = heedsQuotes && !isQuoted
      else {
        readLine(message.value, onFound, depth + 1)
        pattern.lastIndex = from = message.end
      }
    } else if (token[0] !== '\\') {
      const parsed = isQuoted ? undefined : parseSuggestion(text, from, index)
      onFound(parsed?.value ?? 'unreadable')
      pattern.lastIndex = from = parsed?.end ?? pattern.lastIndex
    }
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
