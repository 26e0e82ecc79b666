import { fromEntries } from '../data/keys'
import { ParamsError } from '../errors'
import { ARRAY_KEY } from '../http/body/body'
import { hasContent, kindOfBody } from '../http/body/content-type'
import type { BodyPart } from '../http/body/wrap'
import type { Exchange } from '../http/exchange'
import { isAlwaysPermitted, type Settings } from '../options/settings'
import type { GuardedPart } from './chain'
import { Sketch } from './sketch'
import { keyPaths, suggestion } from './suggestion'

// A client chooses the keys, so it must not be able to choose the number of lines too.
const MOST_LINES = 4

/** What has been logged about one undeclared part of one route. */
export class PartLog {
  readonly #part: GuardedPart
  readonly #known = new Set<string>()
  readonly #all = new Sketch()
  #lines = 0

  constructor(part: GuardedPart) {
    this.#part = part
  }

  get isFull(): boolean {
    return this.#lines >= MOST_LINES
  }

  /** The line to log, if the data brings new keys. It fits the earlier requests too, if it can. */
  lineFor(data: unknown, text: boolean, route: () => string): string | undefined {
    const sketch = new Sketch().add(data, text)
    const paths = keyPaths(sketch.root).map((path) => JSON.stringify(path))
    if (!sketch.isComplete) paths.push('more')
    if (sketch.root.item !== undefined) paths.push('list')
    if (paths.every((path) => this.#known.has(path))) return undefined
    for (const path of paths) this.#known.add(path)
    this.#lines++
    const { isComplete, root } = this.#all.add(data, text)
    const isOneShape = root.item === undefined || root.fields === undefined
    return suggestion(route(), this.#part, isComplete && isOneShape ? this.#all : sketch)
  }
}

/** A part as a declaration would read it, less the keys that need no declaring. */
export function sentIn<Request>(
  { parts }: Exchange<Request>,
  part: GuardedPart,
  settings: Settings,
): { data: unknown; text: boolean } | undefined {
  // Its keys would be the app's own.
  const message = parts.message()
  if (part === 'body' && !hasContent(message, kindOfBody(message))) return undefined
  try {
    const sent = part === 'body' ? parts.body(settings) : parts.parsedQuery(settings)
    if (typeof sent !== 'object') return undefined
    const { data, text } = sent
    const { isArray, wrapped } = sent as Partial<BodyPart>
    if (isArray && wrapped === undefined) return { data: data[ARRAY_KEY], text }
    const keys = Object.keys(data).filter((key) => !isAlwaysPermitted(key, settings))
    return { data: fromEntries(keys.map((key) => [key, data[key]])), text }
  } catch (error) {
    // No declaration would fit it, and the route is free to take it as it is.
    if (error instanceof ParamsError) return undefined
    throw error
  }
}
