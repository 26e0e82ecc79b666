import type { Workload } from './workloads'

export type Call = (input: never) => unknown

/** How one library handles each workload that it takes part in. */
export type Contender = Partial<Record<Workload, () => Call>>
