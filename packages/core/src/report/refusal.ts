import {
  InvalidParameter,
  ParameterMissing,
  type ParamsError,
  UnpermittedParameters,
} from '../errors/client-errors'
import { formatPath } from '../errors/format'
import type { IssueCode } from '../errors/issue'
import { type Finding, summaryOf, toIssue } from './finding'

const MOST_ISSUES = 100
const MOST_NAMED = 10
const GRAVEST_FIRST: readonly IssueCode[] = ['missing', 'invalid', 'unpermitted']

/** The one error for all of a call's findings, of which there must be at least one. */
export function refusal(findings: readonly Finding[]): ParamsError {
  const ordered = GRAVEST_FIRST.flatMap((code) =>
    findings.filter((found) => found.code === code).slice(0, MOST_ISSUES),
  )
  const gravest = ordered[0] as Finding
  const issues = ordered.slice(0, MOST_ISSUES).map(toIssue)
  if (gravest.code === 'missing') {
    const keys = Object.keys(gravest.parent ?? {})
    return new ParameterMissing(String(gravest.path.at(-1)), keys, issues)
  }
  if (gravest.code === 'invalid') return new InvalidParameter(summaryOf(gravest), issues)
  const names = listOf(findings, MOST_NAMED, ({ path }) => formatPath(path))
  return new UnpermittedParameters(
    `found unpermitted parameter${findings.length > 1 ? 's' : ''}: ${names}`,
    issues,
  )
}

/** Names the first findings and counts the rest. */
export function listOf(
  findings: readonly Finding[],
  most: number,
  name: (found: Finding) => string,
): string {
  const rest = findings.length - most
  return findings.slice(0, most).map(name).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}
