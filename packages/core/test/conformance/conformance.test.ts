import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { MalformedParameters, ParameterMissing, Params, parseQuery } from 'strong-parameters'
import { CALLS_BEFORE_COMPILING } from '../../src/filter/program'

function cases(name) {
  const lines = readFileSync(join(__dirname, `${name}.jsonl`), 'utf8')
    .trim()
    .split('\n')
  return lines.map((line, index) => [index + 1, JSON.parse(line)])
}

/** The answer in the files' own form. It is compared as JSON, where `undefined` reads as `null`. */
function answerOf(call) {
  try {
    return JSON.parse(JSON.stringify({ result: unwrap(call()) ?? null }))
  } catch (error) {
    if (error instanceof ParameterMissing) return { missing: error.param }
    if (error instanceof MalformedParameters) return { malformed: true }
    throw error
  }
}

function unwrap(value) {
  if (Array.isArray(value)) return value.map(unwrap)
  return value instanceof Params ? value.toUnsafeObject() : value
}

/** Often enough that the last round takes the fast path. */
const rounds = Array.from({ length: CALLS_BEFORE_COMPILING + 1 })

test.each(cases('permit'))('permit, line %i', (_line, { input, filters, result, logged }) => {
  for (const _round of rounds) {
    const issues = []
    const params = new Params(input, { onUnpermitted: (found) => issues.push(...found) })
    expect(params.permit(...filters).toObject()).toEqual(result)
    expect(issues.flatMap(({ path }) => path.map(String))).toEqual(expect.arrayContaining(logged))
    expect(issues.length === 0).toBe(isDeepStrictEqual(result, input))
  }
})

test.each(cases('expect'))('expect, line %i', (_line, { input, filters, ...answer }) => {
  for (const _round of rounds) {
    const params = new Params(input, { onUnpermitted: 'ignore' })
    expect(answerOf(() => params.expect(...filters))).toEqual(answer)
  }
})

test.each(cases('parse-query'))('parseQuery, line %i', (_line, { query, ...answer }) => {
  expect(answerOf(() => parseQuery(query))).toEqual(answer)
})

test.each(cases('to-query'))('toQuery, line %i', (_line, { input, args, result }) => {
  expect(new Params(input).permitAll().toQuery(...args)).toBe(result)
})

test.each(cases('methods'))('methods, line %i', (_line, { input, method, args, ...answer }) => {
  expect(answerOf(() => new Params(input)[method](...args))).toEqual(answer)
})
