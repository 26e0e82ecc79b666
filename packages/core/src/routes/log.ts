import { formatPath } from '../format'
import type { RoutePart } from '../http/state'
import { keyPaths, Sketch } from './sketch'
import { lineOf, type Remark } from './suggestion'

// A client chooses the keys, so it must not be able to choose the number of lines too. After the
// first few, the requests between two lines double, up to a limit.
const PROMPT_LINES = 4
const LONGEST_GAP = 1024
const MOST_NAMED = 20
const MOST_REMEMBERED = 1000

/** These say what the suggestion must take, so they hold for each later line too. */
const LASTING: readonly Remark[] = ['jsonText', 'cutShort', 'ownParser']

/** What a line says beside its declaration, and when it is written. */
export interface Details {
  readonly notes?: readonly string[]
  readonly remarks?: readonly Remark[]
  readonly isSecond?: boolean
  /** For each request; whenever the declaration widens; or by default with growing gaps. */
  readonly pace?: 'always' | 'widening' | undefined
}

/** What has been logged about one undeclared part of one route. */
export class PartLog {
  readonly part: RoutePart
  /** The latest line that had news, but was not due. */
  held: string | undefined
  #sketch = new Sketch()
  #lasting: readonly Remark[] = []
  #suggested: string | undefined
  /** The other sentences that have been logged, and the keys that the suggestion had no room for. */
  readonly #said = new Set<string>()
  #lines = 0
  #gap = 0

  constructor(part: RoutePart) {
    this.part = part
  }

  /** The line for this data, if there is news and a line is due. It fits the earlier requests too. */
  lineFor(
    data: unknown,
    text: boolean,
    route: () => string,
    { notes = [], remarks = [], isSecond, pace }: Details = {},
  ): string | undefined {
    const leftOut = this.#widen(data, text).slice(0, MOST_NAMED)
    const cut: Remark[] = this.#sketch.isComplete ? [] : ['cutShort']
    const all = [...new Set([...this.#lasting, ...cut, ...remarks])]
    this.#lasting = LASTING.filter((remark) => all.includes(remark))
    const suggestion = { route: route(), part: this.part, kinds: this.#sketch.root }
    const suggested = lineOf({ ...suggestion, remarks: this.#lasting })
    const isWider = suggested !== this.#suggested
    const said = [...leftOut, ...notes, ...remarks]
    const isNews = isWider || said.some((sentence) => !this.#said.has(sentence))
    const isDue = this.#isDue(isNews) || pace === 'always' || (pace === 'widening' && isWider)
    if (!isDue && !isNews) return undefined
    const more = leftOut.length > 0 ? [`The suggestion has no room for ${leftOut.join(', ')}.`] : []
    const line = lineOf({ ...suggestion, remarks: all }, [...notes, ...more], isSecond)
    this.held = isDue ? undefined : line
    if (!isDue) return undefined
    this.#suggested = suggested
    if (this.#said.size > MOST_REMEMBERED) this.#said.clear()
    for (const sentence of said) this.#said.add(sentence)
    return line
  }

  /** The line for content that has no keys to suggest, once for each `kind`. */
  lineAbout(
    kind: string,
    route: string,
    { notes, remarks = [], isSecond, pace }: Details,
  ): string | undefined {
    if (this.#said.has(kind) && pace !== 'always') return undefined
    this.noteSaid(kind)
    // `permit.raw()` may stand anywhere in a route.
    const kept = remarks.filter((remark) => remark !== 'goesFirst' && remark !== 'ownParser')
    return lineOf({ route, part: this.part, kinds: undefined, remarks: kept }, notes, isSecond)
  }

  noteSaid(kind: string): void {
    this.#said.add(kind)
  }

  /** Adds the data to the sketch, unless that would push a key out. Gives the new keys that it lacks. */
  #widen(data: unknown, text: boolean): string[] {
    const namesIn = ({ root }: Sketch): string[] =>
      keyPaths(root).map((path) => `"${formatPath(path)}"`)
    const wider = this.#sketch.copy().add(data, text)
    const widerNames = new Set(namesIn(wider))
    if (namesIn(this.#sketch).every((name) => widerNames.has(name))) this.#sketch = wider
    else this.#sketch.isComplete = false
    if (wider.isComplete) return []
    const known = new Set(namesIn(this.#sketch))
    return namesIn(new Sketch().add(data, text)).filter(
      (name) => !known.has(name) && !this.#said.has(name),
    )
  }

  #isDue(isNews: boolean): boolean {
    if (--this.#gap > 0 || !isNews) return false
    this.#gap = ++this.#lines < PROMPT_LINES ? 0 : Math.min(2 ** (this.#lines - 2), LONGEST_GAP)
    return true
  }
}
