import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { filter, Params } from 'strong-parameters'
import { z } from 'zod'
import { TEXT, tag } from '../../src/data/tags'
import { nestQuery } from '../../src/form/query'
import { reportOrThrow } from '../../src/report/report'
import {
  coldProgram,
  GENERATES_CODE,
  QUIET,
  scopeOf,
  warmProgram,
  warmUp,
} from '../support/filtering'
import { outcomeOf } from './apply'
import { holds } from './check'
import { anyCase, jsonCase } from './inputs'
import { filtersOf } from './specs'

const options = fc.record(
  {
    onUnpermitted: fc.constantFrom('ignore', 'raise'),
    indifferentKeys: fc.boolean(),
    limits: fc.record({ depth: fc.constantFrom(100, 100, 1, 2, 3, 4) }),
  },
  { requiredKeys: [] },
)

function dataOf(input, limits) {
  return typeof input === 'string'
    ? tag(nestQuery(input, { limits, allowDots: false }).root, TEXT)
    : input
}

function interpret(program, data, scope) {
  const { value, findings } = program.interpret(data, scope)
  reportOrThrow(findings, scope)
  return value
}

function assertAgreement({ mode, inputs }, filters, options) {
  const warm = warmProgram(filters, mode)
  const cold = coldProgram(filters, mode)
  for (const input of inputs) {
    const outcome = (run) =>
      outcomeOf((onUnpermitted) => {
        const scope = scopeOf({ onUnpermitted, ...options })
        return run(dataOf(input, scope.settings.limits), scope)
      })
    const fast = outcome((data, scope) => warm.run(data, scope))
    const interpreted = outcome((data, scope) => interpret(cold, data, scope))
    deepStrictEqual(fast, interpreted)
    // Key order too, or a reply would change once its route is warm.
    expect(JSON.stringify(fast)).toBe(JSON.stringify(interpreted))
  }
}

holds(
  'the fast path and the interpreter agree on results and issues',
  fc.property(anyCase, options, (found, options) =>
    assertAgreement(found, filtersOf(found.fields), options),
  ),
)

holds(
  'they run a schema equally often and on the same values, whatever else is found',
  fc.property(anyCase, options, ({ mode, fields, inputs }, options) => {
    let seen = []
    const watched = z.unknown().refine((value) => seen.push(value) > 0 && value !== 'x')
    const filters = [{ a: { b: watched } }, ...filtersOf(fields), { c: watched.optional() }]
    const warm = warmProgram(filters, mode)
    const cold = coldProgram(filters, mode)
    for (const input of inputs) {
      const observe = (run) => {
        seen = []
        const outcome = outcomeOf((onUnpermitted) => {
          const scope = scopeOf({ onUnpermitted, ...options })
          return run(dataOf(input, scope.settings.limits), scope)
        })
        return { outcome, seen }
      }
      deepStrictEqual(
        observe((data, scope) => warm.run(data, scope)),
        observe((data, scope) => interpret(cold, data, scope)),
      )
    }
  }),
)

holds(
  'a warm validate gives the value or the issues of a first parse, for JSON and for a form',
  fc.property(anyCase, options, ({ fields, inputs }, options) => {
    const declare = () => filter(...filtersOf(fields)).with({ ...QUIET, ...options })
    const warm = declare()
    warmUp(() => warm.parse({}))
    for (const sent of inputs) {
      const input = typeof sent === 'string' ? new URLSearchParams(sent) : new Params(sent)
      for (const each of typeof sent === 'string' ? [input] : [input, sent]) {
        const { result, error } = outcomeOf(() => declare().parse(each))
        deepStrictEqual(
          warm['~standard'].validate(each),
          error ? { issues: error.errors } : { value: result },
        )
      }
    }
  }),
)

test('many generated cases take the fast path, if code can be generated', () => {
  const taken = fc
    .sample(jsonCase, { numRuns: 300, seed: 1 })
    .flatMap(({ fields, mode, inputs }) => {
      const program = warmProgram(filtersOf(fields), mode)
      return inputs.map((input) => outcomeOf(() => program.attempt(input, scopeOf(QUIET))).result)
    })
  expect(taken.filter(Boolean).length > taken.length / 4).toBe(GENERATES_CODE)
})
