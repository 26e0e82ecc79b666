import fc from 'fast-check'

const joined = (piece, maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''))
const often = (weight, arbitrary) => ({ weight, arbitrary })

const key = fc.oneof(
  often(12, fc.constantFrom('a', 'b', 'c', 'ab')),
  often(3, fc.constantFrom('0', '1', '33', '-1', '4294967294', '4294967295', '1700000000000')),
  often(2, fc.constantFrom('__proto__', 'constructor', 'prototype', 'toString', 'length')),
  often(1, fc.constantFrom('é', '%C3%A9', 'x+y', 'x y', 'a.b', '%61', '__%70roto__', '%', '?')),
)

const noise = fc.oneof(
  often(4, fc.constantFrom('[', ']', '[]', '%5B', '%5d', '%5', '%', '%25', '+', ' ', '=', '&')),
  often(2, fc.constantFrom('%C3', '%A9', '%FF', '%00', '%F0%9F%98%80', '%ED%A0%80', '%EF%BB%BF')),
  often(2, fc.constantFrom('%C0%AF', '%zz', '%4g', '%3D', '%26', '%2B', '\n', '\ud800', '😀', ';')),
  often(2, fc.constantFrom('.', '..', '%2E')),
  often(1, fc.string({ unit: 'binary', maxLength: 2 })),
  often(4, key),
)

const step = fc.oneof(
  often(
    8,
    key.map((name) => `[${name}]`),
  ),
  often(4, fc.constant('[]')),
  often(
    4,
    key.map((name) => `.${name}`),
  ),
  often(
    2,
    key.map((name) => `%5B${name}%5D`),
  ),
  often(1, fc.constant('%5b%5d')),
)

const tidyName = fc.tuple(key, joined(step, 4)).map((parts) => parts.join(''))
const oddName = joined(fc.oneof(step, noise), 6)
const value = fc.oneof(often(9, fc.nat(99).map(String)), often(1, joined(noise, 4)))

/** Names come from a small pool, as the rules worth testing are about names that meet. */
function queryOf(name) {
  const picks = fc.array(fc.tuple(fc.nat(5), fc.option(value, { freq: 10 })), { maxLength: 10 })
  return fc
    .tuple(fc.array(name, { minLength: 1, maxLength: 6 }), picks)
    .map(([names, pairs]) =>
      pairs
        .map(([at, text]) => names[at % names.length] + (text === null ? '' : `=${text}`))
        .join('&'),
    )
}

export const query = fc.oneof(
  often(4, queryOf(tidyName)),
  often(3, queryOf(fc.oneof(tidyName, oddName))),
  often(2, queryOf(joined(step, 4).map((steps) => `a[]${steps}`))),
  often(1, joined(noise, 10)),
)

const limits = fc.oneof(
  often(4, fc.constant({ depth: 100, pairs: 10_000 })),
  often(
    1,
    fc.record({ depth: fc.integer({ min: 1, max: 5 }), pairs: fc.integer({ min: 1, max: 9 }) }),
  ),
)

export const nesting = fc.record({ limits, allowDots: fc.boolean() })

const objectOf = (name, field, minLength = 0) =>
  fc.array(fc.tuple(name, field), { minLength, maxLength: 4 }).map(Object.fromEntries)

/** What some parser may have left: partly nested, with names that it did not split, and holes. */
export const parsedForm = fc.letrec((tie) => ({
  form: objectOf(fc.oneof(key, tidyName, oddName), tie('value')),
  value: fc.oneof(
    { maxDepth: 3 },
    often(4, value),
    often(2, fc.array(value, { maxLength: 3 })),
    often(1, fc.array(tie('value'), { maxLength: 3 })),
    often(1, fc.sparseArray(tie('value'), { maxNumElements: 2, maxLength: 2 ** 32 - 1 })),
    often(2, objectOf(fc.oneof(key, oddName, joined(step, 3)), tie('value'))),
  ),
})).form

const word = fc.constantFrom('a', 'b', 'c', '7', 'x y', 'é', 'a&b=c', '100%', 'toString')
const text = fc.string({ unit: 'grapheme', maxLength: 4 })

const table = fc
  .uniqueArray(word, { minLength: 1, maxLength: 3 })
  .chain((columns) =>
    fc.array(
      fc.tuple(...columns.map((name) => fc.tuple(fc.constant(name), text))).map(Object.fromEntries),
      { minLength: 1, maxLength: 4 },
    ),
  )

/** Data that a form can spell without loss. */
export const formData = fc.letrec((tie) => ({
  object: objectOf(word, tie('value'), 1),
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.array(text, { minLength: 1, maxLength: 3 }),
    table,
    tie('object'),
  ),
})).object

export function toPairs(data, withDots, name = '') {
  if (typeof data === 'string') return [[name, data]]
  if (Array.isArray(data)) return data.flatMap((item) => toPairs(item, withDots, `${name}[]`))
  return Object.entries(data).flatMap(([key, field]) =>
    toPairs(field, withDots, name ? name + (withDots ? `.${key}` : `[${key}]`) : key),
  )
}
