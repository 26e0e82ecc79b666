/** The key under which the guard of an undeclared part gives the data that it stands for. */
export const BEHIND = Symbol.for('strong-parameters.behind')

/** The data behind a guard. Any other value is itself. */
export function behind(value: unknown): unknown {
  return (value as { [BEHIND]?: unknown } | null | undefined)?.[BEHIND] ?? value
}
