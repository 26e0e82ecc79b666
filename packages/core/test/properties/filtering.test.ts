import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { Params } from 'strong-parameters'
import { query } from '../fuzz/inputs'
import { applier, outcomesOf, resultsOf } from './apply'
import { holds } from './check'
import { anyCase, jsonCase, mode, textCase } from './inputs'
import { branchesOf, lostTexts, withoutReported } from './oracles'
import { fields, KEYS } from './specs'

// Node's assertion is used where Jest's strict equality would read `constructor`, a data key here.

const options = fc.record({ indifferentKeys: fc.boolean(), multiparameterKeys: fc.boolean() })

holds(
  'a result is the JSON that was sent, less exactly what was reported',
  fc.property(jsonCase, (found) => {
    for (const outcome of resultsOf(found))
      deepStrictEqual(outcome.result, withoutReported(found, outcome))
  }),
)

holds(
  'text that was dropped was reported',
  fc.property(textCase, (found) => {
    for (const outcome of resultsOf(found)) {
      const sent = Params.fromQuery(outcome.input, { onUnpermitted: 'ignore' }).toUnsafeObject()
      expect(lostTexts(found, sent, outcome)).toEqual([])
    }
  }),
)

holds(
  'the input is unchanged, and shares no object or list with the result',
  fc.property(jsonCase, options, fc.boolean(), (found, options, text) => {
    const before = JSON.stringify(found.inputs)
    const sent = new Set(branchesOf(found.inputs))
    const made = resultsOf(found, { ...options, text }).flatMap(({ result }) => branchesOf(result))
    expect(JSON.stringify(found.inputs)).toBe(before)
    expect(made.filter((branch) => sent.has(branch))).toEqual([])
  }),
)

holds(
  'Object.prototype is never changed, and results have the ordinary prototypes',
  fc.property(anyCase, options, (found, options) => {
    const members = () => [Object.getOwnPropertyDescriptors(Object.prototype), Object.keys(Object)]
    const before = members()
    const made = resultsOf(found, options).flatMap(({ result }) => branchesOf(result))
    deepStrictEqual(members(), before)
    for (const branch of made) {
      expect(Object.getPrototypeOf(branch)).toBe(
        Array.isArray(branch) ? Array.prototype : Object.prototype,
      )
    }
  }),
)

holds(
  'a polluted Object.prototype changes no outcome',
  fc.property(
    anyCase,
    fc.subarray(
      [...KEYS, 'admin'].filter((key) => !(key in Object.prototype)),
      { minLength: 1 },
    ),
    fc.constantFrom('polluted', 1, ['polluted'], { a: 'polluted' }),
    (found, keys, value) => {
      const clean = outcomesOf(found)
      let polluted = []
      try {
        for (const key of keys) Object.prototype[key] = value
        polluted = outcomesOf(found)
      } finally {
        for (const key of keys) delete Object.prototype[key]
      }
      deepStrictEqual(polluted, clean)
    },
  ),
)

holds(
  'any query string and any JSON value gives a result or a ParamsError',
  fc.property(
    fc.oneof(
      anyCase,
      fc.record({
        fields,
        mode,
        inputs: fc.array(fc.oneof(query, fc.jsonValue()), { maxLength: 4 }),
      }),
    ),
    options,
    fc.record({ text: fc.boolean(), limits: fc.record({ depth: fc.constantFrom(100, 1, 2, 3) }) }),
    (found, keyOptions, inputOptions) => {
      for (const { result, error } of outcomesOf(found, { ...keyOptions, ...inputOptions })) {
        if (error) expect([error.status, error.errors.length > 0]).toEqual([400, true])
        else expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
      }
    },
  ),
)

holds(
  'filtering a result again changes nothing and reports nothing',
  fc.property(anyCase, options, (found, options) => {
    const apply = applier(found, options)
    for (const { result } of resultsOf(found, options))
      deepStrictEqual(apply(result), { result, issues: [] })
  }),
)

test.each([
  ['JSON', jsonCase],
  ['text', textCase],
])('generated %s cases reach clean results, reports and refusals', (_name, arbitrary) => {
  const outcomes = fc
    .sample(arbitrary, { numRuns: 300, seed: 1 })
    .flatMap((found) => outcomesOf(found))
  const share = (test) => outcomes.filter(test).length / outcomes.length
  expect(share(({ error, issues }) => !error && issues.length === 0)).toBeGreaterThan(0.25)
  expect(share(({ error, issues }) => !error && issues.length > 0)).toBeGreaterThan(0.1)
  expect(share(({ error }) => error)).toBeGreaterThan(0.1)
})
