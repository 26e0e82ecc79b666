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
export type PartProgram = Program<PlanNode>

type Choose = (request: unknown) => unknown

/** The filters of one part: planned once, or chosen for each request by a function. */
export class PartPlan {
  readonly name: PartName
  readonly source: Source
  readonly #filters: PartProgram | Choose

  constructor(name: PartName, filters: readonly unknown[]) {
    this.name = name
    this.source = name === 'params' ? 'path' : name
    const [first] = filters
    this.#filters =
      filters.length === 1 && isChooser(first) ? first : new Program(declarePart(filters), 'filter')
  }

  /** Nothing where a function chooses the filters. */
  get program(): PartProgram | undefined {
    return this.#filters instanceof Program ? this.#filters : undefined
  }

  get root(): PlanNode | 'unknown' {
    return this.program?.root ?? 'unknown'
  }

  programFor(request: unknown): PartProgram | Promise<PartProgram> {
    const filters = this.#filters
    if (typeof filters !== 'function') return filters
    const chosen = filters(request)
    if (!isThenable(chosen)) return this.#plan(chosen)
    return Promise.resolve(chosen).then((awaited) => this.#plan(awaited))
  }

  /** Throws at declaration for keys that only their spelling tells apart. */
  checkSpellings(): void {
    this.program?.checkSpellings()
  }

  #plan(chosen: unknown): PartProgram {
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
