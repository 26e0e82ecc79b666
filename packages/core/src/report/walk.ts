import { tooDeep } from '../errors'
import { isAlwaysPermitted } from '../options/settings'
import type { Answers, PENDING } from './answers'
import { type Finding, Findings, finding, type Hint, MOST_ISSUES } from './findings'
import { Flood } from './flood'
import type { Mode, Scope } from './scope'
import { dropsWanted, settle } from './settle'

export const NOT_PERMITTED = 'is not permitted'

const FLOOD = 1000

/** One pass over some data: where it stands, and what it has found on the way. */
export class Walk {
  readonly scope: Scope
  readonly mode: Mode
  /** A `Params` takes a symbol for the key that it describes. Plain input has no such keys. */
  readonly namesSymbols: boolean
  path: (string | number)[]
  findings = new Findings()
  /** Set while an alternative is only tried, when findings are counted up to the first error. */
  isProbing = false
  /** Set where the caller can wait for asynchronous work. */
  answers: Answers | undefined = undefined
  /** How many texts have failed to parse as JSON, and how many items separators have added. */
  brokenJson = 0
  splitItems = 0
  #dropsWanted = -1
  #flood: Flood | undefined = undefined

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

  /** Whether further errors can't change the refusal, as none is graver than a missing key. */
  get wantsOnlyDrops(): boolean {
    return this.findings.missing >= MOST_ISSUES
  }

  /** Whether nothing that is still to be found would be heard of. */
  get isOver(): boolean {
    return this.isProbing ? this.findings.errors > 0 : this.wantsOnlyDrops && !this.reportsDrops
  }

  /** Whether a dropped key is logged, refused or handed to someone. */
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

  /** Runs `work` once for this node, path and value. Only where `canWait` may it give a promise. */
  once<T>(node: object, value: unknown, work: () => T | PromiseLike<T>): T | typeof PENDING {
    return this.answers === undefined
      ? (work() as T)
      : this.answers.once(node, this.path, value, work)
  }

  /** Call before reading an object or a list. It is what ends a walk through a cycle. */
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
    } else if (findings.dropped < FLOOD || this.path.length === 0) {
      findings.add(finding('unpermitted', this.path.slice(), cause, { hint }))
    } else {
      this.#flood ??= new Flood()
      findings.dropped++
      findings.addLater(this.#flood.issue(this.path, cause))
    }
  }

  dropKey(key: string, cause: string = NOT_PERMITTED, hint?: Hint): void {
    this.path.push(key)
    this.drop(cause, hint)
    this.path.pop()
  }

  invalid(cause: string, schemaMessage?: string): undefined {
    const { findings } = this
    if (this.isProbing || findings.invalid >= MOST_ISSUES) findings.invalid++
    else findings.add(finding('invalid', this.path.slice(), cause, { schemaMessage }))
  }

  missing(parent: object | undefined, schemaMessage?: string): undefined {
    const { findings } = this
    if (this.isProbing || findings.missing >= MOST_ISSUES) findings.missing++
    else {
      const extra = { parent, schemaMessage }
      findings.add(finding('missing', this.path.slice(), 'is required', extra))
    }
  }

  /** Reports the findings, and throws if they refuse the input. */
  settle(): void {
    settle(this.findings, this.scope)
  }

  #wanted(): number {
    if (this.#dropsWanted === -1) this.#dropsWanted = dropsWanted(this.scope.settings)
    return this.#dropsWanted
  }
}

/** Runs a walk and settles what it found. */
export function withWalk<T>(scope: Scope, visit: (walk: Walk) => T): T {
  const walk = new Walk(scope)
  const result = visit(walk)
  walk.settle()
  return result
}

const DOTS_HINT = 'dotted names nest only with the option allowDots'
const DOTTED = `${NOT_PERMITTED}: ${DOTS_HINT}`
// `user.name`, or the `.sku` that is left of `rows[0].sku`.
const BEFORE_DOT = /^\.?([^.[]{1,256})/

/** Whether a key of the object that the walk stands at goes unreported when undeclared. */
export function isExempt(key: string, { path, scope }: Walk): boolean {
  if (path.length > 0) return false
  return isAlwaysPermitted(key, scope.settings) || scope.origins?.pathKeys.includes(key) === true
}

/** The key that a dotted name in text would nest under, if only `allowDots` were on. */
export function dottedHead(key: string, { scope }: Walk): string | undefined {
  return key.includes('.') && !scope.settings.allowDots ? BEFORE_DOT.exec(key)?.[1] : undefined
}

export function dropUndeclaredKey(key: string, wouldNest: boolean, hint: Hint, walk: Walk): void {
  if (wouldNest) walk.dropKey(key, DOTTED, () => DOTS_HINT)
  else walk.dropKey(key, NOT_PERMITTED, hint)
}
