import { Params, UnfilteredParameters } from 'strong-parameters'
import { COPIES, dataOf, permitted, quiet, readAll } from './support'

const sample = () => ({ a: { b: 1 }, rows: [{ c: 1 }] })
const unfiltered = () => quiet({ admin: true })
const ALL_COPIES = [...COPIES, ['flatten', (params) => params.flatten()]]

test.each([[true], [{}], [[]]])('a flattened %j stays unpermitted when it is read', (admin) => {
  const flat = permitted({}).set('user', quiet({ admin })).flatten()
  expect(() => readAll(flat).clone().toObject()).toThrow(UnfilteredParameters)
})

describe.each(ALL_COPIES)('%s', (_name, copy) => {
  test.each([
    [false, quiet],
    [true, permitted],
  ])('keeps permitted %p, at every depth', (state, make) => {
    for (const params of [make(sample()), readAll(make(sample()))]) {
      expect([copy(params).permitted, copy(params).dig('rows', 0).permitted]).toEqual([
        state,
        state,
      ])
    }
  })

  test.each([
    [{ admin: true }],
    [{ admin: {} }],
    [{ admin: [] }],
    [{ admin: { roles: [{ id: 1 }] } }],
  ])('does not launder the nested, unpermitted %j', (data) => {
    const nest = () => permitted({}).set('user', quiet(data))
    expect(() => copy(nest()).toObject()).toThrow(UnfilteredParameters)
    expect(() => copy(readAll(nest())).toObject()).toThrow(UnfilteredParameters)
  })
})

test.each(['merge', 'deepMerge', 'reverseMerge', 'withDefaults'])(
  '%s refuses an unpermitted Params',
  (member) => {
    expect(() => permitted({})[member](unfiltered())).toThrow(UnfilteredParameters)
    expect(() => quiet({})[member](unfiltered())).toThrow(UnfilteredParameters)
  },
)

const holder = (other) => permitted({ user: { name: 'Ada' } }).set('other', other)
const after = (params, change) => {
  change(params)
  return params
}

describe.each(
  Object.entries({
    set: (other) => permitted({}).set('a', other),
    'set, at a path': (other) => permitted({}).set(['a', 'b'], [{ other }]),
    'set, in a list': (other) => permitted({ a: [] }).set(['a', 0], other),
    push: (other) => after(permitted({ a: [] }), (params) => params.get('a').push(other)),
    'push, inside an object': (other) =>
      after(permitted({ a: [] }), (params) => params.get('a').push({ other })),
    merge: (other) => permitted({}).merge({ other }),
    'merge, of a permitted holder': (other) => permitted({}).merge(holder(other)),
    'deepMerge, onto an object': (other) => permitted({ a: { b: 1 } }).deepMerge({ a: other }),
    'deepMerge, from below': (other) => holder(other).deepMerge({ other: { b: 1 } }),
    withDefaults: (other) => permitted({}).withDefaults({ other }),
    'a conflict function that picks it': (other) =>
      permitted({ a: { admin: false } }).deepMerge({ a: other }, (_old, incoming) => incoming),
    'a conflict function that joins it': (other) =>
      permitted({ a: { admin: false } }).deepMerge({ a: other }, (...sides) => sides),
    'a conflict function that brings it': (other) =>
      permitted({ a: 1 }).merge({ a: 2 }, () => other),
    transformValues: (other) => permitted({ a: 1 }).transformValues(() => other),
    deepTransformValues: (other) => permitted({ a: [1] }).deepTransformValues(() => other),
    replace: (other) => permitted({}).replace(other),
    'replace, with a permitted holder': (other) => permitted({}).replace(holder(other)),
    'replace, in a nested Params': (other) =>
      after(permitted({ a: {} }), (params) => params.get('a').replace(other)),
    'replace, of its own data': (other) => other.replace(permitted({ admin: true })),
    fetch: (other) => permitted({}).fetch('a', other),
    get: (other) => holder(other).get('other'),
    delete: (other) => holder(other).delete('other'),
    'the permitAll option': (other) => new Params(other, { permitAll: true }),
    'the permitAll option, nested': (other) => new Params({ other }, { permitAll: true }),
    'the permitAll option, as text': (other) =>
      new Params({ other }, { permitAll: true, text: true }),
    fromFlat: (other) => Params.fromFlat(other, '.', { permitAll: true }),
    'fromFlat, of a flattened holder': (other) =>
      Params.fromFlat(holder(other).flatten(), '.', { permitAll: true }),
  }),
)('an unpermitted Params taken in by %s', (_route, take) => {
  test('cannot leave', () => {
    const other = unfiltered()
    const params = take(other)
    expect(JSON.stringify(dataOf(params))).toContain('true')
    expect(() => params.toObject()).toThrow(UnfilteredParameters)
    expect(() => readAll(params).toQuery()).toThrow(UnfilteredParameters)
    expect(other.permitted).toBe(false)
  })
})

test('a holder may leave once the unpermitted part is gone or filtered', () => {
  const user = { name: 'Ada' }
  expect(holder(unfiltered()).except('other').toObject()).toEqual({ user })
  expect(
    holder(unfiltered())
      .transformValues((value) => value.permit('name'))
      .toObject(),
  ).toEqual({ user, other: {} })
})

test('a permitted Params may be nested in another', () => {
  expect(holder(permitted({ a: 1 })).toObject().other).toEqual({ a: 1 })
})
