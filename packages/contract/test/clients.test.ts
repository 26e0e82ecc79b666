import axios from 'axios'
import qs from 'qs'
import { list } from 'strong-parameters'
import { FORM_SETUPS, serve } from './support/frameworks'
import { form, json, multipart } from './support/loopback'
import { UPLOADERS } from './support/uploaders'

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

async function expectSamplesToArrive(framework, app, submit) {
  const ask = await serve(framework, { ...app, steps: [framework.permit(FILTER)] })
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
