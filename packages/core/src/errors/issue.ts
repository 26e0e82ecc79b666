/**
 * What went wrong with a parameter.
 *
 * @example
 * const retryable: IssueCode[] = ['missing', 'invalid']
 */
export type IssueCode = 'malformed' | 'missing' | 'invalid' | 'unpermitted'

/**
 * One problem with one parameter. The `path` holds keys as the client sent them.
 *
 * @example
 * const issue: Issue = {
 *   code: 'unpermitted',
 *   path: ['user', 'pets', 0, 'owner'],
 *   message: 'user[pets][0][owner] is not permitted',
 * }
 */
export interface Issue {
  readonly code: IssueCode
  readonly path: readonly (string | number)[]
  readonly message: string
  /** The part of the request, where a declaration by part found the problem. */
  readonly source?: Source
}

export type Source = 'path' | 'body' | 'query'

export type Path = Issue['path']
