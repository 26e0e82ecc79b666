import { kindOf } from '../../data/values'
import { InvalidFilter } from '../../errors'
import { declarePart } from '../../filter/plan/declare'
import { isEffectSchema, isForeignSchema } from '../../filter/plan/mistakes'
import type { PlanNode } from '../../filter/plan/nodes'
import { scalarTypeOf } from '../../filter/plan/scalar-types'
import { Program } from '../../filter/program'
import { programForPart } from '../../filter/program-cache'
import type { Source } from '../../options/options'
import { isThenable } from '../../report/answers'

export type PartName = 'params' | 'query' | 'body'

type Choose = (request: unknown) => unknown

/** The filters of one part, or those of a `permit(…)`: planned once, or chosen for each request. */
export class Plan {
  /** Neither this nor `source` is set for `permit(…)`, which reads several parts as one. */
  readonly name: PartName | undefined
  readonly source: Source | undefined
  readonly #filters: Program<PlanNode> | Choose

  constructor(name: PartName | undefined, filters: Program<PlanNode> | Choose) {
    this.name = name
    this.source = name === 'params' ? 'path' : name
    this.#filters = filters
  }

  static forPart(name: PartName, filters: readonly unknown[]): Plan {
    const [first] = filters
    const isChosen = filters.length === 1 && isChooser(first)
    return new Plan(name, isChosen ? first : new Program(declarePart(filters), 'filter'))
  }

  get root(): PlanNode | 'unknown' {
    return typeof this.#filters === 'function' ? 'unknown' : this.#filters.root
  }

  programFor(request: unknown): Program<PlanNode> | Promise<Program<PlanNode>> {
    const filters = this.#filters
    if (typeof filters !== 'function') return filters
    const chosen = filters(request)
    if (!isThenable(chosen)) return this.#plan(chosen)
    return Promise.resolve(chosen).then((awaited) => this.#plan(awaited))
  }

  /** Throws at declaration for keys that only their spelling tells apart. */
  checkSpellings(): void {
    if (typeof this.#filters !== 'function') this.#filters.checkSpellings()
  }

  #plan(chosen: unknown): Program<PlanNode> {
    if (Array.isArray(chosen)) return programForPart(chosen)
    if (Object(chosen) === chosen) return programForPart([chosen])
    throw new InvalidFilter(
      `The function given to permit.${this.name} must return a Filter or a list of filters, but got ${kindOf(chosen)}. To permit nothing, return [].`,
    )
  }
}

/** Classes, `String` and many libraries' schemas are functions too, but choose no filters. */
function isChooser(value: unknown): value is Choose {
  if (typeof value !== 'function' || '~standard' in value) return false
  if (isEffectSchema(value)) {
    throw new InvalidFilter(
      'an Effect schema must be made a Standard Schema; write Schema.toStandardSchemaV1(schema), or Schema.standardSchemaV1(schema) in Effect 3',
    )
  }
  const isClass = /^class[\s{]/.test(Function.prototype.toString.call(value))
  return !isClass && !isForeignSchema(value) && scalarTypeOf(value) === undefined
}
