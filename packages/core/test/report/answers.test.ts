import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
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

test('a megabyte of rows with schemas fits a 128 MB heap beside an async schema', () => {
  const script = `
    const { filter, list } = require('.'), { z } = require('zod')
    const row = { a: z.string().optional(), b: z.string().optional(), c: z.string().optional() }
    const input = JSON.parse('{"name":"x","rows":[' + Array(333000).fill('{}') + ']}')
    filter({ rows: list(row), name: z.string().refine(async () => true) })
      .parseAsync(input).then(({ rows }) => console.log(rows.length))`
  const options = { cwd: join(__dirname, '../..'), encoding: 'utf8' }
  const { stdout } = spawnSync(
    process.execPath,
    ['--max-old-space-size=128', '-e', script],
    options,
  )
  expect(stdout.trim()).toBe('333000')
}, 120_000)
