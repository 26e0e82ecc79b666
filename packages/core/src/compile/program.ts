import { assertDistinctSpellings, fieldFor, matchSpellings } from '../apply/indifferent'
import { applyObject } from '../apply/object'
import { own } from '../input/keys'
import { TEXT, tagsOf, untag } from '../input/tagged'
import type { PlainObject } from '../input/values'
import { isAlwaysPermitted } from '../options/settings'
import type { Mode, ObjectNode } from '../plan/nodes'
import { assertBodyRead, type Origins, type Scope } from '../report/scope'
import { Walk } from '../report/walk'
import { compile, type FastPath, type Reader } from './fast-path'

// Generating code is slow, so a filter that is used only a few times never pays for it.
export const CALLS_BEFORE_COMPILING = 16

/** A plan, ready to run in one mode. */
export class Program {
  readonly root: ObjectNode
  /** The root keys, in declared order. */
  readonly keys: readonly string[]
  readonly #mode: Mode
  #fast: FastPath | undefined
  #calls = 0
  #spellingsChecked = false

  constructor(root: ObjectNode, mode: Mode) {
    this.root = root
    this.keys = [...root.fields.keys()]
    this.#mode = mode
  }

  /** Filters an object, which may be tagged. Reports what it drops, and throws if it refuses. */
  run(data: unknown, scope: Scope): PlainObject {
    return this.attempt(data, scope) ?? this.interpret(data, scope)
  }

  /** The result, if the fast path can give it. `data` may be anything. */
  attempt(data: unknown, scope: Scope): PlainObject | undefined {
    return this.#fast?.run(data, scope)
  }

  /** `attempt` for one fixed scope, once there is a fast path for it. */
  readerWithin(scope: Scope): Reader | undefined {
    return this.#fast?.within(scope)
  }

  interpret(data: unknown, scope: Scope, namesSymbols?: boolean): PlainObject {
    if (++this.#calls === CALLS_BEFORE_COMPILING) this.#fast = compile(this.root, this.#mode)
    const { settings, origins } = scope
    if (settings.indifferentKeys) this.checkSpellings()
    const source = untag(data) as PlainObject
    if (origins?.unreadBody && !this.#needsNoMore(source, scope)) assertBodyRead(scope)
    const walk = new Walk(scope, this.#mode, namesSymbols)
    const result = applyObject(
      this.root,
      source,
      settings.text || (tagsOf(data) & TEXT) !== 0,
      walk,
    )
    if (origins && origins.hidden.length > 0) this.#reportHidden(origins, walk)
    walk.settle()
    return result
  }

  checkSpellings(): void {
    if (!this.#spellingsChecked) assertDistinctSpellings(this.root)
    this.#spellingsChecked = true
  }

  /** A middleware may `expect` a key of the path or the query before the body has been parsed. */
  #needsNoMore(source: PlainObject, { settings }: Scope): boolean {
    const respelled = settings.indifferentKeys ? matchSpellings(this.root, source) : undefined
    const isSent = (key: string): boolean => own(source, respelled?.get(key) ?? key) !== undefined
    return this.#mode === 'expect' && this.keys.every(isSent)
  }

  #reportHidden({ hidden }: Origins, walk: Walk): void {
    const { settings } = walk.scope
    const reported = new Set(walk.findings.map(({ path }) => path.length === 1 && path[0]))
    for (const { key, cause } of hidden) {
      if (reported.has(key) || isAlwaysPermitted(key, settings)) continue
      if (this.#mode !== 'expect' || fieldFor(this.root, key, settings)) walk.dropKey(key, cause)
    }
  }
}
