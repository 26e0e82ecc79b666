import { formatPath } from '../errors/format'
import type { Issue, IssueCode, Path } from '../errors/issue'

/** An issue before its message is written, which is only worth doing if someone will read it. */
export interface Finding {
  readonly code: IssueCode
  readonly path: Path
  /** What follows the path in the message: `is required`. */
  readonly cause: string
  /** A schema's own message. It may quote the value, so it stays out of logs and `Error.message`. */
  readonly schemaMessage: string | undefined
  /** Advice for the log, such as the declared key that a dropped one nearly matched. */
  readonly hint: (() => string | undefined) | undefined
  /** The object that a missing key was looked for in. */
  readonly parent: object | undefined
}

export function finding(
  code: IssueCode,
  path: Path,
  cause: string,
  extra?: Partial<Pick<Finding, 'schemaMessage' | 'hint' | 'parent'>>,
): Finding {
  return {
    code,
    path,
    cause,
    schemaMessage: undefined,
    hint: undefined,
    parent: undefined,
    ...extra,
  }
}

export function summaryOf({ path, cause }: Finding): string {
  return `${formatPath(path)} ${cause}`
}

export function toIssue(found: Finding): Issue {
  return { code: found.code, path: found.path, message: found.schemaMessage ?? summaryOf(found) }
}
