import type { Source } from '../options/options'
import type { Settings } from '../options/settings'

// Whether a part may reach a handler is recorded here, and nowhere else. Under 'deny', no handler of
// a route starts while a part that the route doesn't declare is `sent` or `refused`: `routes/check.ts`
// first moves it to one of the three states that the route check sets, or refuses the request.

/** The parts that a route has to declare. */
export type RoutePart = 'body' | 'query'

export const ROUTE_PARTS: readonly RoutePart[] = ['body', 'query']

export type PartState =
  /** It counts as what the client sent, and nothing has answered for it. Each part starts here. */
  | 'sent'
  /** A declaration has put its result there. */
  | 'filtered'
  /** `permit.raw()` has asked for it as it was sent. */
  | 'raw'
  /** It was refused. If the app goes on all the same, it counts as undeclared. */
  | 'refused'
  /** The route check has left it alone, as the client sent nothing or the mode is `'log'`. */
  | 'checked'
  /** The route check has emptied it. */
  | 'withheld'
  /** The route check has emptied it, and must do so again once a parser has read the stream. */
  | 'unparsed'

/** What a declaration did with a request that it let pass. */
export interface Outcome {
  readonly declaration: object
  /** What it has in common with its copies: a plan for each part, or one for them all. */
  readonly plans: readonly { readonly source: Source | undefined }[]
  readonly settings: Settings
  readonly isDryRun: boolean
  readonly result: unknown
}

/** The error that a request was refused with, under the options of whatever refused it. */
export interface Refusal {
  readonly error: unknown
  readonly settings: Settings
}

const NO_OUTCOMES: readonly Outcome[] = []

/** The state of one request object. Its methods are all the transitions that there are. */
export class RequestState {
  #body: PartState = 'sent'
  #query: PartState = 'sent'
  /** For each part that has been withheld, the function that puts it back. */
  #restores: { [Part in RoutePart]?: (() => void) | undefined } | undefined
  #refusal: Refusal | undefined
  #outcomes = NO_OUTCOMES

  of(part: RoutePart): PartState {
    return part === 'body' ? this.#body : this.#query
  }

  /** Whether a part may reach any handler, in this route or a later one. */
  isDeclared(part: RoutePart): boolean {
    const state = this.of(part)
    return state === 'filtered' || state === 'raw'
  }

  /** Whether the route that has the request has had its check for a part. */
  isChecked(part: RoutePart): boolean {
    const state = this.of(part)
    return state === 'checked' || state === 'withheld' || state === 'unparsed'
  }

  /** The latest refusal, unless a declaration has let the request pass since. */
  get refusal(): Refusal | undefined {
    return this.#refusal
  }

  /** Latest first. */
  get outcomes(): readonly Outcome[] {
    return this.#outcomes
  }

  /** Any state → `filtered`. The result must be in the part's place. */
  filter(part: RoutePart): void {
    this.#set(part, 'filtered')
  }

  /** Any state but `filtered` → `raw`. What was withheld comes back. */
  takeRaw(part: RoutePart): void {
    this.release(part)
    if (this.of(part) !== 'filtered') this.#set(part, 'raw')
  }

  /** Records a declaration that has let the request pass. A dry run changes nothing else. */
  accept(outcome: Outcome): void {
    this.#outcomes = [outcome, ...this.#outcomes]
    if (!outcome.isDryRun) this.#refusal = undefined
  }

  /** `sent`, `filtered` or `raw` → `refused`. A part that is withheld stays so. */
  refuse(parts: readonly RoutePart[], refusal: Refusal): void {
    this.#refusal = refusal
    for (const part of parts) if (!this.isChecked(part)) this.#set(part, 'refused')
  }

  /** `sent` or `refused` → `checked`. */
  check(part: RoutePart): void {
    this.#set(part, 'checked')
  }

  /** `sent` or `refused` → `withheld` or `unparsed`. The part must be empty by now. */
  withhold(part: RoutePart, restore: () => void, awaitsParser: boolean): void {
    this.#restores ??= {}
    this.#restores[part] = restore
    this.#set(part, awaitsParser ? 'unparsed' : 'withheld')
  }

  /** `checked`, `withheld` or `unparsed` → `sent`, for the next route to answer for. */
  release(part: RoutePart): void {
    if (this.isChecked(part)) this.#set(part, 'sent')
    if (this.#restores === undefined) return
    const restore = this.#restores[part]
    this.#restores[part] = undefined
    restore?.()
  }

  #set(part: RoutePart, state: PartState): void {
    if (part === 'body') this.#body = state
    else this.#query = state
  }
}

/** Whether a declaration, or a dry run of one, has read a part. `permit(…)` reads its `sources`. */
export function hasRead({ plans, settings }: Outcome, part: RoutePart): boolean {
  return plans.some(({ source }) => (source ? source === part : settings.sources.includes(part)))
}
