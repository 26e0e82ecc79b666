import fc from 'fast-check'
import { filter } from 'strong-parameters'
import { holds } from '../properties/check'
import { warmUp } from '../support/filtering'
import { zodCases } from './generated'
import { frozen, outcomeOf } from './support'

const isBranch = (value) => typeof value === 'object' && value !== null

/** The paths that the input has and the output lacks. */
function stripped(input, output, path = []) {
  if (!isBranch(input)) return []
  return Object.entries(input).flatMap(([key, value]) =>
    Object.hasOwn(output, key)
      ? stripped(value, output[key], [...path, key])
      : [[...path, key].join('.')],
  )
}

/** Replaces one value, chosen by `steps`. */
function spoiled(data, [step, ...steps], wrong) {
  const keys = isBranch(data) ? Object.keys(data) : []
  if (step === undefined || keys.length === 0) return wrong
  const key = keys[step % keys.length]
  return Object.assign(Array.isArray(data) ? [] : {}, data, {
    [key]: spoiled(data[key], steps, wrong),
  })
}

function pairsOf(value, name = '') {
  if (!isBranch(value)) return [[name, String(value ?? '')]]
  return Object.entries(value).flatMap(([key, item]) => {
    const step = Array.isArray(value) && !value.some(isBranch) ? '' : key
    return pairsOf(item, name === '' ? key : `${name}[${step}]`)
  })
}

const hasEmpty = (value) =>
  isBranch(value) && (Object.keys(value).length === 0 || Object.values(value).some(hasEmpty))

const damage = fc.option(
  fc.tuple(
    fc.array(fc.nat(3), { minLength: 1, maxLength: 4 }),
    fc.constantFrom(null, 5, 'one', [], {}),
  ),
  { freq: 2 },
)

holds(
  "a whole Zod schema gives the schema's verdict and output, and reports the keys that it strips",
  fc.property(zodCases(true), damage, ([schema, data], change) => {
    const sent = change === null ? data : spoiled(data, ...change)
    // A string would be read as a query.
    const input = typeof sent === 'string' ? data : frozen(sent)
    const own = schema.safeParse(input)
    const declared = filter(schema)
    const cold = outcomeOf(declared, input)
    warmUp(() => outcomeOf(declared, input))
    expect(outcomeOf(declared, input)).toEqual(cold)
    expect(cold.refused === undefined).toBe(own.success)
    if (!own.success) return
    expect(cold.value).toStrictEqual(own.data)
    expect(cold.dropped).toEqual(stripped(input, own.data))
  }),
)

holds(
  'a form gives what JSON of the same data gives',
  fc.property(zodCases(false), ([schema, data]) => {
    // A form has no way to send an empty object.
    fc.pre(!hasEmpty(data))
    const declared = filter(schema)
    const json = outcomeOf(declared, data)
    expect(json.refused).toBeUndefined()
    expect(outcomeOf(declared, new URLSearchParams(pairsOf(data)))).toEqual(json)
  }),
)
