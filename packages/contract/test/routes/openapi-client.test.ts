import Ajv from 'ajv/dist/2020'
import {
  either,
  Integer,
  jsonField,
  list,
  oneOf,
  record,
  required,
  UploadedFile,
} from 'strong-parameters'
import { z } from 'zod'
import { DOCUMENTERS, serveDocumented } from '../support/documented-apps'
import { file } from '../support/uploaders'
import { validated } from '../support/valid-openapi'

const MULTIPART = 'multipart/form-data'
const category = z.object({
  name: z.string(),
  get children() {
    return z.array(category).optional()
  },
})
const numbers = z.array(z.union([z.number(), z.lazy(() => numbers)]))

describe.each(DOCUMENTERS)('$dialect on $framework.name', (documenter) => {
  const { permit } = documenter.framework
  const isSwagger2 = documenter.dialect === 'Swagger 2'
  async function serve(declaration, path = '/') {
    const { document, call } = await serveDocumented(documenter, [[path, declaration]])
    const [[template, { post }]] = Object.entries(document.paths)
    const names = post.parameters?.map(({ name }) => name)
    return { post, names, call: (input) => call(template, input) }
  }

  test('a list in a multipart body arrives as its items', async () => {
    const { call } = await serve(permit.body({ tags: list(String), pic: UploadedFile }))
    const read = await call({ type: MULTIPART, body: { tags: ['x', 'y'], pic: file('f') } })
    expect(read).toEqual({ tags: ['x', 'y'], pic: 'file: f' })
  })

  test('a value or an object is a parameter for each', async () => {
    const { names, call } = await serve(permit.query({ n: either(Integer, { gt: Integer }) }))
    expect(names).toEqual(['n', 'n[gt]'])
    expect(await call({ parameters: { n: 1 } })).toEqual({ n: 1 })
    expect(await call({ parameters: { 'n[gt]': 1 } })).toEqual({ n: { gt: 1 } })
  })

  test("rows are not offered, but described after the route's own description", async () => {
    const pets = list({ name: String, kind: oneOf('cat', 'dog'), pics: list(UploadedFile) })
    const declared = permit.body({ pets, logo: required(UploadedFile) })
    const { post } = await serve(declared.describe({ description: 'Adds pets.' }))
    expect(JSON.stringify([post.parameters, post.requestBody])).not.toContain('pets')
    expect(post.description.split('\n')).toEqual([
      'Adds pets.',
      '',
      "The form also takes these names, which OpenAPI can't spell:",
      '',
      '- `pets[<index>][name]`: string',
      '- `pets[<index>][kind]`: `cat` or `dog`',
      '- `pets[<index>][pics]`: file, repeated for each item',
    ])
  })

  test('the first of the rows that a route requires is offered', async () => {
    const { names, call } = await serve(permit.query({ sort: required(list({ by: String })) }))
    expect(names).toEqual(['sort[0][by]'])
    expect(await call({ parameters: { 'sort[0][by]': 'x' } })).toEqual({ sort: [{ by: 'x' }] })
  })

  test('of the spellings of one name that no style covers, the first is offered', async () => {
    const n = either(Integer, record(either(Integer, Boolean)), jsonField(list(Integer)))
    const { post, names } = await serve(permit.query({ n }))
    expect(names).toEqual(['n'])
    expect(post.description).toContain('- `n[<key>]`: integer or boolean\n- `n`: JSON')
  })

  test('free keys with more below them, and names without end, are described', async () => {
    const free = await serve(permit.query(record(list(Date))))
    expect(free.names).toBeUndefined()
    expect(free.post.description).toContain('- `<key>`: date-time, repeated for each item')
    if (isSwagger2) return
    const endless = await serve(permit.query(category))
    expect(endless.names).toEqual(['name'])
    expect(endless.post.description).toContain('- `children[<index>]`: the names above it, again')
  })

  test('a list in a path is offered as one only if commas divide it', async () => {
    const split = (separator) => list(Integer, { separator })
    const fields = { a: split(','), b: split('|'), c: list(Integer), d: record(String) }
    const { post } = await serve(permit.params(fields), '/:a/:b/:c/:d')
    const types = post.parameters.map((parameter) => (parameter.schema ?? parameter).type)
    expect(types).toEqual(['array', 'string', 'integer', 'string'])
    const { call } = await serve(permit.params(fields), '/:a/:b/:c')
    const read = await call({ parameters: { a: [1, 2], b: '3|4', c: 5 } })
    expect(read).toEqual({ a: [1, 2], b: [3, 4], c: [5] })
  })

  if (isSwagger2) return

  test('a recursive schema says the same at every depth, and is given once', async () => {
    const { document } = await serveDocumented(documenter, [
      ['/a', permit.body(category)],
      ['/b', permit.body({ numbers })],
      ['/c', permit.body(category)],
    ])
    const { components, paths } = document
    const names = Object.keys(components.schemas).filter((name) => name !== 'ParametersProblem')
    expect(validated(document)).toEqual({ valid: true })
    const accepts = (path, body) => {
      const { schema } = paths[path].post.requestBody.content['application/json']
      return new Ajv({ strict: false }).validate({ ...schema, components }, body)
    }
    const tree = (name) => ({ name: 'a', children: [{ name: 'b', children: [{ name }] }] })
    expect([accepts('/a', tree('c')), accepts('/a', tree(1))]).toEqual([true, false])
    expect([1, 'x'].map((leaf) => accepts('/b', { numbers: [[[leaf]]] }))).toEqual([true, false])
    expect(names).toEqual(['Recursive1', 'Recursive2'])
  })
})
