import { isClientError, type ParamsError } from './errors'
import type { Filter } from './filter/filter'
import { parserRefusal } from './http/body/parser-errors'
import { type Binding, declareByPart, declareMerged } from './http/declaration/declare'
import { statementOf } from './http/declaration/statement'
import { Exchange } from './http/exchange'
import type { Framework } from './http/framework'
import { blameClient } from './http/misuse'
import type { Outcome } from './http/state'
import { watchEmptyFiles } from './http/uploads/empty-files'
import { describeRoute, type RouteDescription, type RouteFacts } from './openapi/route-description'
import { type Audience, checkAppOptions } from './options/check'
import { type AppConfig, OptionsLayer, settingsOf } from './options/layer'
import type { ErrorHandler } from './options/options'
import { DEFAULTS } from './options/settings'
import type { Params } from './params/params'
import { rootScope } from './report/scope'
import { worded } from './report/wording'
import { RouteDeclarations } from './routes/declarations/route-declarations'
import { declareBySchemas, type RouteSchemas, type ValidatedRoute } from './routes/schemas'

// Installed copies share what they hold under this key, so it changes when an `Exchange`'s fields do.
const STATE = Symbol.for('strong-parameters.request.2')

type Slots<Request> = { [STATE]?: Exchange<Request> | null }

/**
 * What every adapter's route declaration has, besides being a middleware and having `with`.
 *
 * @example
 * interface Declaration<T> extends Declared<T> { (req: unknown): void }
 */
export interface Declared<T> {
  /** The filter behind the declaration, for use outside a request. */
  readonly filter: Filter<T>
  /** This declaration's result for a request that it has run on. */
  from(request: object): T
}

/**
 * All the request logic, for one framework.
 *
 * @example
 * const layer = new RequestLayer(framework, { handlesErrors: false })
 * const config = layer.configure(options)
 * app.use((req, _res, next) => { layer.enter(req, config); next() })
 */
export class RequestLayer<Request extends object> {
  /**
   * The key under which a request holds its state. A framework that declares its fields starts it
   * as `null`, and then declares `parameters` too. Every installed copy has the same key.
   */
  readonly stateKey: symbol = STATE
  /** @internal */
  readonly framework: Framework<Request>
  /** @internal */
  readonly audience: Audience
  /** @internal */
  hasDryRuns = false
  readonly #accessor: PropertyDescriptor

  constructor(framework: Framework<Request>, { handlesErrors }: { handlesErrors: boolean }) {
    this.framework = framework
    this.audience = handlesErrors ? 'reply' : 'request'
    const layer = this
    // Not enumerable, so that a logger that walks the request doesn't parse it, or trip on it.
    this.#accessor = {
      configurable: true,
      get(this: Request): Params {
        return layer.parameters(this)
      },
    }
  }

  /** Checks an app's options, and throws at once for an unknown one. */
  configure(options: unknown): AppConfig {
    return new OptionsLayer(checkAppOptions(options, this.audience))
  }

  /** Puts a request under an app's options, over those of any outer app. */
  enter(request: Request, config: AppConfig): void {
    const exchange = this.exchange(request)
    if (exchange.settings === undefined && !this.framework.filesInBody)
      watchEmptyFiles(this.framework.message(request))
    exchange.notes.settings = (config as OptionsLayer).over(exchange.settings)
  }

  /** Says that the route is done with a request, for a framework that may then never end the reply. */
  leave(request: Request): void {
    this.exchange(request).notes.savedFiles?.endRoute()
  }

  /** The request's `parameters`. */
  parameters(request: Request): Params {
    const exchange = this.exchange(request)
    return exchange.parameters(exchange.settings ?? DEFAULTS)
  }

  /** Makes a route declaration. `middleware` wraps `run`, which throws what the app should see. */
  declare(
    filters: readonly unknown[],
    middleware: (run: (request: Request) => void) => object,
  ): object {
    return declareMerged(this, filters, middleware)
  }

  /** Makes `params`, `query`, `body`, `raw` and `later`, for the adapter's `permit`. */
  declareByPart(binding: Binding<Request>): object {
    return declareByPart(this, binding)
  }

  /** Makes declarations of the schemas that a framework validates a route by, if it needs any. */
  declareBySchemas(route: ValidatedRoute): RouteSchemas<Request> | undefined {
    return declareBySchemas(this, route)
  }

  /** Makes what an adapter needs for the option `declarations`. One serves all its apps. */
  declareByRoute(): RouteDeclarations<Request> {
    return new RouteDeclarations(this)
  }

  /** The client error that `error` is or stands for, if any. */
  clientError(request: Request, error: unknown): ParamsError | undefined {
    const exchange = this.exchange(request)
    const refusal = refusalBehind(error, exchange)
    if (refusal === undefined) return undefined
    exchange.noteClientError()
    return worded(refusal, rootScope(exchange.settingsFor(error), exchange))
  }

  /** Whether the nearest `handleErrors` asks the adapter to reply to `error`. */
  repliesTo(request: Request, error: unknown): boolean {
    return this.exchange(request).settingsFor(error).handleErrors !== false
  }

  /**
   * The nearest `handleErrors` for `error`. A function is given out once for a request, and must then
   * be called. After that this is `false`, so that what the function throws goes to the app.
   */
  takeErrorHandler(request: Request, error: unknown): boolean | ErrorHandler {
    const exchange = this.exchange(request)
    const { notes } = exchange
    if (notes.errorHandler !== undefined) return false
    const { handleErrors } = exchange.settingsFor(error)
    if (typeof handleErrors === 'function') notes.errorHandler = handleErrors
    return handleErrors
  }

  /** Whether `strongParams()` has seen the request, and so will see its errors. */
  hasEntered(request: Request): boolean {
    return this.exchange(request).settings !== undefined
  }

  /** Whether a handler came from `declare` or `declareByPart`. */
  isDeclaration(handler: unknown): boolean {
    return statementOf(handler) !== undefined
  }

  /**
   * Describes, for API docs, what the declarations among a route's handlers take.
   * @deprecated No adapter needs it. Use `routeDocs`.
   */
  describe(
    handlers: readonly unknown[],
    configs: readonly AppConfig[],
    route: RouteFacts,
  ): RouteDescription {
    const statements = handlers.flatMap((handler) => statementOf(handler) ?? [])
    return describeRoute(statements, settingsOf(configs), route)
  }

  /**
   * What the declarations have given for a request. A copy on which none has run has the original's.
   * @internal
   */
  outcomes(request: Request): readonly Outcome[] {
    const { outcomes } = this.exchange(request).state
    if (outcomes.length > 0) return outcomes
    return (request as Slots<Request>)[STATE]?.state.outcomes ?? outcomes
  }

  /** @internal */
  exchange(request: Request): Exchange<Request> {
    const held = (request as Slots<Request>)[STATE]
    if (held?.framework === this.framework && held.request === request) return held
    if (held) {
      // A spread leaves it out, as it is not enumerable.
      if (!('parameters' in request)) Reflect.defineProperty(request, 'parameters', this.#accessor)
      return Exchange.relativeOf(held, this.framework, request)
    }
    const exchange = new Exchange(this.framework, request)
    ;(request as Slots<Request>)[STATE] = exchange
    if (held === undefined) Object.defineProperty(request, 'parameters', this.#accessor)
    return exchange
  }
}

function refusalBehind<Request>(
  error: unknown,
  exchange: Exchange<Request>,
): ParamsError | undefined {
  if (isClientError(error)) return error
  const { settings, parts, notes } = exchange
  const refusal = settings?.parserErrors
    ? parserRefusal(error, parts.message(), parts.holder())
    : undefined
  return refusal ?? blameClient(error, notes.nonObjects ?? [])
}
