/** What `source` returns, given `bindings` by name, or `undefined` where code can't be generated. */
export function evaluate<T>(source: string, bindings: Record<string, unknown>): T | undefined {
  try {
    return new Function(...Object.keys(bindings), source)(...Object.values(bindings))
  } catch (error) {
    // Thrown under --disallow-code-generation-from-strings or a content security policy.
    if ((error as Error).name === 'EvalError') return undefined
    throw error
  }
}
