import { addField } from '../filter/plan/merge'
import {
  isRequired,
  type ObjectNode,
  objectNode,
  type PlanNode,
  STRICT,
} from '../filter/plan/nodes'
import { ARRAY_KEY } from '../http/body/body'
import type { Choices, PartPlan, Statement } from '../http/declaration/statement'
import type { Source } from '../options/options'
import type { Settings } from '../options/settings'

/** What the declarations of a route take from one part of the request. */
export interface Input {
  /** Each must be met. The fields of all declarations are one of these. */
  readonly roots: readonly (PlanNode | Choices)[]
  /** A function chooses some of its filters. */
  readonly isChosen: boolean
  /** Undeclared keys are refused. */
  readonly isClosed: boolean
}

const SOURCES: readonly Source[] = ['path', 'query', 'body']

/** A dry run holds a client to nothing, so it adds no input. */
export function inputsOf(
  statements: readonly Statement[],
  app: Settings | undefined,
  route: { readonly pathKeys: readonly string[]; readonly hasBody: boolean },
): Record<Source, Input> {
  const parts = { path: new Gathering(), query: new Gathering(), body: new Gathering() }
  for (const statement of statements.filter(({ isDryRun }) => !isDryRun)) {
    const settings = statement.options.over(app)
    for (const source of SOURCES) {
      const root = statement.parts[source]
      if (root !== undefined) parts[source].add(root, settings)
    }
    // `permit` reads a key from any of its sources. It is shown once, where clients usually put it.
    const sources = settings.sources.filter((source) => source !== 'body' || route.hasBody)
    for (const [key, node] of statement.merged?.fields ?? []) {
      const inPath = sources.includes('path') && route.pathKeys.includes(key)
      const source = inPath ? 'path' : sources.find((other) => other !== 'path')
      if (source !== undefined) parts[source].addMerged(key, node, settings)
    }
  }
  return { path: parts.path.input(), query: parts.query.input(), body: parts.body.input(true) }
}

class Gathering {
  readonly #fields = new Map<string, PlanNode>()
  readonly #wholes: (PlanNode | Choices)[] = []
  #object: ObjectNode | undefined
  #isChosen = false
  #isClosed = false

  add(root: PartPlan, settings: Settings): void {
    this.#isClosed = settings.onUnpermitted === 'raise'
    if (root === 'unknown') this.#isChosen = true
    else if (root.kind !== 'object') this.#wholes.push(root)
    else {
      if (this.#object === undefined || isRequired(root)) this.#object = root
      for (const [key, node] of root.fields) addField(this.#fields, key, node)
    }
  }

  addMerged(key: string, node: PlanNode, settings: Settings): void {
    this.#isClosed = settings.onUnpermitted === 'raise'
    addField(this.#fields, key, node)
  }

  input(mayBeList = false): Input {
    const fields = this.#fields
    const isList = mayBeList && fields.size === 1 && this.#object === undefined
    const list = isList ? fields.get(ARRAY_KEY) : undefined
    const object = objectNode(fields, false, { ...STRICT, need: this.#object?.need ?? 'none' })
    const roots = [...(fields.size > 0 ? [list ?? object] : []), ...this.#wholes]
    const isClosed = this.#isClosed && roots.length === 1 && !this.#isChosen
    return { roots, isChosen: this.#isChosen, isClosed }
  }
}
