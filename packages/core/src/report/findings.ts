import {
  defineHidden,
  type Expected,
  InvalidParameter,
  type Issue,
  type IssueCode,
  ParameterMissing,
  type ParamsError,
  type Path,
  type Source,
  UnpermittedParameters,
} from '../errors'
import { formatPath, JSON_AS_FORM, startsLikeJson } from '../format'

/**
 * Gives advice for the log about a dropped key, such as the declared key that it nearly matched.
 */
export type Hint = (key: string) => string | undefined

/** A schema's own issue. */
export interface SchemaIssue {
  readonly message: string
}

/** An issue without its message, which is written only if it will be read. */
export interface Finding {
  readonly code: IssueCode
  readonly path: Path
  /** What follows the path in the message: `is required`. */
  readonly cause: string
  /**
   * A schema's own message. It may quote the value, so it stays out of logs and `Error.message`.
   */
  readonly schemaMessage: string | undefined
  readonly schemaIssue: SchemaIssue | undefined
  readonly expected: Expected | undefined
  readonly hint: Hint | undefined
  /** The object that a missing key was looked for in. */
  readonly parent: object | undefined
  readonly source: Source | undefined
}

export function finding(
  code: IssueCode,
  path: Path,
  cause: string,
  extra?: Partial<Pick<Finding, 'hint' | 'parent' | 'expected' | 'schemaIssue'>>,
): Finding {
  return {
    code,
    path,
    cause,
    schemaMessage: extra?.schemaIssue && messageOf(extra.schemaIssue),
    schemaIssue: extra?.schemaIssue,
    expected: extra?.expected,
    hint: extra?.hint,
    parent: extra?.parent,
    source: undefined,
  }
}

/** ArkType writes a message only when it is read, and version 2.0 then throws at a key `valueOf`. */
function messageOf(issue: SchemaIssue): string | undefined {
  try {
    return issue.message
  } catch {
    return undefined
  }
}

export function summaryOf({ path, cause, source }: Finding): string {
  return `${formatPath(path, source)} ${cause}`
}

function plainIssue(found: Finding): Issue {
  const { code, path, source } = found
  const message = found.schemaMessage ?? summaryOf(found)
  return source === undefined ? { code, path, message } : { code, path, message, source }
}

export function toIssue(found: Finding): Issue {
  const { expected, schemaIssue } = found
  const issue = plainIssue(found)
  if (expected !== undefined) defineHidden(issue, 'expected', expected)
  if (schemaIssue !== undefined) defineHidden(issue, 'cause', schemaIssue)
  return issue
}

/** How many issues an error holds, and so how many findings of each code are worth keeping. */
export const MOST_ISSUES = 100

/**
 * What a walk has found. Everything is counted, but only the first hundred findings of each code
 * are kept, which bounds the memory. A callback or a subscriber still gets every dropped key.
 */
export class Findings {
  missing = 0
  invalid = 0
  dropped = 0
  /** In the order found. */
  readonly kept: Finding[] = []
  /** The dropped keys after the first hundred, kept only for a callback or a subscriber. */
  laterDrops: Issue[] | undefined = undefined
  /** Whether one of the drops stands for JSON that arrived as a form. */
  hasJson = false

  /** How many findings refuse the input whatever `onUnpermitted` says. */
  get errors(): number {
    return this.missing + this.invalid
  }

  get isEmpty(): boolean {
    return this.missing + this.invalid + this.dropped === 0
  }

  add(found: Finding): void {
    if (found.code === 'unpermitted') {
      if (this.dropped++ < MOST_ISSUES) this.kept.push(found)
      else this.addLater(toIssue(found))
    } else if ((found.code === 'missing' ? this.missing++ : this.invalid++) < MOST_ISSUES) {
      this.kept.push(found)
    }
  }

  addLater(issue: Issue): void {
    this.laterDrops ??= []
    this.laterDrops.push(issue)
  }

  forgetDrops(): void {
    const errors = this.kept.filter(({ code }) => code !== 'unpermitted')
    this.kept.splice(0, this.kept.length, ...errors)
    this.laterDrops = undefined
    this.dropped = 0
  }

  /** Adds the findings of another walk. `source` labels them with their part of the request. */
  addAll(other: Findings, source?: Source): void {
    const { missing, invalid, dropped } = this
    for (const found of other.kept) this.add(source === undefined ? found : { ...found, source })
    for (const issue of other.laterDrops ?? []) {
      // Changed in place, as a copy would compute the path and message of a `LazyIssue`.
      if (source !== undefined) (issue as { source?: Source }).source = source
      this.addLater(issue)
    }
    // `add` has counted only the findings that were kept.
    this.missing = missing + other.missing
    this.invalid = invalid + other.invalid
    this.dropped = dropped + other.dropped
  }

  /** The dropped keys, all of them if the walk's scope had a callback or a subscriber. */
  drops(): Issue[] {
    const issues: Issue[] = []
    for (const found of this.kept) if (found.code === 'unpermitted') issues.push(toIssue(found))
    return this.laterDrops === undefined ? issues : issues.concat(this.laterDrops)
  }
}

/** Filtered data, and the findings, which have not been reported yet. */
export class Checked {
  readonly value: unknown
  readonly findings: Findings

  constructor(value: unknown, findings: Findings) {
    this.value = value
    this.findings = findings
  }
}

const MOST_NAMED = 10
const GRAVEST_FIRST: readonly IssueCode[] = ['missing', 'invalid', 'unpermitted']

/** The one error for a call's findings, of which there must be at least one. */
export function refusal(findings: readonly Finding[], dropped = findings.length): ParamsError {
  const ordered = gravestFirst(findings)
  const gravest = ordered[0] as Finding
  const issues = ordered.map(toIssue)
  if (gravest.code === 'missing') {
    const param = String(gravest.path.at(-1) ?? gravest.source ?? '')
    const keys = Object.keys(gravest.parent ?? {})
    return new ParameterMissing(param, keys.some(startsLikeJson) ? [JSON_AS_FORM] : keys, issues)
  }
  if (gravest.code === 'invalid') return new InvalidParameter(summaryOf(gravest), issues)
  const names = ordered.slice(0, MOST_NAMED).map(({ path, source }) => formatPath(path, source))
  return new UnpermittedParameters(
    `found unpermitted parameter${dropped > 1 ? 's' : ''}: ${listOf(names, dropped)}`,
    issues,
  )
}

/** The issues for Standard Schema, without the cost of an error or of the members that are hidden. */
export function issuesOf(findings: readonly Finding[]): Issue[] {
  return gravestFirst(findings).map(plainIssue)
}

function gravestFirst(findings: readonly Finding[]): readonly Finding[] {
  if (findings.length === 1) return findings
  const rank = ({ code }: Finding): number => GRAVEST_FIRST.indexOf(code)
  return findings.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_ISSUES)
}

/** Joins the names, and counts the rest of `total`. */
export function listOf(names: readonly string[], total: number): string {
  return names.join(', ') + (total > names.length ? ` and ${total - names.length} more` : '')
}

/** A path as a linked list, so that the paths of sibling keys share their steps. */
interface Link {
  readonly key: string | number
  readonly before: Link | undefined
}

/**
 * Makes issues whose path and message are computed when they are read. A megabyte can hold half a
 * million dropped keys, and ordinary issues for them would take a hundred times its size.
 */
export class LazyIssues {
  readonly #links: Link[] = []

  /** `path` must not be empty, and is not kept. */
  issue(path: Path, cause: string): Issue {
    const links = this.#links
    const last = path.length - 1
    let at = 0
    while (at < last && at < links.length && (links[at] as Link).key === path[at]) at++
    if (at < links.length) links.length = at
    for (; at < last; at++) links.push({ key: path[at] as string | number, before: links.at(-1) })
    return new LazyIssue(links.at(-1), path[last] as string | number, cause)
  }
}

/** Its getters are own properties, so that spreading and `JSON.stringify` see them. */
class LazyIssue implements Issue {
  readonly code = 'unpermitted'
  declare readonly path: Path
  declare readonly message: string
  readonly #before: Link | undefined
  readonly #key: string | number
  readonly #cause: string

  constructor(before: Link | undefined, key: string | number, cause: string) {
    this.#before = before
    this.#key = key
    this.#cause = cause
    Object.defineProperty(this, 'path', LazyIssue.#path)
    Object.defineProperty(this, 'message', LazyIssue.#message)
  }

  static readonly #path = getter(function (this: LazyIssue): Path {
    const path = [this.#key]
    for (let link = this.#before; link !== undefined; link = link.before) path.push(link.key)
    return path.reverse()
  })

  static readonly #message = getter(function (this: LazyIssue): string {
    return `${formatPath(this.path)} ${this.#cause}`
  })
}

/** A descriptor that inherited a polluted `value` would be invalid. */
function getter(get: () => unknown): PropertyDescriptor {
  return Object.assign(Object.create(null), { get, enumerable: true, configurable: true })
}
