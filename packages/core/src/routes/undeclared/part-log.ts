import type { GuardedPart } from './route-chain'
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
