import { Program } from '../compile/program'
import { ParamsError } from '../errors/client-errors'
import { Filter } from '../filter'
import { type Audience, checkOptions, coreOverrides } from '../options/check'
import {
  currentDefaults,
  DEFAULTS,
  type Overrides,
  override,
  type Settings,
} from '../options/settings'
import type { Params } from '../params/params'
import { declare } from '../plan/declare'
import { Exchange } from '../request/exchange'
import type { Framework } from '../request/framework'
import { blameClient } from '../request/misuse'
import { describeRoute, type RouteDescription, type RouteFacts } from './route-docs'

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
 * An app's checked options, from `RequestLayer.configure`.
 *
 * @example
 * const config: AppConfig = layer.configure({ onUnpermitted: 'raise' })
 */
export interface AppConfig {
  readonly '~config': true
}

/** Options laid over whichever settings a request brings, worked out once for each. */
class Layered implements AppConfig {
  declare readonly '~config': true
  readonly overrides: Overrides
  readonly #alone: Settings
  readonly #over = new WeakMap<Settings, Settings>()

  constructor(overrides: Overrides) {
    this.overrides = overrides
    this.#alone = override(currentDefaults(), overrides)
  }

  over(outer: Settings | undefined): Settings {
    if (outer === undefined) return this.#alone
    if (this.overrides.length === 0) return outer
    if (!this.#over.has(outer)) this.#over.set(outer, override(outer, this.overrides))
    return this.#over.get(outer) as Settings
  }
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
   * as `null`, and then declares `parameters` too.
   */
  readonly stateKey: symbol = Symbol('strong-parameters')
  readonly #framework: Framework<Request>
  readonly #audience: Audience
  readonly #declarations = new WeakMap<object, { program: Program; options: Layered }>()
  readonly #accessor: PropertyDescriptor

  constructor(framework: Framework<Request>, { handlesErrors }: { handlesErrors: boolean }) {
    this.#framework = framework
    this.#audience = handlesErrors ? 'reply' : 'request'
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
    return new Layered(checkOptions(options, this.#audience))
  }

  /** Puts a request under an app's options, over those of any outer app. */
  enter(request: Request, config: AppConfig): void {
    const exchange = this.#exchange(request)
    exchange.settings = (config as Layered).over(exchange.settings)
  }

  /** The request's `parameters`. */
  parameters(request: Request): Params {
    const exchange = this.#exchange(request)
    return exchange.parameters(exchange.settings ?? DEFAULTS)
  }

  /** Makes a route declaration. `middleware` wraps `run`, which throws what the app should see. */
  declare(
    filters: readonly unknown[],
    middleware: (run: (request: Request) => void) => object,
  ): object {
    const program = new Program(declare(filters, 'filter'), 'filter')
    const build = (overrides: Overrides): object => {
      const options = new Layered(overrides)
      const declaration: object = Object.assign(
        middleware((request) => this.#run(request, declaration, program, options)),
        {
          filter: new Filter(program, coreOverrides(overrides)),
          with: (more: unknown) => build([...overrides, ...checkOptions(more, this.#audience)]),
          from: (request: Request) => this.#resultOf(request, declaration, program),
        },
      )
      this.#declarations.set(declaration, { program, options })
      return declaration
    }
    return build([])
  }

  /** The client error that `error` is or stands for, if any. */
  clientError(request: Request, error: unknown): ParamsError | undefined {
    if (error instanceof ParamsError) return error
    return blameClient(error, this.#exchange(request).nonObjects ?? [])
  }

  /** Whether the nearest `handleErrors` asks the adapter to reply to `error`. */
  repliesTo(request: Request, error: unknown): boolean {
    const { refused, settings = DEFAULTS } = this.#exchange(request)
    return refused && refused.error === error ? refused.handleErrors : settings.handleErrors
  }

  /** Whether `strongParams()` has seen the request, and so will see its errors. */
  hasEntered(request: Request): boolean {
    return this.#exchange(request).settings !== undefined
  }

  /** Whether a handler came from `declare`. */
  isDeclaration(handler: unknown): boolean {
    return this.#declarations.has(handler as object)
  }

  /** Describes, for API docs, what the declarations among a route's handlers take. */
  describe(
    handlers: readonly unknown[],
    configs: readonly AppConfig[],
    route: RouteFacts,
  ): RouteDescription {
    const app = configs.reduce<Settings | undefined>(
      (outer, config) => (config as Layered).over(outer),
      undefined,
    )
    const declared = handlers.flatMap((handler) => this.#declarations.get(handler as object) ?? [])
    const uses = declared.map(({ program, options }) => ({
      root: program.root,
      settings: options.over(app),
    }))
    return describeRoute(uses, route)
  }

  #exchange(request: Request): Exchange<Request> {
    const slots = request as Record<symbol, Exchange<Request> | null | undefined>
    const held = slots[this.stateKey]
    if (held) return held
    const exchange = new Exchange(this.#framework, request)
    slots[this.stateKey] = exchange
    if (held === undefined) Object.defineProperty(request, 'parameters', this.#accessor)
    return exchange
  }

  #run(request: Request, declaration: object, program: Program, options: Layered): void {
    const exchange = this.#exchange(request)
    const settings = options.over(exchange.settings)
    try {
      const result = exchange.apply(program, settings)
      exchange.results = [{ declaration, program, result }, ...exchange.results]
      ;(request as { permitted?: unknown }).permitted = result
    } catch (error) {
      exchange.refused = { error, handleErrors: settings.handleErrors }
      throw error
    }
  }

  #resultOf(request: Request, declaration: object, program: Program): unknown {
    const { results } = this.#exchange(request)
    // Failing its own, the result of a copy that `with` made of it will do.
    const run =
      results.find((entry) => entry.declaration === declaration) ??
      results.find((entry) => entry.program === program)
    if (run !== undefined) return run.result
    throw new Error(
      'This declaration has not run on this request. Add it to the route, before the handler.',
    )
  }
}
