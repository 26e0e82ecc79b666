import { UploadedFile } from 'strong-parameters'
import { RequestLayer } from 'strong-parameters/adapter'

const layer = new RequestLayer({} as never, { handlesErrors: false })
const facts = { pathKeys: ['id'], hasBody: true, target: 'openapi-3.0' }
const described = (...filters) =>
  layer.describe([() => {}, layer.declare(filters, () => () => {})], [], facts)
const object = (properties) => ({ type: 'object', properties })

test("an adapter's own docs get a JSON Schema for each part", () => {
  expect(described({ id: Number, name: String })).toEqual({
    path: object({ id: { type: 'number' } }),
    query: undefined,
    body: object({ name: { type: 'string' } }),
    hasFiles: false,
  })
})

test('a body with a file is described as text', () => {
  expect(described('name', { pic: UploadedFile })).toMatchObject({
    body: object({ name: { type: 'string' }, pic: { format: 'binary' } }),
    hasFiles: true,
  })
})
