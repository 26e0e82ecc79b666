import type { Checked } from '../compile/program'
import { TEXT, tag } from '../input/tagged'
import type { Source } from '../options/options'
import type { Settings } from '../options/settings'
import { type Origins, rootScope } from '../report/scope'
import { ARRAY_KEY, isOtherContent, unreadBodyError } from '../request/body'
import type { Exchange } from '../request/exchange'
import { withSource } from './failures'
import type { PartPlan, PartProgram } from './part-plan'

/** One part of a request, filtered. Nothing has been reported or replaced yet. */
export interface CheckedPart {
  readonly plan: PartPlan
  readonly program: PartProgram
  readonly checked: Checked
  /** The option `wrap` has put the body under a key. */
  readonly isWrapped: boolean
}

/** Gives a promise only if the choice of filters or a schema has to be awaited. */
export function checkPart<Request>(
  exchange: Exchange<Request>,
  request: Request,
  plan: PartPlan,
  settings: Settings,
): CheckedPart | Promise<CheckedPart> {
  const program = plan.programFor(request)
  return program instanceof Promise
    ? program.then((chosen) => check(exchange, plan, chosen, settings))
    : check(exchange, plan, program, settings)
}

function check<Request>(
  exchange: Exchange<Request>,
  plan: PartPlan,
  program: PartProgram,
  settings: Settings,
): CheckedPart | Promise<CheckedPart> {
  try {
    const { data, origins, isWrapped } = read(exchange, plan.source, settings)
    const checked = program.checkAsync(data, rootScope(settings, exchange, origins))
    if (!(checked instanceof Promise)) return { plan, program, checked, isWrapped }
    return checked.then(
      (awaited) => ({ plan, program, checked: awaited, isWrapped }),
      (error) => Promise.reject(withSource(error, plan.source)),
    )
  } catch (error) {
    throw withSource(error, plan.source)
  }
}

function read<Request>(
  { parts }: Exchange<Request>,
  source: Source,
  settings: Settings,
): { data: unknown; origins: Origins | undefined; isWrapped: boolean } {
  if (source === 'query') {
    return {
      data: tag(parts.parsedQuery(settings).data, TEXT),
      origins: undefined,
      isWrapped: false,
    }
  }
  if (source === 'path') {
    const data = parts.path(settings)?.data ?? {}
    const origins = { pathKeys: Object.keys(data), hidden: [], unreadBody: undefined }
    return { data: tag(data, TEXT), origins, isWrapped: false }
  }
  const body = parts.body(settings)
  if (body === 'unread' || isOtherContent(parts.message(), parts.sentHolder().body)) {
    throw unreadBodyError(parts.message())
  }
  const isWrapped = body?.wrapped !== undefined
  const data = body?.isArray && !isWrapped ? body.data[ARRAY_KEY] : (body?.data ?? {})
  return { data: tag(data, body?.text ? TEXT : 0), origins: undefined, isWrapped }
}
