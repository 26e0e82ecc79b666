import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { MalformedParameters, Params, parseQuery } from 'strong-parameters'
import { charsetNamed } from '../../src/form/charset'
import { pairsIn } from '../../src/form/decode'
import { formData, nesting, parsedForm, query, toPairs } from './inputs'
import { hasRows, Malformed, modelOf, pairsOf, stepsOf } from './model'

const MALFORMED = 'malformed'
const UNSAFE = /__proto__|prototype/
const PROTOTYPES = [Object.prototype, Array.prototype, Function.prototype, String.prototype]

const countMembers = () => PROTOTYPES.reduce((sum, held) => sum + Reflect.ownKeys(held).length, 0)

/** Any other error, or a changed prototype, fails the case. */
function outcomeOf(read) {
  const members = countMembers()
  let outcome = MALFORMED
  try {
    outcome = read()
  } catch (error) {
    if (!(error instanceof MalformedParameters || error instanceof Malformed)) throw error
  }
  assertSame(countMembers(), members)
  return outcome
}

// Jest's own comparison is several times slower, so it only words the failure.
function assertSame(actual, expected) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual).toStrictEqual(expected)
}

const nested = (input, options = {}) =>
  outcomeOf(() =>
    new Params(input, { text: true, onUnpermitted: 'ignore', ...options }).toUnsafeObject(),
  )

const fromRaw = (text, options) =>
  outcomeOf(() => Params.fromQuery(text, { onUnpermitted: 'ignore', ...options }).toUnsafeObject())

/** What a flat parser makes of pairs: literal names, with repeats collected. */
function flatten(pairs) {
  const form = Object.create(null)
  for (const [name, value] of pairs) form[name] = name in form ? [form[name], value].flat() : value
  return form
}

const leavesOf = (data) =>
  typeof data === 'string' ? [data] : Object.values(data).flatMap(leavesOf).sort()

const inOrder = (paths) => paths.map((path) => JSON.stringify(path)).sort()

/** Two spellings of one name, such as `a[b]c` and `a[b][c]`, lose their order in a flat form. */
function hasAliases(names, allowDots) {
  const spellings = new Set(names)
  const meanings = [...spellings].map((name) => JSON.stringify(stepsOf(name, allowDots)))
  return new Set(meanings).size < spellings.size
}

function isOrdinary(data) {
  if (typeof data === 'string') return true
  const prototype = Array.isArray(data) ? Array.prototype : Object.prototype
  if (Object.getPrototypeOf(data) !== prototype || Object.hasOwn(data, '__proto__')) return false
  if (Array.isArray(data) && Object.keys(data).length !== data.length) return false
  return Object.values(data).every(isOrdinary)
}

const keysOf = (data) =>
  typeof data === 'string'
    ? []
    : Object.entries(data).flatMap(([key, held]) => [key, ...keysOf(held)])

export const targets = {
  'parseQuery agrees with a plain model on data, reports and refusals': fc.property(
    query,
    nesting,
    (text, nesting) => {
      const actual = outcomeOf(() => {
        const paths = []
        const onUnpermitted = (issues) => paths.push(...issues.map(({ path }) => path))
        return [parseQuery(text, { ...nesting, onUnpermitted }), inOrder(paths)]
      })
      const expected = outcomeOf(() => {
        const { data, dropped } = modelOf(text, nesting)
        return [data, inOrder(dropped)]
      })
      assertSame(actual, expected)
    },
  ),

  'URLSearchParams and a flat form nest as the raw query does': fc.property(
    query,
    fc.boolean(),
    (text, allowDots) => {
      const pairs = outcomeOf(() => pairsOf(text))
      fc.pre(pairs !== MALFORMED && pairs.flat().every((part) => part.isWellFormed()))
      const raw = fromRaw(text, { allowDots })
      // Only `fromQuery` drops a value without a name.
      const flat = nested(flatten(pairs.filter(([name]) => name !== '')), { allowDots })
      const names = pairs.map(([name]) => name)
      assertSame(fromRaw(new URLSearchParams(pairs), { allowDots }), raw)
      if (raw === MALFORMED) return
      if (!names.some((name) => hasRows(name, allowDots)) && !hasAliases(names, allowDots))
        assertSame(flat, raw)
      else if (flat !== MALFORMED) assertSame(leavesOf(flat), leavesOf(raw))
    },
  ),

  'a form is split and decoded as in the model': fc.property(query, (text) => {
    const pairs = outcomeOf(() => pairsOf(`?${text}`))
    fc.pre(pairs !== MALFORMED)
    assertSame(pairsIn(text, charsetNamed('utf-8'), Infinity), pairs)
  }),

  'data survives being sent as a query, a flat form or a nested form': fc.property(
    formData,
    fc.boolean(),
    (data, allowDots) => {
      const pairs = toPairs(data, allowDots)
      assertSame(parseQuery(String(new URLSearchParams(pairs)), { allowDots }), data)
      assertSame(nested(flatten(pairs), { allowDots }), data)
      assertSame(nested(data, { allowDots }), data)
    },
  ),

  'any parsed form is refused, or nested with no value lost and the input unchanged': fc.property(
    parsedForm,
    nesting,
    (form, nesting) => {
      const before = [keysOf(form), leavesOf(form)]
      const data = nested(form, nesting)
      assertSame([keysOf(form), leavesOf(form)], before)
      if (data === MALFORMED) return
      assertSame(isOrdinary(data), true)
      if (!keysOf(form).some((key) => UNSAFE.test(key))) assertSame(leavesOf(data), leavesOf(form))
    },
  ),
}
