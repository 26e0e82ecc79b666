/** The key that a guard answers with a function for its data. Installed copies share it. */
export const BEHIND = Symbol.for('strong-parameters.behind-guard')

/** The data that a guard of `onUndeclaredRoute` stands for. Any other value is given back. */
export function behindGuard(value: unknown): unknown {
  const reveal = (value as { [BEHIND]?: () => unknown } | null | undefined)?.[BEHIND]
  return reveal === undefined ? value : reveal()
}
