import { fromEntries } from '../../data/keys'
import { TEXT, tag } from '../../data/tags'
import { isBlank, isPlainObject, NOTHING_SENT, type PlainObject } from '../../data/values'
import { fieldFor } from '../../filter/interpreter/indifferent'
import { takesJsonText } from '../../filter/plan/declare'
import type { PlanNode } from '../../filter/plan/nodes'
import type { Source } from '../../options/options'
import type { Settings } from '../../options/settings'
import type { Origins } from '../../report/scope'
import { ARRAY_KEY, isOtherContent, unreadBodyError } from '../body/body'
import { hasContent } from '../body/content-type'
import { jsonOfText } from '../body/json-text'
import { type BodyPart, bodyFrom } from '../body/wrap'
import type { Exchange } from '../exchange'
import { isPathValue, mergeParts, originsOf, type Part } from '../sources'

/** What a declaration filters, and how its result goes back on the request. */
export interface Input {
  readonly data: unknown
  readonly origins: Origins | undefined
  /** `root` is the plan that gave the result. */
  replace(result: unknown, root: PlanNode): void
}

/** Reads one part of a request, or for `permit(…)` all its `sources` as one object. */
export function readInput<Request>(
  exchange: Exchange<Request>,
  source: Source | undefined,
  root: PlanNode,
  settings: Settings,
): Input {
  if (source === 'body') return bodyInput(exchange, root, settings)
  if (source === 'query') return queryInput(exchange, settings)
  return source === 'path' ? pathInput(exchange, settings) : mergedInput(exchange, settings)
}

function bodyInput<Request>(
  exchange: Exchange<Request>,
  root: PlanNode,
  settings: Settings,
): Input {
  const { parts } = exchange
  const sent = parts.sentHolder()
  const json = takesJsonText(root) ? jsonOfText(parts.message(), sent.body) : undefined
  const holder = json ? { body: json } : sent
  const body = parts.body(settings, holder)
  if (body === 'unread' || isOtherContent(parts.message(), holder.body)) {
    throw unreadBodyError(parts.message(), holder.body)
  }
  const isWrapped = body?.wrapped !== undefined
  const data = body?.isArray && !isWrapped ? body.data[ARRAY_KEY] : (body?.data ?? {})
  // Express 4 and Koa's parsers leave `{}` for no body, so only the headers can tell.
  const isAbsent = !hasContent(parts.message(), 'other') && isPlainObject(data) && isBlank(data)
  return {
    data: tag(isAbsent ? NOTHING_SENT : data, body?.text ? TEXT : 0),
    origins: body && originsOf(body),
    replace(result: unknown): void {
      // Later declarations and `parameters` start from the JSON, as if a parser had made it.
      exchange.replace('body', json ?? parts.current('body'), result, settings, isWrapped)
    },
  }
}

function queryInput<Request>(exchange: Exchange<Request>, settings: Settings): Input {
  const { parts } = exchange
  // Read once, as Express 5 parses the query again at each access.
  const found = parts.current('query')
  const query = parts.parsedQuery(settings, found)
  return {
    data: tag(query.data, TEXT),
    origins: originsOf(query),
    replace(result: unknown): void {
      exchange.replace('query', found, result, settings)
    },
  }
}

function pathInput<Request>({ parts }: Exchange<Request>, settings: Settings): Input {
  const data = parts.path(settings)?.data ?? {}
  return {
    data: tag(data, TEXT),
    origins: originsOf({ source: 'path', data, text: true }),
    replace(result: unknown, root: PlanNode): void {
      const found = parts.current('path')
      const others = Object.entries(found ?? {}).filter(
        ([key, value]) => !isPathValue(value) || !names(root, key, settings),
      )
      const params = isPlainObject(result) ? { ...fromEntries(others), ...result } : result
      parts.replace('path', found, params, settings)
    },
  }
}

/** A named parameter that is not in the result has been dropped, so its raw value must not stay. */
function names(root: PlanNode, key: string, settings: Settings): boolean {
  if (root.kind === 'pipe') return names(root.first, key, settings)
  if (root.kind === 'either') return root.options.some((option) => names(option, key, settings))
  return root.kind === 'object' && fieldFor(root, key, settings) !== undefined
}

/** Only the body is replaced, by the keys of the result that came from it. */
function mergedInput<Request>(exchange: Exchange<Request>, settings: Settings): Input {
  const parts: Part[] = []
  let body: BodyPart | undefined
  for (const source of settings.sources) {
    const part = exchange.parts[source](settings)
    if (part === 'unread')
      throw unreadBodyError(exchange.parts.message(), exchange.parts.sentHolder().body)
    if (part !== undefined) parts.push(part)
    if (source === 'body') body = part as BodyPart | undefined
  }
  const merged = mergeParts(parts, settings, undefined)
  return {
    data: merged.data,
    origins: merged,
    replace(result: unknown): void {
      if (body !== undefined) {
        const share = bodyFrom(result as PlainObject, body, merged.isFromBody, settings)
        exchange.replace('body', exchange.parts.current('body'), share, settings)
      } else if (settings.sources.includes('body')) {
        // There is no body, or it is text or bytes, which `permit(…)` leaves to the route.
        exchange.state.filter('body')
      }
    },
  }
}
