import { printable } from './format'

const LONGEST_COMPARED = 64
const MOST_COMPARED = 200

/** Suggests the one of `keys` that is probably another spelling of `name`. */
export function nearMiss(name: string, keys: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined
  const typed = letters(name)
  let allowed = Math.min(2, Math.floor(typed.length / 3))
  let best: string | undefined
  let compared = 0
  for (const key of keys) {
    if (++compared > MOST_COMPARED) break
    if (key.length > 2 * LONGEST_COMPARED) continue
    const meant = letters(key)
    if (Math.abs(meant.length - typed.length) > allowed) continue
    const edits = distance(typed, meant)
    if (edits > allowed) continue
    best = key
    allowed = edits - 1
  }
  return best === undefined ? undefined : `did you mean "${printable(best)}"?`
}

function letters(key: string): string {
  return key.toLowerCase().replace(/[-_ ]/g, '')
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function distance(a: string, b: string): number {
  const width = b.length + 1
  const edits: number[] = []
  const at = (i: number, j: number): number => edits[i * width + j] as number
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let least = Math.max(i, j)
      if (i > 0 && j > 0) {
        const replace = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1])
        least = Math.min(replace, at(i - 1, j) + 1, at(i, j - 1) + 1)
      }
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        least = Math.min(least, at(i - 2, j - 2) + 1)
      }
      edits.push(least)
    }
  }
  return at(a.length, b.length)
}
