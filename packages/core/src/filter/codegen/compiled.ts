import type { Scope } from '../../report/scope'

/**
 * Gives the filtered data, or a `Checked` if there may be findings. Gives `undefined`, having done
 * nothing, for data or settings that only the interpreter takes.
 */
export type Compiled = (data: unknown, scope: Scope, isParams: boolean) => unknown
