import { filter, Params, ParamsError } from 'strong-parameters'
import { CALLS_BEFORE_COMPILING } from '../../src/filter/program'
import { filtersOf } from './specs'

/** Gives `{ result, issues }` or `{ error }`. Any error but a `ParamsError` fails the case. */
export function outcomeOf(run) {
  const issues = []
  try {
    return { result: run((found) => issues.push(...found)), issues }
  } catch (error) {
    if (!(error instanceof ParamsError)) throw error
    return { error: error.toProblem(), issues }
  }
}

/**
 * Makes a function that applies a case's filter through the public API to an object or a query
 * string. The result is keyed by root key in every mode.
 */
export function applier({ fields, mode }, options = {}) {
  const filters = filtersOf(fields)
  const declared = filter(...filters)
  const keys = [...new Set(fields.map(([key]) => key))]
  const apply = (input, onUnpermitted) => {
    const all = { onUnpermitted, ...options }
    const params = () =>
      typeof input === 'string' ? Params.fromQuery(input, all) : new Params(input, all)
    if (mode === 'permit')
      return params()
        .permit(...filters)
        .toObject()
    if (mode === 'filter') return declared.parse(typeof input === 'string' ? params() : input, all)
    const found = params().expect(...filters)
    const entries = keys.map((key, at) => [key, keys.length === 1 ? found : found[at]])
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  }
  return (input) => outcomeOf((onUnpermitted) => apply(input, onUnpermitted))
}

/** The outcome of each input, first from the interpreter and then with the filter warmed up. */
export function outcomesOf(found, options) {
  const apply = applier(found, options)
  const round = () => found.inputs.map((input) => ({ input, ...apply(input) }))
  const cold = round()
  for (let call = 0; call < CALLS_BEFORE_COMPILING; call++) apply({})
  return [...cold, ...round()]
}

export const resultsOf = (found, options) =>
  outcomesOf(found, options).filter(({ error }) => !error)
