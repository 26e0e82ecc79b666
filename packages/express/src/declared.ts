import type { AppConfig, RouteChain } from 'strong-parameters/adapter'
import { survey } from './find-routes'
import { type Handler, type Route, runInPlaceOf, type Step } from './internals'
import { layer, type Next, type Request } from './layer'
import { placeOf, placesOf, rootOf } from './places'

// What only the option `declarations` needs of Express.

export const declarations: ReturnType<typeof layer.declareByRoute> = layer.declareByRoute()

const DECLARING = Symbol.for('strong-parameters.declaring')

interface Declaring extends Request {
  /** Each `strongParams()` with the option that the request has passed, and the app that holds them. */
  [DECLARING]?: { readonly configs: readonly AppConfig[]; readonly root: object | undefined }
}

/** Gives what a `strongParams()` with the option does for each request. */
export function declaring(config: AppConfig): (req: Declaring) => void {
  let isChecked = false
  return (req) => {
    const { configs = [], root = rootOf(req) } = req[DECLARING] ?? {}
    req[DECLARING] = { configs: [...configs, config], root }
    if (isChecked) return
    isChecked = true
    const found = root && survey(root)
    declarations.checkKeys(
      found?.configs.includes(config) ? found.routes : undefined,
      [config],
      req,
    )
  }
}

export function isDeclaring(req: Declaring): boolean {
  return req[DECLARING] !== undefined
}

/** One of a route's own handlers, for one method. */
interface OwnStep {
  readonly route: Route
  readonly step: Step
  /** In capitals, and `GET` for a `HEAD` that it serves. */
  readonly method: string
  readonly handlers: readonly (Handler | undefined)[]
  readonly position: number
}

/** Calls a handler, through `call`, as if the route's entry stood before the first one. */
export function callDeclared(
  own: OwnStep,
  [req, res, next]: [Declaring, unknown, Next],
  call: (next: Next, chain: RouteChain, position: number) => unknown,
): unknown {
  const { step, handlers, position } = own
  const isFirst = position === handlers.findIndex((handler) => handler && handler.length <= 3)
  const { steps, chain, last } = isFirst ? enter(own, req) : declarations.entered(req, handlers)
  const callOwn = (onward: Next): unknown => {
    if (position === last) declarations.dropTokens(req)
    return call(onward, chain, steps.length + position)
  }
  if (!isFirst || steps.length === 0) return callOwn(next)

  const runFrom = (at: number): void => {
    const declaration = steps[at] as Handler | undefined
    const run: Handler = (_req, _res, onward) => {
      if (declaration !== undefined) {
        declarations.beforeStep(req, chain, at)
        return declaration(req, res, onward)
      }
      declarations.keepTokens(req)
      return callOwn(onward)
    }
    const proceed: Next = (error) => (error ? next(error) : runFrom(at + 1))
    runInPlaceOf(step, run, [req, res, declaration ? proceed : next])
  }
  return runFrom(0)
}

function enter(
  { route, method, handlers }: OwnStep,
  req: Declaring,
): ReturnType<typeof declarations.enter> {
  const { configs, root } = req[DECLARING] as NonNullable<Declaring[typeof DECLARING]>
  const place = root && placeOf(root, req, route, method)
  if (root && !place) {
    for (const other of placesOf(root, route, method))
      declarations.miss(req, configs, other, method)
  }
  return declarations.enter(req, configs, place, method, handlers)
}
