import type { Path } from '../errors'
import { malformed } from '../errors'

const MOST_CHARACTERS = 8_000_000

/**
 * Counts the names that are joined from paths. Each repeats its parents' keys, so one long key
 * over many short ones would turn a small body into gigabytes.
 */
export function nameBudget(path: Path): (characters: number) => void {
  let spent = 0
  return (characters) => {
    spent += characters
    if (spent <= MOST_CHARACTERS) return
    throw malformed(`the joined keys pass the limit of ${MOST_CHARACTERS} characters`, path)
  }
}
