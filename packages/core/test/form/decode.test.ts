import fc from 'fast-check'
import { UTF_8 } from '../../src/form/charset'
import { pairsIn } from '../../src/form/decode'
import { seed } from '../support/seed'

function decode(text) {
  const [[, value]] = pairsIn(`a=${text}`, UTF_8, 1)
  return typeof value === 'string' ? value : undefined
}

function byTheEngine(text) {
  try {
    return decodeURIComponent(text.replaceAll('+', ' ').replace(/%(?![\da-f]{2})/gi, '%25'))
  } catch {
    return undefined
  }
}

const escaped = (...bytes) => bytes.map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('')

test('every lead byte, before the bytes at the edges of each range, decodes as in the engine', () => {
  const edges = [0x00, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0]
  const tails = edges.flatMap((second) =>
    [[], [0x80], [0xbf], [0x41], [0x80, 0x80], [0xbf, 0xbf], [0x80, 0xc0]].map((rest) => [
      second,
      ...rest,
    ]),
  )
  const texts = Array.from({ length: 256 }, (_, lead) =>
    [[], ...tails].map((tail) => escaped(lead, ...tail)),
  ).flat()
  expect(texts.filter((text) => decode(text) !== byTheEngine(text))).toEqual([])
})

test('a mix of escapes, broken escapes and raw text decodes as in the engine', () => {
  const piece = fc.oneof(
    fc.constantFrom('%', '%4', '%zz', '%2B', '%25', '+', 'a', 'é', '😀', '\ud800', '%C3', '%a9'),
    fc.string({ unit: 'binary', maxLength: 2 }).map(encodeURIComponent),
  )
  const agrees = fc.property(fc.array(piece), (pieces) => {
    const text = pieces.join('')
    expect(decode(text)).toBe(byTheEngine(text))
  })
  fc.assert(agrees, { numRuns: 3000, seed })
})

test('a long value is whole, wherever its escapes and its stray percent signs fall', () => {
  for (let start = 0; start < 12; start++) {
    const text = 'a'.repeat(start) + '%C3%A9%4%41%'.repeat(1000)
    expect(decode(text)).toBe(byTheEngine(text))
  }
})

test('a value of more characters than a call takes arguments is whole', () => {
  const value = 'é😀 '.repeat(100_000)
  expect(decode(encodeURIComponent(value))).toBe(value)
})

test('an escaped `&`, `=` or space is never taken for the syntax of the form', () => {
  const piece = fc.constantFrom(...'z & = + % é %26 %3D %3d %20 %25 %2B %C3%A9 26'.split(' '), ' ')
  const agrees = fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
    const form = pieces.join('')
    const expected = form
      .split(/& */)
      .filter((pair) => pair !== '')
      .map((pair) => /^([^=]*)=?(.*)$/.exec(pair).slice(1).map(byTheEngine))
    expect(pairsIn(form, UTF_8, 10)).toEqual(expected)
  })
  fc.assert(agrees, { numRuns: 3000, seed })
})
