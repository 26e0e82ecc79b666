import { MalformedParameters } from './client-errors'
import { formatPath } from './format'
import type { Path } from './issue'

/** Malformed input stops the work at once, so its error has a single issue. */
export function malformed(
  message: string,
  path: Path = [],
  status?: 400 | 413 | 415,
): MalformedParameters {
  return new MalformedParameters(message, [{ code: 'malformed', path: [...path], message }], status)
}

export function malformedAt(path: Path, cause: string): MalformedParameters {
  return malformed(`${formatPath(path)} ${cause}`, path)
}

export function tooDeep(path: Path, limit: number): MalformedParameters {
  return malformedAt(path.slice(0, 1), `is nested past the depth limit of ${limit} (limits.depth)`)
}

export function tooManyPairs(limit: number): MalformedParameters {
  return malformed(`the query or form has more than the limit of ${limit} pairs (limits.pairs)`)
}
