import { either, filter, Integer, optional } from 'strong-parameters'
import { z } from 'zod'
import { refusalOf } from '../../support/filtering'

const parse = (k) => filter({ k }).parse(new URLSearchParams('k='))

test('empty text is absent for a schema among the alternatives too', () => {
  expect(refusalOf(() => parse(either(Integer, z.email())))).toEqual([
    expect.stringMatching(/^missing/),
  ])
  expect(parse(either(Integer, z.email().default('a@b.co')))).toEqual({ k: 'a@b.co' })
  expect(parse(optional(either(Integer, z.email())))).toEqual({})
})
