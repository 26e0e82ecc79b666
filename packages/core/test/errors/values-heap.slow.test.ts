import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

test.each([
  ['list(Integer)', '1'],
  ['list(list(Integer))', '[1]'],
  ['list({ b: Integer })', '{}'],
])("an error's values for a megabyte of %s fit a heap of 128 MB", (declared, item) => {
  const count = Math.floor(1e6 / (item.length + 1))
  const program = `
    const { filter, Integer, list, required } = require(${JSON.stringify(join(__dirname, '../..'))})
    const a = Array.from({ length: ${count} }, () => (${item}))
    const { error } = filter({ a: ${declared}, absent: required() }).safeParse({ a })
    console.log(error.values.a.length)`
  const printed = execFileSync(process.execPath, ['--max-old-space-size=128', '-e', program])
  expect(Number(printed)).toBe(count)
})
