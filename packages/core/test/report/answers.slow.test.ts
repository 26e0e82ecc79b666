import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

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
