import { Params, ParamsError } from 'strong-parameters'
import { declare } from '../../src/filter/plan/declare'
import { CALLS_BEFORE_COMPILING, Program } from '../../src/filter/program'
import { checkOptions } from '../../src/options/check'
import { DEFAULTS, override } from '../../src/options/settings'
import { rootScope } from '../../src/report/scope'

export const QUIET = { onUnpermitted: 'ignore' }

export const GENERATES_CODE = (() => {
  try {
    return new Function('return true')()
  } catch {
    return false
  }
})()

export function errorOf(call) {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error('Expected the call to throw')
}

/** The issues of the `ParamsError` that `call` throws, as `code: message`. */
export function refusalOf(call) {
  const error = errorOf(call)
  if (!(error instanceof ParamsError)) throw error
  return error.issues.map(({ code, message }) => `${code}: ${message}`)
}

/** Runs `call` with options that collect what is dropped, and gives the paths joined by dots. */
export function watch(call, options = {}) {
  const dropped = []
  const onUnpermitted = (issues) => dropped.push(...issues.map(({ path }) => path.join('.')))
  return { result: call({ ...options, onUnpermitted }), dropped }
}

/** Like `watch`, but also checks that the answer is the same once the filter is warm. */
function watchTwice(call, options) {
  const first = watch(call, options)
  warmUp(() => watch(call, options))
  expect(watch(call, options)).toEqual(first)
  return first
}

export const permitted = (input, ...filters) =>
  watchTwice((options) => new Params(input, options).permit(...filters).toObject())

export const expected = (input, ...filters) =>
  watchTwice((options) => new Params(input, options).expect(...filters))

/** A string is read as a query. */
export const parsed = (declared, input, options) =>
  watchTwice(
    (all) => declared.parse(typeof input === 'string' ? Params.fromQuery(input) : input, all),
    options,
  )

export const scopeOf = (options) => rootScope(override(DEFAULTS, checkOptions(options)))

export const coldProgram = (filters, mode) => new Program(declare(filters, mode), mode)

/** Calls `run` often enough that the next call may take the fast path. */
export function warmUp(run) {
  for (let call = 0; call < CALLS_BEFORE_COMPILING; call++) {
    try {
      run()
    } catch (error) {
      if (!(error instanceof ParamsError)) throw error
    }
  }
}

export function warmProgram(filters, mode) {
  const program = coldProgram(filters, mode)
  const scope = scopeOf(QUIET)
  warmUp(() => program.run({}, scope))
  return program
}

export function whilePolluted(members, call) {
  try {
    Object.assign(Object.prototype, members)
    return call()
  } finally {
    for (const key of Object.keys(members)) delete Object.prototype[key]
  }
}
