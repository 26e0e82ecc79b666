import { kindOf } from '../../data/values'
import { InvalidFilter, UnpermittedParameters } from '../../errors'
import { Chooser } from '../../filter/plan/choose'
import { declareJsonBody, declarePart } from '../../filter/plan/declare'
import { isEffectSchema, isForeignSchema } from '../../filter/plan/mistakes'
import type { PlanNode } from '../../filter/plan/nodes'
import { scalarTypeOf } from '../../filter/plan/scalar-types'
import { Program } from '../../filter/program'
import { programForBody, programForPart } from '../../filter/program-cache'
import type { Source } from '../../options/options'
import { isThenable } from '../../report/answers'
import type { PartPlan } from './statement'

export type PartName = 'params' | 'query' | 'body'

type Choose = (request: unknown) => unknown

/** A `choose(…)`, with a plan for each name. */
interface Named {
  readonly pick: Choose
  readonly plans: ReadonlyMap<string, Plan>
}

/** The filters of one part, or those of a `permit(…)`: planned once, or chosen for each request. */
export class Plan {
  /** Neither this nor `source` is set for `permit(…)`, which reads several parts as one. */
  readonly name: PartName | undefined
  readonly source: Source | undefined
  readonly #filters: Program<PlanNode> | Choose | Named

  constructor(name: PartName | undefined, filters: Program<PlanNode> | Choose | Named) {
    this.name = name
    this.source = name === 'params' ? 'path' : name
    this.#filters = filters
  }

  static forPart(name: PartName, filters: readonly unknown[]): Plan {
    const only = filters.length === 1 ? filters[0] : undefined
    if (only instanceof Chooser) {
      const plans = only.choices.map(
        ([key, choice]) => [key, Plan.forPart(name, [choice].flat())] as const,
      )
      return new Plan(name, { pick: only.pick, plans: new Map(plans) })
    }
    if (isChoosingFunction(only)) return new Plan(name, only)
    const root = (name === 'body' && declareJsonBody(filters)) || declarePart(filters)
    return new Plan(name, new Program(root, 'filter'))
  }

  get root(): PartPlan {
    const filters = this.#filters
    if (filters instanceof Program) return filters.root
    if (typeof filters === 'function') return 'unknown'
    const plans = new Map([...filters.plans].map(([name, plan]) => [name, plan.root]))
    return { kind: 'choices', plans }
  }

  programFor(request: unknown): Program<PlanNode> | Promise<Program<PlanNode>> {
    const filters = this.#filters
    if (filters instanceof Program) return filters
    if (typeof filters === 'function') {
      return whenSettled(filters(request), (chosen) => this.#plan(chosen))
    }
    const { pick, plans } = filters
    return whenSettled(pick(request), (name) => this.#named(plans, name).programFor(request))
  }

  /** Throws at declaration for keys that only their spelling tells apart. */
  checkSpellings(): void {
    const filters = this.#filters
    if (filters instanceof Program) filters.checkSpellings()
    else if (typeof filters !== 'function') {
      for (const plan of filters.plans.values()) plan.checkSpellings()
    }
  }

  #plan(chosen: unknown): Program<PlanNode> {
    const programFor = this.name === 'body' ? programForBody : programForPart
    if (Array.isArray(chosen)) return programFor(chosen)
    if (Object(chosen) === chosen) return programFor([chosen])
    throw new InvalidFilter(
      `The function given to permit.${this.name} must return a Filter or a list of filters, but got ${kindOf(chosen)}. To permit nothing, return [].`,
    )
  }

  /** A name may be a client's value, so nothing else is made text: `['admin']` names no choice. */
  #named(plans: Named['plans'], name: unknown): Plan {
    const isName = typeof name === 'string' || typeof name === 'number'
    const plan = isName ? plans.get(String(name)) : undefined
    if (plan !== undefined) return plan
    const source = this.source as Source
    const message = `the ${source} is not permitted, as none of its choices applies to this request`
    throw new UnpermittedParameters(message, [{ code: 'unpermitted', path: [], message, source }])
  }
}

/** An app's function may give any kind of promise, such as an ORM's query. */
function whenSettled<T>(value: unknown, next: (value: unknown) => T | Promise<T>): T | Promise<T> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value)
}

/** Classes, `String` and many libraries' schemas are functions too, but choose no filters. */
function isChoosingFunction(value: unknown): value is Choose {
  if (typeof value !== 'function' || '~standard' in value) return false
  if (isEffectSchema(value)) {
    throw new InvalidFilter(
      'an Effect schema must be made a Standard Schema; write Schema.toStandardSchemaV1(schema), or Schema.standardSchemaV1(schema) in Effect 3',
    )
  }
  const isClass = /^class[\s{]/.test(Function.prototype.toString.call(value))
  return !isClass && !isForeignSchema(value) && scalarTypeOf(value) === undefined
}
