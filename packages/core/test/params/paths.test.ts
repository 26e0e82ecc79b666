import { COPIES, errorOf, permitted, quiet, watched } from './support'

const DATA = { user: { pets: [{ name: 'Rex', owner: { id: 1 } }] } }
const PET = ['user', 'pets', 0]

describe.each(
  Object.entries({
    dig: (params) => params.dig(...PET),
    get: (params) => params.get('user').get('pets')[0],
    require: (params) => params.require('user').require('pets')[0],
    values: (params) => params.values()[0].values()[0][0],
    delete: (params) => params.delete('user').delete('pets')[0],
    permit: (params) =>
      params
        .get('user')
        .permit({ pets: [['name', { owner: {} }]] })
        .dig('pets', 0),
    ...Object.fromEntries(
      COPIES.map(([name, copy]) => [name, (params) => copy(params.dig(...PET))]),
    ),
  }),
)('a nested Params reached by %s', (_name, reach) => {
  test('names full paths', () => {
    const { params, reported } = watched(DATA)
    const pet = reach(params)
    pet.permit('name')
    expect(reported).toEqual([[...PET, 'owner']])
    expect(errorOf(() => pet.require('age')).issues[0].path).toEqual([...PET, 'age'])
  })
})

test.each(
  Object.entries({
    fetch: [(pet) => pet.fetch('age'), ['age']],
    fetchValues: [(pet) => pet.fetchValues('age'), ['age']],
    expect: [(pet) => pet.expect({ owner: { id: String } }), ['owner', 'id']],
    extractValue: [(pet) => pet.extractValue('owner'), ['owner']],
    set: [(pet) => pet.set(['name', 'first'], 1), ['name']],
    flatten: [(pet) => pet.set('owner.id', 2).flatten(), ['owner.id']],
    "fetch's fallback": [(pet) => pet.fetch('vet', {}).require('id'), ['vet', 'id']],
    "select's value": [
      (pet) => pet.slice('owner').select((owner) => owner.require('x')),
      ['owner', 'x'],
    ],
    "a conflict's value": [
      (pet) => pet.deepMerge({ owner: { id: {} } }, (_old, id) => id.require('x')),
      ['owner', 'id', 'x'],
    ],
  }),
)('%s names the full path in its error', (_name, [call, path]) => {
  expect(errorOf(() => call(quiet(DATA).dig(...PET))).issues[0].path).toEqual([...PET, ...path])
})

test('a missing key is the leaf in param and the whole path in the message', () => {
  expect(
    errorOf(() =>
      quiet(DATA)
        .dig(...PET)
        .require('age'),
    ),
  ).toMatchObject({
    param: 'age',
    message: 'param is missing or the value is empty or invalid: user[pets][0][age]',
  })
})

test('toObject names the part that is not permitted', () => {
  expect(() =>
    permitted({})
      .set('rows', [quiet({})])
      .toObject(),
  ).toThrow('The parameters at rows[0] are')
})

test('alwaysPermitted holds at the root only', () => {
  const { params, reported } = watched({ _csrf: 1, user: { _csrf: 1 } })
  params.get('user').permit()
  expect(reported).toEqual([['user', '_csrf']])
})
