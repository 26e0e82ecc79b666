import Ajv2020 from 'ajv/dist/2020'
import { filter, jsonField, pipe } from 'strong-parameters'
import { z } from 'zod'

test.each([
  ['a JSON field sent as a string', jsonField(['a']), '{"a":1}', true],
  [
    "what a pipe's schema refuses in an object",
    pipe(['a'], z.object({ a: z.string() })),
    {},
    false,
  ],
])('parse and the description differ, as documented, on %s', (_, key, sent, parses) => {
  const validate = new Ajv2020({ strict: true }).compile(filter({ key }).toJSONSchema())
  expect(filter({ key })['~standard'].validate({ key: sent }).issues === undefined).toBe(parses)
  expect(validate({ key: sent })).toBe(!parses)
})
