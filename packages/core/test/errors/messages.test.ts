import { inspect } from 'node:util'
import { filter, parseQuery, UploadedFile } from 'strong-parameters'
import { formatPath } from '../../src/format'
import { errorOf } from '../support/filtering'

test.each([
  [[], 'the input'],
  [['user', 'pets', 0], 'user[pets][0]'],
  [['', ''], '""[""]'],
  [['größe', '😀'], 'größe[😀]'],
  [['a\r\nb\t"\\'], String.raw`a\r\nb\t\"\\`],
  [['\x1b[31m\x00\x85'], String.raw`\u001b[31m\u0000\u0085`],
  [['\u2028\u202e\ud800\u{e0001}'], String.raw`\u2028\u202e\ud800\udb40\udc01`],
  [['k'.repeat(64)], 'k'.repeat(64)],
  [['k'.repeat(65)], `${'k'.repeat(64)}…`],
])('a path is spelled as a form would, escaped and cut (%#)', (path, text) => {
  expect(formatPath(path)).toBe(text)
})

test('a long path keeps its start and its last key', () => {
  const text = formatPath(['user', ...Array(99).fill('level'), 'admin'])
  expect(text).toMatch(/^user(\[level\])+…\[admin\]$/)
  expect(text.length).toBeLessThan(300)
})

describe('values never appear', () => {
  const SECRET = 'hunter2'
  const declared = filter(
    { n: Number, b: Boolean, d: Date, f: UploadedFile, s: String, o: ['a'] },
    'x',
  )
  const input = {
    n: SECRET,
    b: SECRET,
    d: SECRET,
    f: SECRET,
    s: { a: SECRET },
    o: [SECRET],
    x: { a: SECRET },
    z: SECRET,
  }

  test.each([false, true])('in an error, with text: %s', (text) => {
    const error = errorOf(() => declared.parse(input, { onUnpermitted: 'raise', text }))
    expect(error.issues).toHaveLength(8)
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain(SECRET)
  })

  test.each([`a=${SECRET}%FF`, `a=${SECRET}&a[b]=${SECRET}`])('in the refusal of %s', (query) => {
    expect(
      inspect(
        errorOf(() => parseQuery(query)),
        { depth: null },
      ),
    ).not.toContain(SECRET)
  })
})
