import type { Workload } from './workloads'

export type Call = (input: never) => unknown

/** How one library handles each workload that it takes part in. */
export type Contender = Partial<Record<Workload, () => Call>>

interface Validator {
  readonly '~standard': { validate(value: unknown): unknown }
}

/** Validates, and gives the path of each issue that has a message, on which libraries agree. */
export function faultsOf({ '~standard': standard }: Validator): Call {
  return (input) => {
    const { issues } = standard.validate(input) as { issues: { path: unknown; message: string }[] }
    return issues.map(({ path, message }) => message && path)
  }
}
