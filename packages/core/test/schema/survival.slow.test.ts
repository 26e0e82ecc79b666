import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

function outputOf(program, ...args) {
  const command = ['--max-old-space-size=128', join(__dirname, 'programs', program), ...args]
  return JSON.parse(String(execFileSync(process.execPath, command, { stdio: 'pipe' })))
}

test.each(['zod', 'valibot', 'arktype'])(
  'a megabyte of any shape is answered by a %s schema within a heap of 128 MB',
  (library) => {
    expect(outputOf('flood.mjs', library)).toEqual({
      'empty rows': 400,
      'empty rows in a record': 400,
      'wrong keys': 400,
      'wrong items in a nested list': 400,
      'many short lists of wrong items': 400,
      'items that fail several checks': 400,
      'items that fail a refinement': 400,
      'items that fail after a transform': 400,
      'a list that fits the second alternative': 200,
      'a list that fits no alternative': 400,
      'rows that fit the second alternative': 200,
      'unknown keys in strict rows': 400,
      'unnamed keys': 200,
      'unsafe keys': 200,
    })
  },
  120_000,
)

test('a schema that rejects fails its call and leaves the process running', () => {
  const asyncOnly = ['InvalidFilter', 'down']
  expect(outputOf('rejections.mjs')).toEqual({
    'a Yup test': asyncOnly,
    refinement: asyncOnly,
    superRefine: asyncOnly,
    transform: asyncOnly,
    codec: asyncOnly,
    custom: asyncOnly,
    'two refinements': asyncOnly,
    'a throw after a rejection': asyncOnly,
    'a throw beside a rejection': asyncOnly,
    "Zod's own throws": ['InvalidFilter', 400],
  })
})

test.each([
  ['Yup', 400],
  ['Joi', 400],
  ['ArkType 2.0', 400],
  ['a recursive Zod union with a date', 200],
])('a megabyte of rows that do not fit %s is answered within a heap of 128 MB', (name, status) => {
  expect(outputOf('wrong-rows.mjs', name)).toBe(status)
})
