import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { filter, jsonField, list, Params, pipe } from 'strong-parameters'
import { z } from 'zod'
import { warmUp } from '../support/filtering'
import { outcomeOf, resultsOf } from './apply'
import { holds } from './check'
import { anyCase, jsonCase, toQuery, valueFor } from './inputs'
import { filtersOf, innerOf, spec } from './specs'

/** The outcome for an object or a query, which must be the same cold and warm. */
function outcomeFor(made, input) {
  const sent = () => (typeof input === 'string' ? Params.fromQuery(input) : input)
  const run = () => outcomeOf((onUnpermitted) => made.parse(sent(), { onUnpermitted }))
  const cold = run()
  warmUp(run)
  deepStrictEqual(run(), cold)
  return cold
}

const specAndValue = (specs, inText) =>
  specs.chain((one) => fc.tuple(fc.constant(one), valueFor(one, inText)))

const holdsNo = (kinds) => (one) => !kinds.test(JSON.stringify(one))

holds(
  'a root key with a default is in every result',
  fc.property(anyCase, (found) => {
    const defaulted = found.fields.filter(([, one]) => one.defaulted).map(([key]) => key)
    for (const { result } of resultsOf(found)) {
      expect(defaulted.filter((key) => !Object.hasOwn(result, key))).toEqual([])
    }
  }),
)

holds(
  'a JSON field gives just what its content gives for that JSON',
  fc.property(specAndValue(spec.filter(holdsNo(/"file"/))), ([one, value]) => {
    const query = String(new URLSearchParams({ key: JSON.stringify(value) }))
    deepStrictEqual(
      outcomeFor(filter({ key: jsonField(innerOf(one)) }), query),
      outcomeFor(filter({ key: innerOf(one) }), { key: value }),
    )
  }),
)

holds(
  'a pipe into a schema that takes anything changes nothing',
  fc.property(specAndValue(spec, true), fc.boolean(), ([one, key], asText) => {
    const input = asText ? toQuery({ key }, 'indices') : { key }
    deepStrictEqual(
      outcomeFor(filter({ key: pipe(innerOf(one), z.unknown()) }), input),
      outcomeFor(filter({ key: innerOf(one) }), input),
    )
  }),
)

holds(
  'separated text gives just what a repeated name gives',
  fc.property(
    spec.filter(({ kind }) => /^(scalar|string|number|integer|choice)$/.test(kind)),
    fc.array(fc.array(fc.constantFrom('1', '-7', '2.5', 'x'), { minLength: 1 }), { minLength: 1 }),
    (one, groups) => {
      const separated = filter({ key: list(innerOf(one), { separator: ',' }) })
      deepStrictEqual(
        outcomeFor(separated, toQuery({ key: groups.map(String) }, 'repeat')),
        outcomeFor(filter({ key: list(innerOf(one)) }), toQuery({ key: groups.flat() }, 'repeat')),
      )
    },
  ),
)

holds(
  'partial gives what picking the keys that were sent gives, and so does omitting the others',
  fc.property(jsonCase, ({ fields, inputs: [input] }) => {
    const made = filter(...filtersOf(fields))
    const keys = fields.map(([key]) => key)
    const isSent = (key) => Object.hasOwn(input, key)
    const verdictOf = (copy) => {
      const { result, error } = outcomeFor(copy, input)
      return result ?? error.errors.map(({ code, path }) => [code, path])
    }
    // An unsafe key was sent, but is dropped before its filter sees it.
    fc.pre(!Object.hasOwn(Object(input.constructor), 'prototype') || !keys.includes('constructor'))
    const picked = verdictOf(made.pick(...keys.filter(isSent)))
    deepStrictEqual(verdictOf(made.partial()), picked)
    deepStrictEqual(verdictOf(made.omit(...keys.filter((key) => !isSent(key)))), picked)
  }),
)
