import {
  InvalidParameter,
  ParameterMissing,
  type ParamsError,
  UnpermittedParameters,
} from '../errors/client-errors'
import { formatPath } from '../errors/format'
import type { Issue, IssueCode } from '../errors/issue'
import { type Finding, summaryOf, toIssue } from './finding'
import { MOST_ISSUES } from './findings'

const MOST_NAMED = 10
const GRAVEST_FIRST: readonly IssueCode[] = ['missing', 'invalid', 'unpermitted']

/** The one error for a call's findings, of which there must be at least one. */
export function refusal(findings: readonly Finding[], dropped = findings.length): ParamsError {
  const ordered = gravestFirst(findings)
  const gravest = ordered[0] as Finding
  const issues = ordered.map(toIssue)
  if (gravest.code === 'missing') {
    const param = String(gravest.path.at(-1) ?? gravest.source ?? '')
    return new ParameterMissing(param, Object.keys(gravest.parent ?? {}), issues)
  }
  if (gravest.code === 'invalid') return new InvalidParameter(summaryOf(gravest), issues)
  const names = ordered.slice(0, MOST_NAMED).map(({ path, source }) => formatPath(path, source))
  return new UnpermittedParameters(
    `found unpermitted parameter${dropped > 1 ? 's' : ''}: ${listOf(names, dropped)}`,
    issues,
  )
}

/** The issues that `refusal` would hold, without the cost of an error's stack. */
export function issuesOf(findings: readonly Finding[]): Issue[] {
  return gravestFirst(findings).map(toIssue)
}

function gravestFirst(findings: readonly Finding[]): readonly Finding[] {
  if (findings.length === 1) return findings
  const ordered: Finding[] = []
  for (const code of GRAVEST_FIRST) {
    for (const found of findings) {
      if (found.code === code && ordered.length < MOST_ISSUES) ordered.push(found)
    }
  }
  return ordered
}

/** Joins the names, and counts the rest of `total`. */
export function listOf(names: readonly string[], total: number): string {
  return names.join(', ') + (total > names.length ? ` and ${total - names.length} more` : '')
}
