import type { PlainObject } from '../data/values'
import { InvalidFilter } from '../errors'
import { DEFAULTS } from '../options/settings'
import { AsyncResults } from '../report/answers'
import { Checked, Findings, toIssue } from '../report/findings'
import { conclude } from '../report/report'
import { rootScope, type Scope } from '../report/scope'
import { Walk } from '../report/walk'
import { mayWait } from '../schema/apply'
import { compile } from './codegen/compile'
import type { Compiled } from './codegen/compiled'
import { assertDistinctSpellings } from './interpreter/indifferent'
import { applyRoot } from './interpreter/root'
import { applyValue } from './interpreter/value'
import { childrenOf, type Mode, type ObjectNode, type PlanNode, someNode } from './plan/nodes'
import { explained } from './sent-values'

export type { Checked }

// Generating code is slow, so a filter that is used only a few times never pays for it.
export const CALLS_BEFORE_COMPILING = 16

const NO_FINDINGS = Object.freeze(new Findings())

type Result<Root> = Root extends ObjectNode ? PlainObject : unknown

/** Runs a plan: by the interpreter at first, and by generated code once it is in regular use. */
export class Program<Root extends PlanNode = ObjectNode> {
  readonly root: Root
  /** The root keys, in declared order. */
  readonly keys: readonly string[]
  readonly #mode: Mode
  #compiled: Compiled | undefined
  #calls = 0
  #spellingsChecked = false
  #mayWait: boolean | undefined

  constructor(root: Root, mode: Mode) {
    assertValidDefaults(root)
    this.root = root
    this.keys = root.kind === 'object' ? [...root.fields.keys()] : []
    this.#mode = mode
  }

  /** Whether `checkAsync` could give a promise. */
  get mayWait(): boolean {
    this.#mayWait ??= someNode(this.root, needsWaiting)
    return this.#mayWait
  }

  /** Filters the data. Reports what it drops, and throws if it refuses. */
  run(data: unknown, scope: Scope, isParams = false): Result<Root> {
    try {
      return conclude(this.check(data, scope, isParams), scope) as Result<Root>
    } catch (error) {
      throw explained(error, this.root, data, scope)
    }
  }

  /** `run` with async schemas. */
  async runAsync(data: unknown, scope: Scope, isParams = false): Promise<unknown> {
    try {
      return conclude(await this.checkAsync(data, scope, isParams), scope)
    } catch (error) {
      throw explained(error, this.root, data, scope)
    }
  }

  /** Filters the data, but leaves reporting and refusing to the caller. Malformed data throws. */
  check(data: unknown, scope: Scope, isParams = false): Checked {
    if (scope.settings.indifferentKeys) this.checkSpellings()
    const result = this.#compiled?.(data, scope, isParams) ?? this.interpret(data, scope, isParams)
    return result instanceof Checked ? result : new Checked(result, NO_FINDINGS)
  }

  /** `check` with async schemas. It gives a promise only if there is something to wait for. */
  checkAsync(data: unknown, scope: Scope, isParams = false): Checked | Promise<Checked> {
    if (!this.mayWait) return this.check(data, scope, isParams)
    if (scope.settings.indifferentKeys) this.checkSpellings()
    const answers = new AsyncResults()
    const round = (): Checked | Promise<Checked> => {
      const checked = this.interpret(data, scope, isParams, answers)
      return answers.next()?.then(round) ?? checked
    }
    return round()
  }

  /** `run` by generated code alone. Gives `undefined`, having done nothing, if it can't. */
  attempt(data: unknown, scope: Scope): unknown {
    try {
      const result = this.#compiled?.(data, scope, false)
      return result instanceof Checked ? conclude(result, scope) : result
    } catch (error) {
      throw explained(error, this.root, data, scope)
    }
  }

  /** `check` without generated code. */
  interpret(data: unknown, scope: Scope, isParams = false, answers?: AsyncResults): Checked {
    if (++this.#calls === CALLS_BEFORE_COMPILING) this.#compiled = compile(this.root, this.#mode)
    const walk = new Walk(scope, this.#mode, isParams || this.#mode !== 'filter')
    walk.answers = answers
    return new Checked(applyRoot(this.root, data, walk), walk.findings)
  }

  /** Throws `InvalidFilter` if `indifferentKeys` would make two declared keys one. */
  checkSpellings(): void {
    if (!this.#spellingsChecked) assertDistinctSpellings(this.root)
    this.#spellingsChecked = true
  }
}

function needsWaiting(node: PlanNode): boolean {
  return node.kind === 'json' || (node.kind === 'schema' && mayWait(node.schema))
}

const RAISING = rootScope({ ...DEFAULTS, onUnpermitted: 'raise' })

/**
 * Throws `InvalidFilter` for a `withDefault` whose own filter would refuse its value, or drop part.
 */
function assertValidDefaults(
  node: PlanNode,
  path: readonly string[] = [],
  seen = new Set<object>(),
): void {
  if (seen.has(node)) return
  seen.add(node)
  if (node.kind === 'object') {
    for (const [key, field] of node.fields) assertValidDefaults(field, [...path, key], seen)
    if (node.rest) assertValidDefaults(node.rest, path, seen)
  } else {
    for (const child of childrenOf(node)) assertValidDefaults(child, path, seen)
  }
  if (node.fallback === undefined) return
  const walk = new Walk(RAISING, 'filter', false, ['its default'])
  // An async schema can't answer in time, and is taken to agree.
  walk.answers = new AsyncResults()
  applyValue({ ...node, fallback: undefined }, node.fallback.value, false, walk)
  const [found] = walk.findings.kept
  if (found === undefined || walk.waits > 0) return
  const { message } = toIssue(found)
  throw new InvalidFilter(
    found.schemaMessage ? `its default is refused: ${message}` : message,
    path,
  )
}
