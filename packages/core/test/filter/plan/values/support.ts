import { deepStrictEqual } from 'node:assert'
import { filter, optional, Params, ParamsError } from 'strong-parameters'
import { warmUp, watch } from '../../../support/filtering'

/** Marks a query, whose one name is `key`. Anything else is sent as JSON under that key. */
export const text = (query) => new URLSearchParams(query)

export const ABSENT = undefined

function paramsOf(sent, options) {
  if (!(sent instanceof URLSearchParams)) return new Params({ root: { key: sent } }, options)
  const names = [...sent].map(([name, value]) => [name.replace(/^key/, 'root[key]'), value])
  return Params.fromQuery(`root[_]=&${new URLSearchParams(names)}`, options)
}

function outcomeOf(run) {
  try {
    const { result, dropped } = watch(run)
    const paths = dropped.map((path) => path.replace('root.', ''))
    return { value: result.key, ...(paths.length > 0 && { dropped: paths }) }
  } catch (error) {
    if (!(error instanceof ParamsError)) throw error
    const issues = error.issues.map(({ code, message }) => `${code}: ${message}`)
    return { refused: issues.map((issue) => issue.replace('root[key]', 'key')) }
  }
}

/**
 * What a key gives for what was sent: `{ value, dropped? }` or `{ refused }`. It must be the same
 * under `filter`, `permit` and `expect`, cold and warm. Several right-hand sides declare it again.
 */
export function under(...declarations) {
  // Below the root, where `expect` doesn't require the key.
  const root = { root: optional(['_', ...declarations.map((key) => ({ key }))]) }
  return (sent) => {
    const made = filter(root)
    const plain = (options) =>
      sent instanceof URLSearchParams ? paramsOf(sent, options) : { root: { key: sent } }
    const [first, ...others] = [
      (options) => made.parse(plain(options), options).root,
      (options) => paramsOf(sent, options).permit(root).toObject().root,
      (options) => paramsOf(sent, options).expect(root),
    ].flatMap((run) => {
      const cold = outcomeOf(run)
      warmUp(() => outcomeOf(run))
      return [cold, outcomeOf(run)]
    })
    for (const other of others) deepStrictEqual(other, first)
    return first
  }
}

export const refusedWith = (...parts) => ({
  refused: parts.map((part) => expect.stringContaining(part)),
})
