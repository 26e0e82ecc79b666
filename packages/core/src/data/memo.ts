/** Memoizes a function of an immutable object, such as a node of a plan. */
export function memoize<Node extends object, Result extends NonNullable<unknown>>(
  compute: (node: Node) => Result,
): (node: Node) => Result {
  const results = new WeakMap<Node, Result>()
  return (node) => {
    let result = results.get(node)
    if (result === undefined) {
      result = compute(node)
      results.set(node, result)
    }
    return result
  }
}
