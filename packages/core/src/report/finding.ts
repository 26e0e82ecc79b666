import { formatPath } from '../errors/format'
import type { Issue, IssueCode, Path, Source } from '../errors/issue'

/** Gives advice for the log about a dropped key, such as the declared key that it nearly matched. */
export type Hint = (key: string) => string | undefined

/** An issue before its message is written, which is only worth doing if someone will read it. */
export interface Finding {
  readonly code: IssueCode
  readonly path: Path
  /** What follows the path in the message: `is required`. */
  readonly cause: string
  /** A schema's own message. It may quote the value, so it stays out of logs and `Error.message`. */
  readonly schemaMessage: string | undefined
  readonly hint: Hint | undefined
  /** The object that a missing key was looked for in. */
  readonly parent: object | undefined
  readonly source: Source | undefined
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
    schemaMessage: extra?.schemaMessage,
    hint: extra?.hint,
    parent: extra?.parent,
    source: undefined,
  }
}

export function summaryOf({ path, cause, source }: Finding): string {
  return `${formatPath(path, source)} ${cause}`
}

export function toIssue(found: Finding): Issue {
  const { code, path, source } = found
  const message = found.schemaMessage ?? summaryOf(found)
  return source === undefined ? { code, path, message } : { code, path, message, source }
}
