import { formatPaths } from '@conform-to/dom'
import axios from 'axios'
import qs from 'qs'
import { jsonField, list, UploadedFile } from 'strong-parameters'
import { DECODERS } from './support/decoders'
import { FORM_SETUPS, FRAMEWORKS, serve } from './support/frameworks'
import { form, json, multipart } from './support/loopback'
import { file, UPLOADERS, withContents } from './support/uploaders'

const FILTER = {
  user: { name: String, tags: list(String), pets: list({ name: String, age: Number }) },
  ids: list(Number),
}

const SAMPLES = [1, 2, 50].map((count) => {
  const times = (make) => Array.from({ length: count }, (_, index) => make(index))
  const pets = times((age) => ({ name: `pet ${age}`, age }))
  return { user: { name: 'Zoë & co', tags: times((n) => `tag ${n}`), pets }, ids: times(Number) }
})

/** The pairs that a program would append by hand, or an HTML form would hold. */
function pairsOf({ user, ids }) {
  return [
    ['user[name]', user.name],
    ...user.tags.map((tag) => ['user[tags][]', tag]),
    ...user.pets.flatMap(({ name, age }) => [
      ['user[pets][][name]', name],
      ['user[pets][][age]', age],
    ]),
    ...ids.map((id) => ['ids', id]),
  ]
}

const client = axios.create({ proxy: false, validateStatus: null })
const withAxios = (config) => (ask, data) =>
  ask.observe(async () => ({ body: (await client(ask.origin, config(data))).data }))

const ENCODERS = [
  ['URLSearchParams', (data) => String(new URLSearchParams(pairsOf(data)))],
  ...['indices', 'brackets', 'repeat'].map((arrayFormat) => [
    `qs in its ${arrayFormat} format`,
    (data) => qs.stringify(data, { arrayFormat }),
  ]),
]

const FORM_CLIENTS = [
  ['JSON', (ask, data) => ask('/', json(data))],
  ...ENCODERS.flatMap(([name, encode]) => [
    [`a query from ${name}`, (ask, data) => ask(`/?${encode(data)}`)],
    [`a form from ${name}`, (ask, data) => ask('/', form(encode(data)))],
  ]),
  ['a query from axios', withAxios((params) => ({ params }))],
  ['a form from axios', withAxios((data) => ({ method: 'POST', headers: form().headers, data }))],
]

const MULTIPART_CLIENTS = [
  ['FormData', (ask, data) => ask('/', multipart(pairsOf(data)))],
  ['axios', withAxios((data) => ({ method: 'POST', data: axios.toFormData(data) }))],
]

function expectSamplesToArrive(framework, app, submit) {
  return expectSamplesFrom(serve(framework, { ...app, steps: [framework.permit(FILTER)] }), submit)
}

async function expectSamplesFrom(started, submit) {
  const ask = await started
  for (const data of SAMPLES) {
    const { value, dropped, errors } = await submit(ask, data)
    expect({ value, dropped, errors }).toEqual({ value: data, dropped: [] })
  }
}

describe.each(FORM_SETUPS)('$framework.name, $parser', ({ framework, parser }) => {
  test.each(FORM_CLIENTS)('reads %s with 1, 2 and 50 items', (_, submit) =>
    expectSamplesToArrive(framework, { parser }, submit),
  )
})

describe.each(UPLOADERS)('$name', ({ framework, uploads }) => {
  test.each(MULTIPART_CLIENTS)('reads multipart from %s with 1, 2 and 50 items', (_, submit) =>
    expectSamplesToArrive(framework, { uploads: uploads() }, submit),
  )
})

describe.each(DECODERS)('$name', ({ framework, start }) => {
  test.each(FORM_CLIENTS)('reads %s with 1, 2 and 50 items', (_, submit) =>
    expectSamplesFrom(start({ steps: [framework.permit(FILTER)] }), submit),
  )
})

/** The pairs of a form whose fields Conform has named. */
function conformPairs(data, path = []) {
  if (typeof data !== 'object') return [[formatPaths(path), String(data)]]
  return Object.entries(data).flatMap(([key, held]) =>
    conformPairs(held, [...path, Array.isArray(data) ? Number(key) : key]),
  )
}

const conformText = (data) => String(new URLSearchParams(conformPairs(data)))
const dots = { dots: true }

const DOTTED = {
  query: {
    axios: withAxios((params) => ({ params, paramsSerializer: dots })),
    Conform: (ask, data) => ask(`/?${conformText(data)}`),
  },
  form: {
    axios: withAxios((data) => ({
      method: 'POST',
      headers: form().headers,
      data,
      formSerializer: dots,
    })),
    Conform: (ask, data) => ask('/', form(conformText(data))),
  },
  multipart: {
    axios: withAxios((data) => ({ method: 'POST', data: axios.toFormData(data, undefined, dots) })),
    Conform: (ask, data) => ask('/', multipart(conformPairs(data))),
  },
}

const way = (kind, name, framework, app) => ({
  kind,
  name,
  framework,
  start: (more) => serve(framework, { ...app(), ...more }),
})

describe.each([
  ...FRAMEWORKS.map((framework) => way('query', framework.name, framework, () => ({}))),
  ...FORM_SETUPS.filter(({ parser }) => parser !== 'extended').map(({ framework, parser }) =>
    way('form', `${framework.name}, ${parser}`, framework, () => ({ parser })),
  ),
  ...DECODERS.map((setup) => ({ ...setup, kind: 'form' })),
  ...UPLOADERS.map(({ name, framework, uploads }) =>
    way('multipart', name, framework, () => ({ uploads: uploads() })),
  ),
])('with allowDots, a $kind on $name', ({ kind, framework, start }) => {
  const options = { allowDots: true }

  test.each(Object.entries(DOTTED[kind]))('is read as %s names its fields', async (_, submit) => {
    await expectSamplesFrom(start({ options, steps: [framework.permit(FILTER)] }), submit)
    const byPart = framework.permit[kind === 'query' ? 'query' : 'body'](FILTER)
    const handler = (request) => Object.values(byPart.from(request))[0]
    await expectSamplesFrom(start({ options, steps: [byPart], handler }), submit)
  })

  test('has the same safe keys and limits as with brackets', async () => {
    const limited = { ...options, limits: { depth: 4 } }
    const ask = await start({ options: limited, steps: [framework.permit({ a: {} })] })
    const unsafe = await DOTTED[kind].Conform(ask, JSON.parse('{"a":{"__proto__":{"admin":1}}}'))
    expect([unsafe.value, unsafe.dropped]).toEqual([{ a: {} }, ['a.__proto__']])
    const deep = await DOTTED[kind].Conform(ask, { a: { b: { c: { d: { e: 1 } } } } })
    expect(deep.body.detail).toMatch('depth limit of 4')
  })
})

describe.each(UPLOADERS)('$name', ({ framework, uploads }) => {
  test('places a file by its dotted name', async () => {
    const steps = [framework.permit({ rows: list({ sku: String, photo: UploadedFile }) })]
    const ask = await serve(framework, { options: { allowDots: true }, uploads: uploads(), steps })
    const reply = await ask(
      '/',
      multipart([
        ['rows[0].sku', 'A'],
        ['rows[0].photo', file('a')],
      ]),
    )
    expect(await withContents(reply.value)).toEqual({ rows: [{ sku: 'A', photo: 'file: a' }] })
  })

  test('reads a FormData with a JSON Blob beside a file', async () => {
    const steps = [
      framework.permit.body({ meta: jsonField({ pages: Number }), scan: UploadedFile }),
    ]
    const ask = await serve(framework, { uploads: uploads(), steps })
    const meta = new Blob(['{"pages":2,"admin":true}'], { type: 'application/json' })
    const reply = await ask(
      '/',
      multipart([
        ['meta', meta],
        ['scan', file('a')],
      ]),
    )
    expect(await withContents(reply.requestBody)).toEqual({ meta: { pages: 2 }, scan: 'file: a' })
    expect(reply.dropped).toEqual(['meta.admin'])
  })
})
