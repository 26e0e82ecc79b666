import { tooDeep } from '../errors/malformed'
import { type Finding, finding } from './finding'
import type { Mode, Scope } from './scope'
import { settle } from './settle'

export const NOT_PERMITTED = 'is not permitted'

/** The position of a walk through some data, and what it has found on the way. */
export class Walk {
  readonly scope: Scope
  readonly path: (string | number)[]
  findings: Finding[] = []
  /** How many findings refuse the input whatever `onUnpermitted` says. */
  errors = 0

  readonly mode: Mode
  /** A `Params` takes a symbol for the key that it describes. Plain input has no such keys. */
  readonly namesSymbols: boolean

  constructor(scope: Scope, mode: Mode = 'filter', namesSymbols = mode !== 'filter') {
    this.mode = mode
    this.namesSymbols = namesSymbols
    this.scope = scope
    this.path = [...scope.path]
  }

  /** Call before reading an object or a list. It is what ends a walk through a cycle. */
  descend(): void {
    const { depth } = this.scope.settings.limits
    if (this.path.length >= depth) throw tooDeep(this.path, depth)
  }

  add(found: Finding): void {
    this.findings.push(found)
    if (found.code !== 'unpermitted') this.errors++
  }

  drop(cause: string = NOT_PERMITTED, hint?: Finding['hint']): undefined {
    this.add(finding('unpermitted', [...this.path], cause, hint && { hint }))
  }

  dropKey(key: string, cause: string = NOT_PERMITTED, hint?: Finding['hint']): void {
    this.path.push(key)
    this.drop(cause, hint)
    this.path.pop()
  }

  invalid(cause: string): undefined {
    this.add(finding('invalid', [...this.path], cause))
  }

  missing(parent: object | undefined): undefined {
    this.add(finding('missing', [...this.path], 'is required', { parent }))
  }

  /** Reports the findings, and throws if they refuse the input. */
  settle(): void {
    if (this.findings.length > 0) settle(this.findings, this.scope)
  }
}

/** Runs a walk and settles what it found. */
export function withWalk<T>(scope: Scope, visit: (walk: Walk) => T): T {
  const walk = new Walk(scope)
  const result = visit(walk)
  walk.settle()
  return result
}
