import { isStreamUntouched, isUnread } from './body/body'
import { hasContent, kindOfBody } from './body/content-type'
import type { BodyHolder, Message } from './framework'
import { define } from './parts'

/** Whether a parser that comes after a declaration would still find the content in the stream. */
export function mayBeParsedLater(message: Message): boolean {
  return isUnread(message) && hasContent(message, kindOfBody(message))
}

/**
 * Keeps such a parser from putting raw data in the place of a filtered body. Its write is the first
 * one after the stream has been read, and goes to `onParsed` instead. Gives a way to stop watching.
 */
export function watchForParser(
  message: Message,
  holder: BodyHolder,
  onParsed: (parsed: unknown) => void,
): () => void {
  let { body } = holder
  const stop = (): void => define(holder, 'body', holder.body)
  const accessor = {
    __proto__: null,
    configurable: true,
    enumerable: true,
    get: () => body,
    set(value: unknown): void {
      if (isStreamUntouched(message)) {
        body = value
      } else {
        stop()
        onParsed(value)
      }
    },
  }
  Object.defineProperty(holder, 'body', accessor)
  return stop
}
