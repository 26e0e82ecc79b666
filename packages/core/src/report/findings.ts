import type { Issue, Source } from '../errors/issue'
import { type Finding, toIssue } from './finding'

/** How many issues an error holds, and so how many findings of each code are worth keeping. */
export const MOST_ISSUES = 100

const NONE: readonly Finding[] = []

/**
 * What a walk has found. All is counted, but only the first findings of each code are kept, so a
 * flood of bad input takes no memory unless a callback or a subscriber wants every dropped key.
 */
export class Findings {
  missing = 0
  invalid = 0
  dropped = 0
  /** In the order found. */
  kept: readonly Finding[] = NONE
  /** The drops past the first hundred, where someone wants them all. */
  laterDrops: Issue[] | undefined = undefined

  /** How many findings refuse the input whatever `onUnpermitted` says. */
  get errors(): number {
    return this.missing + this.invalid
  }

  get isEmpty(): boolean {
    return this.missing + this.invalid + this.dropped === 0
  }

  add(found: Finding): void {
    if (found.code === 'unpermitted') {
      if (this.dropped++ < MOST_ISSUES) this.keep(found)
      else this.addLater(toIssue(found))
    } else if ((found.code === 'missing' ? this.missing++ : this.invalid++) < MOST_ISSUES) {
      this.keep(found)
    }
  }

  addLater(issue: Issue): void {
    this.laterDrops ??= []
    this.laterDrops.push(issue)
  }

  /** Takes over the findings of another walk, which were made in that part of a request if named. */
  absorb(other: Findings, source?: Source): void {
    const { missing, invalid, dropped } = this
    if (other.kept.length > 0 || other.laterDrops !== undefined) this.keepFrom(other, source)
    this.missing = missing + other.missing
    this.invalid = invalid + other.invalid
    this.dropped = dropped + other.dropped
  }

  private keep(found: Finding): void {
    if (this.kept === NONE) this.kept = [found]
    else (this.kept as Finding[]).push(found)
  }

  private keepFrom(other: Findings, source: Source | undefined): void {
    for (const found of other.kept) this.add(source === undefined ? found : { ...found, source })
    for (const issue of other.laterDrops ?? []) {
      if (source !== undefined) (issue as { source?: Source }).source = source
      this.addLater(issue)
    }
  }

  /** The dropped keys, all of them if the walk's scope had a callback or a subscriber. */
  drops(): Issue[] {
    const issues: Issue[] = []
    for (const found of this.kept) if (found.code === 'unpermitted') issues.push(toIssue(found))
    return this.laterDrops === undefined ? issues : issues.concat(this.laterDrops)
  }
}
