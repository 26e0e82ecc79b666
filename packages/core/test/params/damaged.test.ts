import { inspect } from 'node:util'
import { MalformedParameters } from 'strong-parameters'
import { Undecodable } from '../../src/data/values'
import { COPIES, errorOf, permitted, watched } from './support'

const bad = new Undecodable('is not valid UTF-8')
const data = { page: '1', utm: bad, tags: ['a', bad], user: { name: 'Ada', bio: bad } }
const sample = () => permitted(data)

test.each([
  ['get', (params) => params.get('utm'), 'utm'],
  ['get of its list', (params) => params.get('tags'), 'tags[1]'],
  ['get of a nested Params', (params) => params.get('user').get('bio'), 'user[bio]'],
  ['fetch', (params) => params.fetch('utm', 'none'), 'utm'],
  ['fetchValues', (params) => params.fetchValues('page', 'utm'), 'utm'],
  ['require', (params) => params.require('utm'), 'utm'],
  ['dig', (params) => params.dig('user', 'bio'), 'user[bio]'],
  ['valuesAt', (params) => params.valuesAt('utm'), 'utm'],
  ['values', (params) => params.values(), 'utm'],
  ['entries', (params) => params.entries(), 'utm'],
  ['extractValue', (params) => params.extractValue('utm'), 'utm'],
  ['delete', (params) => params.delete('utm'), 'utm'],
  ['select', (params) => params.select(() => true), 'utm'],
  ['transformValues', (params) => params.transformValues(String), 'utm'],
  ['a conflict function', (params) => params.merge({ utm: 1 }, String), 'utm'],
  ['toObject', (params) => params.toObject(), 'utm'],
  ['toUnsafeObject', (params) => params.toUnsafeObject(), 'utm'],
  ['toQuery', (params) => params.toQuery(), 'utm'],
  ['permit', (params) => params.permit('utm'), 'utm'],
  ['expect', (params) => params.expect('utm'), 'utm'],
])('%s refuses a value that cannot be read', (_name, read, path) => {
  const error = errorOf(() => read(sample()))
  expect(error).toBeInstanceOf(MalformedParameters)
  expect(error.message).toBe(`${path} is not valid UTF-8`)
})

test('the keys beside it stay readable', () => {
  const params = sample()
  expect([params.get('page'), params.require('user').get('name')]).toEqual(['1', 'Ada'])
  expect([params.has('utm'), params.size, params.hasValue('1'), params.hasValue('2')]).toEqual([
    true,
    4,
    true,
    false,
  ])
  expect(params.equals(params.clone())).toBe(true)
})

test.each(COPIES.filter(([name]) => !['select', 'reject', 'transformValues'].includes(name)))(
  '%s keeps it, for a filter to drop and report',
  (_name, copy) => {
    const { params, reported } = watched({ page: '1', utm: bad })
    expect(copy(params).permit('page').toObject()).toEqual({ page: '1' })
    expect(reported).toEqual([['utm']])
  },
)

test('deepTransformValues does not pass it to its function', () => {
  const transform = jest.fn(String)
  sample().deepTransformValues(transform)
  expect(transform.mock.calls.map(([value]) => value)).toEqual(['1', 'a', 'Ada'])
})

test('it can be replaced or left out', () => {
  const params = sample().except('tags', 'user')
  expect(params.except('utm').toObject()).toEqual({ page: '1' })
  expect(params.set('utm', 'x').toObject()).toEqual({ page: '1', utm: 'x' })
})

test('showing it says what is wrong', () => {
  const params = sample().slice('utm')
  expect(String(params)).toBe('Params {"utm":"(this value is not valid UTF-8)"} permitted: true')
  expect(inspect(params)).toBe("Params { utm: '(this value is not valid UTF-8)' } permitted: true")
})
