import fc from 'fast-check'
import { canonicalSpelling } from '../../src/data/spelling'
import { holds } from '../properties/check'

const byPatterns = (key) =>
  key
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '_')
    .replace(/(?<=[^_-])-/g, '_')
    .replace(/(?<=\p{L})_(?=\d)/gu, '')
    .toLowerCase()

const unit = fc.constantFrom(...'abAB_-1 éÉ字𐐀𐐨', '\ud800')

holds(
  'folding a key in one pass agrees with the rules written as patterns',
  fc.property(fc.string({ unit, maxLength: 12 }), (key) => {
    expect(canonicalSpelling(key)).toBe(byPatterns(key))
  }),
)

test('a key of more than 256 characters has only its own spelling', () => {
  expect(canonicalSpelling('aB'.repeat(128))).toBe(byPatterns('aB'.repeat(128)))
  expect(canonicalSpelling('aB'.repeat(129))).toBe('aB'.repeat(129))
})
