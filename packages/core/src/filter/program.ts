import type { PlainObject } from '../data/values'
import { InvalidFilter } from '../errors'
import { DEFAULTS, type Settings } from '../options/settings'
import { Answers } from '../report/answers'
import { Findings, toIssue } from '../report/findings'
import { rootScope, type Scope } from '../report/scope'
import { settle } from '../report/settle'
import { Walk } from '../report/walk'
import { mayWait } from '../schema/apply'
import { type Conclude, type CopyingFilter, compile, type FastPath } from './codegen/fast-path'
import { assertDistinctSpellings } from './interpreter/indifferent'
import { applyRoot } from './interpreter/root'
import { applyValue } from './interpreter/value'
import { childrenOf, type Mode, type ObjectNode, type PlanNode, someNode } from './plan/nodes'
import { uniform } from './plan/uniform'

// Generating code is slow, so a filter that is used only a few times never pays for it.
export const CALLS_BEFORE_COMPILING = 16

/** Filtered data, and what was found on the way, which nobody has been told yet. */
export class Checked {
  readonly value: unknown
  readonly findings: Findings

  constructor(value: unknown, findings: Findings) {
    this.value = value
    this.findings = findings
  }
}

const NOTHING_FOUND = Object.freeze(new Findings()) as Findings

const settled: Conclude = (value, walk) => {
  walk.settle()
  return value
}
const unsettled: Conclude = (value, { findings }) => new Checked(value, findings)

type Result<Root> = Root extends ObjectNode ? PlainObject : unknown

/** A plan, ready to run in one mode. Its methods take data that may be tagged. */
export class Program<Root extends PlanNode = ObjectNode> {
  readonly root: Root
  /** The root keys, in declared order. */
  readonly keys: readonly string[]
  readonly #plan: PlanNode
  readonly #mode: Mode
  #fast: FastPath | undefined
  #calls = 0
  #spellingsChecked = false
  #mayWait: boolean | undefined

  constructor(root: Root, mode: Mode) {
    assertValidDefaults(root)
    this.root = root
    this.keys = root.kind === 'object' ? [...root.fields.keys()] : []
    this.#plan = uniform(root)
    this.#mode = mode
  }

  /** Whether `checkAsync` could give a promise. */
  get mayWait(): boolean {
    this.#mayWait ??= someNode(this.root, needsWaiting)
    return this.#mayWait
  }

  get isCompiled(): boolean {
    return this.#fast !== undefined
  }

  /** Filters the data. Reports what it drops, and throws if it refuses. */
  run(data: unknown, scope: Scope, isParams?: boolean): Result<Root> {
    return this.attempt(data, scope, isParams) ?? this.interpret(data, scope, isParams)
  }

  /** Filters the data, but leaves reporting and refusing to the caller. Malformed data throws. */
  check(data: unknown, scope: Scope, isParams?: boolean): Checked {
    const quick = this.#generated(data, scope, isParams, unsettled)
    if (quick === undefined) return this.#walk(data, scope, isParams, undefined)
    return quick instanceof Checked ? quick : new Checked(quick, NOTHING_FOUND)
  }

  /** `check` with async schemas. It gives a promise only if there is something to wait for. */
  checkAsync(data: unknown, scope: Scope, isParams?: boolean): Checked | Promise<Checked> {
    if (!this.mayWait) return this.check(data, scope, isParams)
    const answers = new Answers()
    const round = (): Checked | Promise<Checked> => {
      const checked = this.#walk(data, scope, isParams, answers)
      return answers.next()?.then(round) ?? checked
    }
    return round()
  }

  /** `run` by generated code, or `undefined`, with nothing done, if that can't take this data. */
  attempt(data: unknown, scope: Scope, isParams?: boolean): Result<Root> | undefined {
    return this.#generated(data, scope, isParams, settled) as Result<Root> | undefined
  }

  /** `attempt` for plain data in one fixed scope, once there is generated code for it. */
  boundTo(scope: Scope): ((data: unknown) => unknown) | undefined {
    return this.#fast?.boundTo(scope, settled)
  }

  /** Generated code for a route's JSON object, if there is any for these settings. */
  copying(settings: Settings, conclude: Conclude = settled): CopyingFilter | undefined {
    if (settings.indifferentKeys) this.checkSpellings()
    return this.#fast?.copying?.(settings, conclude)
  }

  /** `run` by the interpreter alone. */
  interpret(data: unknown, scope: Scope, isParams?: boolean): Result<Root> {
    const { value, findings } = this.#walk(data, scope, isParams, undefined)
    settle(findings, scope)
    return value as Result<Root>
  }

  checkSpellings(): void {
    if (!this.#spellingsChecked) assertDistinctSpellings(this.root)
    this.#spellingsChecked = true
  }

  #generated(data: unknown, scope: Scope, isParams = false, conclude: Conclude): unknown {
    if (scope.settings.indifferentKeys) this.checkSpellings()
    return this.#fast?.run(data, scope, isParams, conclude)
  }

  #walk(data: unknown, scope: Scope, isParams = false, answers: Answers | undefined): Checked {
    if (++this.#calls === CALLS_BEFORE_COMPILING) this.#fast = compile(this.#plan, this.#mode)
    if (scope.settings.indifferentKeys) this.checkSpellings()
    const walk = new Walk(scope, this.#mode, isParams || this.#mode !== 'filter')
    walk.answers = answers
    return new Checked(applyRoot(this.#plan, data, walk), walk.findings)
  }
}

function needsWaiting(node: PlanNode): boolean {
  return node.kind === 'json' || (node.kind === 'schema' && mayWait(node.schema))
}

const RAISING = rootScope({ ...DEFAULTS, onUnpermitted: 'raise' })

/** Throws `InvalidFilter` for a `withDefault` whose own filter would refuse its value, or drop part. */
export function assertValidDefaults(
  node: PlanNode,
  path: readonly string[] = [],
  seen = new Set<object>(),
): void {
  if (seen.has(node)) return
  seen.add(node)
  if (node.kind === 'object') {
    for (const [key, field] of node.fields) assertValidDefaults(field, [...path, key], seen)
  } else {
    for (const child of childrenOf(node)) assertValidDefaults(child, path, seen)
  }
  if (node.fallback === undefined) return
  const walk = new Walk(RAISING, 'filter', false, ['its default'])
  // An async schema can't answer in time, and is taken to agree.
  walk.answers = new Answers()
  applyValue({ ...node, fallback: undefined }, node.fallback.value, false, walk)
  const [found] = walk.findings.kept
  if (found === undefined || walk.waits > 0) return
  const { message } = toIssue(found)
  throw new InvalidFilter(
    found.schemaMessage ? `its default is refused: ${message}` : message,
    path,
  )
}
