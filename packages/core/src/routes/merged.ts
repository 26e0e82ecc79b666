import { Program } from '../compile/program'
import { Filter } from '../filter'
import type { PlainObject } from '../input/values'
import { isBranch } from '../input/values'
import { checkOptions, coreOverrides } from '../options/check'
import type { Overrides, Settings } from '../options/settings'
import { declare } from '../plan/declare'
import { withContext } from '../report/log-line'
import { rootScope } from '../report/scope'
import { unreadBodyError } from '../request/body'
import { kindOfBody } from '../request/content-type'
import type { Exchange } from '../request/exchange'
import type { BodyHolder } from '../request/framework'
import { gather, type Part } from '../request/sources'
import { type BodyPart, bodyFrom } from '../request/wrap'
import { describeError, warnSafely } from './failures'
import { OptionsLayer } from './options-layer'
import { conclude, fail, type Host, resultOf } from './outcomes'
import { NOTHING_STATED, withStatement } from './statement'

/** Makes a `permit(…)`. */
export function declareMerged<Request>(
  host: Host<Request>,
  filters: readonly unknown[],
  middleware: (run: (request: Request) => void) => object,
): object {
  const program = new Program(declare(filters, 'filter'), 'filter')
  const plans = [program]
  const build = (overrides: Overrides): object => {
    const options = new OptionsLayer(overrides)
    const run = (request: Request): void => {
      const exchange = host.exchange(request)
      const settings = options.over(exchange.settings)
      let result: unknown
      try {
        result = applyInFull(exchange, request, settings)
      } catch (error) {
        fail(exchange, error, settings)
      }
      conclude(exchange, request, { declaration, plans, result }, settings)
    }
    const applyInFull = (
      exchange: Exchange<Request>,
      request: Request,
      settings: Settings,
    ): PlainObject => {
      const result = applyMerged(exchange, program, settings)
      if (settings.sources.includes('body') && kindOfBody(exchange.parts.message()) === 'other') {
        filterLateBody(exchange, exchange.framework.holder(request), settings, () => run(request))
      }
      return result
    }
    const declaration: object = Object.assign(middleware(run), {
      filter: new Filter(program, coreOverrides(overrides)),
      with: (more: unknown) => build([...overrides, ...checkOptions(more, host.audience)]),
      from: (request: Request) => resultOf(host.exchange(request), declaration, plans),
    })
    return withStatement(declaration, { ...NOTHING_STATED, merged: program.root, options })
  }
  return build([])
}

/** Runs `permit(…)` on its sources as one object, and replaces the body with its share. */
function applyMerged<Request>(
  exchange: Exchange<Request>,
  program: Program,
  settings: Settings,
): PlainObject {
  const parts: Part[] = []
  let body: BodyPart | undefined
  for (const source of settings.sources) {
    const part = exchange.parts[source](settings)
    if (part === 'unread') throw unreadBodyError(exchange.parts.message())
    if (part !== undefined) parts.push(part)
    if (source === 'body') body = part as BodyPart | undefined
  }
  const sent = gather(parts, settings, undefined)
  const result = program.run(sent.data, rootScope(settings, exchange, sent))
  if (body !== undefined) {
    exchange.replaceBody(bodyFrom(result, body, sent.isFromBody, settings), settings)
  }
  if (settings.sources.includes('body')) exchange.covered.body = true
  return result
}

/**
 * `permit(…)` leaves content of other types alone, such as text or XML. If a parser makes data of
 * it afterwards, the declaration runs again, on that.
 */
function filterLateBody<Request>(
  exchange: Exchange<Request>,
  holder: BodyHolder,
  settings: Settings,
  runAgain: () => void,
): void {
  exchange.onLateParser((parsed) => {
    holder.body = parsed
    if (!isBranch(parsed)) return
    exchange.replaced.body = undefined
    try {
      runAgain()
    } catch (error) {
      // A throw from inside a parser's callback could end the process, so the body is emptied.
      exchange.replaceBody({}, settings)
      const line = `A body parser ran after the declaration, which refuses its data: ${describeError(error)}`
      warnSafely(withContext(line, exchange.context()), rootScope(settings, exchange))
    }
  })
}
