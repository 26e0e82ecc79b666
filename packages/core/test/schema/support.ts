import { ParamsError } from 'strong-parameters'
import { watch } from '../support/filtering'

/** What parsing gives: the result or the refusal's issues, and the paths of the dropped keys. */
export function outcomeOf(declared, input, options = {}) {
  const sent = typeof input === 'string' ? new URLSearchParams(input) : input
  const { result, dropped } = watch((all) => {
    try {
      return { value: declared.parse(sent, all) }
    } catch (error) {
      if (!(error instanceof ParamsError)) throw error
      return { refused: error.issues.map(({ code, path }) => `${code} ${path.join('.')}`) }
    }
  }, options)
  return { ...result, dropped }
}

/** Makes any change to the data throw. */
export function frozen(data) {
  if (typeof data === 'object' && data !== null) Object.values(Object.freeze(data)).forEach(frozen)
  return data
}
