import { DECODED, TEXT, tag } from '../../src/data/tags'
import { COPIES, quiet, readAll } from './support'

/** A form with a part that its parser has decoded from JSON. */
const form = () =>
  quiet({ n: tag('1', TEXT), part: tag({ n: '2', ids: ['3', '4'] }, TEXT | DECODED) })

test.each([
  ...COPIES,
  ['reading', readAll],
  ['a change', (params) => params.set(['part', 'extra'], 1)],
  ['permit', (params) => params.permit('n', { part: {} })],
])('JSON inside a form stays JSON through %s', (_name, copy) => {
  const params = copy(form())
  expect(params.expect({ n: Number })).toBe(1)
  expect(() => params.expect({ part: { n: Number } })).toThrow('part[n] must be a number')
  expect(() => params.get('part').extractValue('ids')).toThrow('must be a string')
  expect(() => params.get('part').expect({ n: Number })).toThrow('part[n] must be a number')
})
