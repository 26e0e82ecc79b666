import { type Expected, tooDeep } from '../errors'
import { JSON_AS_FORM, startsLikeJson } from '../format'
import { isAlwaysPermitted } from '../options/settings'
import type { AsyncResults, PENDING } from './answers'
import {
  type Finding,
  Findings,
  finding,
  type Hint,
  LazyIssues,
  MOST_ISSUES,
  type SchemaIssue,
} from './findings'
import { dropsWanted, reportOrThrow } from './report'
import type { Mode, Scope } from './scope'
import { withWording } from './wording'

const NOT_PERMITTED = 'is not permitted'

/** From this many dropped keys on, their issues are lazy, to save memory. */
const MOST_EAGER_ISSUES = 1000

/** One pass over some data: the current path, and the findings so far. */
export class Walk {
  readonly scope: Scope
  readonly mode: Mode
  /** Whether a key `Symbol('a')` is read as `'a'`, as it is in a `Params`. */
  readonly namesSymbols: boolean
  path: (string | number)[]
  findings = new Findings()
  /**
   * Set while an alternative is being tried. Findings are only counted, and an error ends the try.
   */
  isProbing = false
  /** Set if the caller can wait for async schemas. */
  answers: AsyncResults | undefined = undefined
  /** How many texts have failed to parse as JSON, and how many items separators and gaps added. */
  brokenJson = 0
  splitItems = 0
  #dropsWanted: number | undefined = undefined
  #lazyIssues: LazyIssues | undefined = undefined
  #hasMetJson = false

  constructor(
    scope: Scope,
    mode: Mode = 'filter',
    namesSymbols = mode !== 'filter',
    path = scope.path.slice(),
  ) {
    this.scope = scope
    this.mode = mode
    this.namesSymbols = namesSymbols
    this.path = path
  }

  get errors(): number {
    return this.findings.errors
  }

  /** Whether the input is already refused with as many issues as an error holds. */
  get isFull(): boolean {
    return this.findings.errors >= MOST_ISSUES
  }

  /**
   * Whether missing keys already fill the error. They come first, so no other issue could get in.
   */
  get wantsOnlyDrops(): boolean {
    return this.findings.missing >= MOST_ISSUES
  }

  /** Whether the walk may stop, because further findings would change nothing. */
  get isOver(): boolean {
    return this.isProbing ? this.findings.errors > 0 : this.wantsOnlyDrops && !this.reportsDrops
  }

  /** Whether dropped keys are logged, refused, published or passed to a callback. */
  get reportsDrops(): boolean {
    return this.#wanted() > 0
  }

  get canWait(): boolean {
    return this.answers !== undefined
  }

  /** If this has grown while a value was filtered, the result is not final and must not be used. */
  get waits(): number {
    return this.answers === undefined ? 0 : this.answers.waits
  }

  /** Runs `work` once for this node, path and value. It may give a promise only if `canWait`. */
  once<T>(node: object, value: unknown, work: () => T | PromiseLike<T>): T | typeof PENDING {
    return this.answers === undefined
      ? (work() as T)
      : this.answers.once(node, this.path, value, work)
  }

  /**
   * Checks the depth limit, which also ends a cycle. Call it before entering an object or a list.
   */
  descend(): void {
    const { depth } = this.scope.settings.limits
    if (this.path.length >= depth) throw tooDeep(this.path, depth)
  }

  add(found: Finding): void {
    this.findings.add(found)
  }

  drop(cause: string = NOT_PERMITTED, hint?: Hint): undefined {
    const { findings } = this
    if (this.isProbing || findings.dropped >= this.#wanted()) {
      findings.dropped++
    } else if (this.#isBesideJson()) {
      this.#dropJson()
    } else if (findings.dropped < MOST_EAGER_ISSUES || this.path.length === 0) {
      findings.add(finding('unpermitted', this.path.slice(), cause, { hint }))
    } else {
      this.#lazyIssues ??= new LazyIssues()
      findings.dropped++
      findings.addLater(this.#lazyIssues.issue(this.path, cause))
    }
  }

  dropKey(key: string, cause: string = NOT_PERMITTED, hint?: Hint): void {
    this.path.push(key)
    this.drop(cause, hint)
    this.path.pop()
  }

  invalid(cause: string, expected: Expected, schemaIssue?: SchemaIssue): undefined {
    const { findings } = this
    if (this.isProbing || findings.invalid >= MOST_ISSUES) findings.invalid++
    else if (this.#isBesideJson())
      findings.add(finding('invalid', [JSON_AS_FORM], cause, { expected }))
    else findings.add(finding('invalid', this.path.slice(), cause, { expected, schemaIssue }))
  }

  missing(parent: object | undefined, schemaIssue?: SchemaIssue, cause = 'is required'): undefined {
    const { findings } = this
    if (this.isProbing || findings.missing >= MOST_ISSUES) findings.missing++
    else {
      const isJson = this.path.some(startsLikeJson) && this.#isBesideJson()
      const path = isJson ? [JSON_AS_FORM] : this.path.slice()
      findings.add(finding('missing', path, cause, { parent, schemaIssue }))
    }
  }

  /** Reports the findings, and throws if they refuse the input. */
  reportOrThrow(): void {
    reportOrThrow(this.findings, this.scope)
  }

  /** Whether the current path may be a piece of JSON that arrived as a form. */
  #isBesideJson(): boolean {
    const { origins, request, path: start } = this.scope
    const key = this.path[start.length]
    if (origins !== undefined && origins.besideJson.size > 0) {
      // A strict schema's issue about the root quotes the keys.
      if (key === undefined || origins.besideJson.has(String(key))) return true
    } else if (request !== undefined && start.length === 0) return false
    // Outside a request, below its root, and once keys are renamed, only the key can tell.
    this.#hasMetJson ||= startsLikeJson(key)
    return this.#hasMetJson
  }

  /** Reports all the pieces of such JSON as one key. */
  #dropJson(): void {
    const { findings } = this
    if (findings.hasJson) return
    findings.hasJson = true
    // A piece that is a number comes first among an object's keys, before the JSON's start.
    if (this.#hasMetJson) findings.forgetDrops()
    findings.add(finding('unpermitted', [JSON_AS_FORM], NOT_PERMITTED))
  }

  #wanted(): number {
    this.#dropsWanted ??= dropsWanted(this.scope.settings)
    return this.#dropsWanted
  }
}

/** Runs a walk, reports its findings, and throws if they refuse the input. */
export function withWalk<T>(scope: Scope, visit: (walk: Walk) => T): T {
  const walk = new Walk(scope)
  const result = withWording(scope, () => visit(walk))
  walk.reportOrThrow()
  return result
}

const DOTS_HINT = 'dotted names nest only with the option allowDots'
const DOTTED = `${NOT_PERMITTED}: ${DOTS_HINT}`
// `user.name`, or the `.sku` that is left of `rows[0].sku`.
const BEFORE_DOT = /^\.?([^.[]{1,256})/

/** Whether an undeclared key of the current object is dropped without a report, as `_csrf` is. */
export function isExempt(key: string, { path, scope }: Walk): boolean {
  if (path.length > 0) return false
  return isAlwaysPermitted(key, scope.settings) || scope.origins?.unreported.has(key) === true
}

/** For the name `user.name`, gives `user`: the key that it would nest under with `allowDots`. */
export function dottedHead(key: string, { scope }: Walk): string | undefined {
  return key.includes('.') && !scope.settings.allowDots ? BEFORE_DOT.exec(key)?.[1] : undefined
}

export function dropUndeclaredKey(key: string, wouldNest: boolean, hint: Hint, walk: Walk): void {
  if (wouldNest) walk.dropKey(key, DOTTED, () => DOTS_HINT)
  else walk.dropKey(key, NOT_PERMITTED, hint)
}
