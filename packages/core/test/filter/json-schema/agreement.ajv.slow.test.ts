import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { filtersAndInputs } from './generated'

const RUNS = {
  seed: 20_260_131,
  numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
  endOnFailure: true,
}

const MODES = [
  { mode: 'ignore', options: { onUnpermitted: 'ignore' } },
  { mode: 'raise', options: { onUnpermitted: 'raise' } },
  { mode: 'raise with a pattern', options: { onUnpermitted: 'raise', alwaysPermitted: [/^utm_/] } },
]

const TARGETS = [
  { target: 'draft-2020-12', Validator: Ajv2020 },
  { target: 'draft-07', Validator: Ajv },
]

function compiler(Validator) {
  const ajv = addFormats(new Validator({ strict: true, ownProperties: true }))
  return (schema) => {
    const validate = ajv.compile(schema)
    ajv.removeSchema(schema)
    return validate
  }
}

describe.each(TARGETS)('Ajv in strict mode, given $target,', ({ target, Validator }) => {
  test.each(MODES)('accepts just what parse accepts, under $mode', ({ options }) => {
    const compile = compiler(Validator)
    const verdicts: boolean[] = []
    const agrees = ({ made, inputs }) => {
      const standard = made.with(options)['~standard']
      const validate = compile(standard.jsonSchema.input({ target }))
      for (const input of inputs) {
        const accepted = standard.validate(input).issues === undefined
        expect({ input, accepted: validate(input) }).toEqual({ input, accepted })
        verdicts.push(accepted)
      }
    }
    fc.assert(fc.property(filtersAndInputs, agrees), RUNS)

    const shareAccepted = verdicts.filter(Boolean).length / verdicts.length
    expect(shareAccepted).toBeGreaterThan(0.25)
    expect(shareAccepted).toBeLessThan(0.75)
  })
})

test('every result, once it is JSON, fits the output schema', () => {
  const compile = compiler(Ajv2020)
  const fits = ({ made, inputs }) => {
    const standard = made.with({ onUnpermitted: 'ignore' })['~standard']
    const validate = compile(standard.jsonSchema.output({ target: 'draft-2020-12' }))
    const results = inputs.flatMap((input) => standard.validate(input).value ?? [])
    expect(JSON.parse(JSON.stringify(results)).filter((result) => !validate(result))).toEqual([])
  }
  fc.assert(fc.property(filtersAndInputs, fits), RUNS)
})
