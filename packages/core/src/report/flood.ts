import type { Issue, Path } from '../errors'
import { formatPath } from '../format'

// Unlike `defineProperty` it reads no descriptor, which a polluted prototype could spoil.
const defineGetter: (key: string, get: () => unknown) => void = Reflect.get({}, '__defineGetter__')

/** The last step of a path, linked to the steps before it, which its neighbours share. */
interface Link {
  readonly key: string | number
  readonly before: Link | undefined
}

/**
 * Makes the issues of a flood of dropped keys. A megabyte can hold half a million, whose paths and
 * messages would take a hundred times its size, so each is written only when it is read.
 */
export class Flood {
  readonly #links: Link[] = []

  /** `path` must not be empty, and is not kept. */
  issue(path: Path, cause: string): Issue {
    const links = this.#links
    const last = path.length - 1
    let at = 0
    while (at < last && at < links.length && (links[at] as Link).key === path[at]) at++
    if (at < links.length) links.length = at
    for (; at < last; at++) links.push({ key: path[at] as string | number, before: links.at(-1) })
    return new LazyIssue(links.at(-1), path[last] as string | number, cause)
  }
}

/** Its getters are its own, so that spreading and `JSON.stringify` see them. */
class LazyIssue implements Issue {
  readonly code = 'unpermitted'
  declare readonly path: Path
  declare readonly message: string
  readonly #before: Link | undefined
  readonly #key: string | number
  readonly #cause: string

  constructor(before: Link | undefined, key: string | number, cause: string) {
    this.#before = before
    this.#key = key
    this.#cause = cause
    defineGetter.call(this, 'path', LazyIssue.#path)
    defineGetter.call(this, 'message', LazyIssue.#message)
  }

  static readonly #path = function (this: LazyIssue): Path {
    const path = [this.#key]
    for (let link = this.#before; link !== undefined; link = link.before) path.push(link.key)
    return path.reverse()
  }

  static readonly #message = function (this: LazyIssue): string {
    return `${formatPath(this.path)} ${this.#cause}`
  }
}
