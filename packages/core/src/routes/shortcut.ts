import type { Copied } from '../compile/copies'
import type { Conclude, CopyingFilter } from '../compile/fast-path'
import type { Program } from '../compile/program'
import type { PlainObject } from '../input/values'
import type { Settings } from '../options/settings'
import { mattersWhenAbsent, type ObjectNode, type PlanNode } from '../plan/nodes'
import { Findings } from '../report/findings'
import { rootScope } from '../report/scope'
import { settle } from '../report/settle'
import { BEHIND } from '../request/behind'
import { kindOfBody } from '../request/content-type'
import type { Exchange } from '../request/exchange'
import type { BodyHolder, Message } from '../request/framework'
import { Replacement } from '../request/replacement'
import { withSource } from './failures'

// Between two requests the processor's caches go cold, so a route pays for each function that it
// enters far more than for filtering. Most requests bring a parsed JSON object to their first
// declaration, and these functions take it straight to generated code. They give `undefined`, with
// nothing done, for any other request, and never a result that the long way would not give.

export type Shortcut<Request> = (
  exchange: Exchange<Request>,
  request: Request,
  settings: Settings,
) => PlainObject | undefined

/** For `permit.body(…)` on its own. */
export function bodyShortcut<Request>(program: Program<PlanNode>): Shortcut<Request> {
  const bound = new BoundFilter(program, (settings) =>
    program.mayWait ? undefined : program.copying(settings, settleAsBody),
  )
  return (exchange, request, settings) => {
    const filter = bound.under(settings)
    if (filter === undefined) return undefined
    const { framework } = exchange
    const holder = framework.holder(request)
    const sent = parsedJson(exchange, framework.message(request), holder)
    if (sent === undefined) return undefined
    let copied: Copied | undefined
    try {
      copied = filter(sent, rootScope(settings, exchange))
    } catch (error) {
      throw withSource(error, 'body')
    }
    if (copied === undefined) return undefined
    const body = copied.value
    exchange.replaced.body = new Replacement(undefined, sent, body, settings, false, copied.copies)
    exchange.covered.body = true
    holder.body = body
    return { body }
  }
}

/** For `permit(…)`, where the path and the query add nothing. */
export function mergedShortcut<Request>(program: Program<ObjectNode>): Shortcut<Request> {
  const { fields } = program.root
  const filledIn = [...fields].flatMap(([key, node]) => (mattersWhenAbsent(node) ? [key] : []))
  const bound = new BoundFilter(program, (settings) =>
    settings.sources.includes('body') && !settings.indifferentKeys
      ? program.copying(settings)
      : undefined,
  )
  return (exchange, request, settings) => {
    const filter = bound.under(settings)
    if (filter === undefined) return undefined
    const { framework } = exchange
    const holder = framework.holder(request)
    const message = framework.message(request)
    const sent = parsedJson(exchange, message, holder)
    if (sent === undefined || message.url?.includes('?')) return undefined
    if (framework.queryString?.(request) !== undefined) return undefined
    for (const key in framework.pathParameters(request)) {
      // What an absent key comes to, its hint included, depends on the path's keys too.
      if (filledIn.length > 0 || fields.has(key) || key in sent) return undefined
    }
    const copied = filter(sent, rootScope(settings, exchange))
    if (copied === undefined) return undefined
    const { value, secondRoot: body, copies } = copied
    if (copies !== undefined) copies.branch = body
    for (const key of filledIn) {
      if (Object.hasOwn(sent, key)) continue
      delete body[key]
      if (copies !== undefined) delete (copies.held as PlainObject)[key]
    }
    exchange.replaced.body = new Replacement(undefined, sent, body, settings, false, copies)
    exchange.covered.body = true
    holder.body = body
    return value
  }
}

/** The JSON that a parser has left, unless a declaration has run or a guard stands in its place. */
function parsedJson<Request>(
  exchange: Exchange<Request>,
  message: Message | undefined,
  holder: BodyHolder,
): object | undefined {
  if (exchange.outcomes.length > 0 || message?.readableEnded !== true) return undefined
  const body = holder.body as { [BEHIND]?: unknown } | null | undefined
  if (typeof body !== 'object' || body === null || body[BEHIND] !== undefined) return undefined
  return kindOfBody(message) === 'json' ? body : undefined
}

const settleAsBody: Conclude = (value, walk) => {
  const findings = new Findings()
  findings.absorb(walk.findings, 'body')
  settle(findings, walk.scope)
  return value
}

/** A program's generated code under the settings that a declaration has met last. */
class BoundFilter {
  readonly #program: Program<PlanNode>
  readonly #bind: (settings: Settings) => CopyingFilter | undefined
  #settings: Settings | undefined
  #filter: CopyingFilter | undefined

  constructor(program: Program<PlanNode>, bind: (settings: Settings) => CopyingFilter | undefined) {
    this.#program = program
    this.#bind = bind
  }

  under(settings: Settings): CopyingFilter | undefined {
    if (settings !== this.#settings) this.#rebind(settings)
    return this.#filter
  }

  #rebind(settings: Settings): void {
    if (!this.#program.isCompiled) return
    this.#filter = settings.wrap === false ? this.#bind(settings) : undefined
    this.#settings = settings
  }
}
