import { either, filter, jsonField, list, withDefault } from 'strong-parameters'
import { z } from 'zod'

const later = z.string().refine(async () => true)

test('a default is filtered by itself, not given the answer for the blank before it', async () => {
  const page = withDefault(z.number().min(1), 1)
  const form = new URLSearchParams('page=&name=Ada')
  expect(await filter({ page, name: later }).parseAsync(form)).toEqual({ page: 1, name: 'Ada' })
})

test('nor is an absent key', async () => {
  const declared = filter({ a: list(either(z.string().min(1), {})), b: jsonField({}) })
  const form = new URLSearchParams('a=')
  expect(() => declared.parse(form)).toThrow('a[0]')
  await expect(declared.parseAsync(form)).rejects.toThrow('a[0]')
})
