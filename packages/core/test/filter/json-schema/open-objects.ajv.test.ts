import Ajv from 'ajv/dist/2020'
import { filter, Integer, record, required } from 'strong-parameters'

describe.each(['ignore', 'raise'])(
  "the JSON Schema of an open object with named keys under '%s'",
  (onUnpermitted) => {
    const OBJECTS = [
      {},
      { 'x.': 1 },
      { 'x.': 'y' },
      { xa: 'y' },
      { xa: 1 },
      { b: 1 },
      { b: 'y', 'x.': 1 },
      { b: true, c: 'y' },
    ]

    test.each([
      ['{}', [{}]],
      ['a record', [record(String)]],
      ['a record with a pattern', [record(String, { keys: /^x/ })]],
      ['two records', [record(String), record(Number)]],
    ])('accepts what the filter does, with %s', (_, others) => {
      for (const named of [
        { 'x.': Integer },
        required({ 'x.': Integer }),
        { 'x.': required(Integer) },
      ]) {
        const declared = filter([named, ...others].map((a) => ({ a }))).with({ onUnpermitted })
        const validate = new Ajv().compile(declared.toJSONSchema())
        expect(OBJECTS.filter((a) => validate({ a }))).toEqual(
          OBJECTS.filter((a) => !declared['~standard'].validate({ a }).issues),
        )
      }
    })
  },
)
