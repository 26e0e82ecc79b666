import { list, nullable, record } from 'strong-parameters'
import { DECODERS } from './support/decoders'
import { FORM_SETUPS, FRAMEWORKS, serve } from './support/frameworks'
import { form, json, multipart } from './support/loopback'
import { UPLOADERS } from './support/uploaders'

const pets = { pets: list({ name: String, age: Number, tame: Boolean, home: { city: String } }) }
const tags = { tags: list(String) }

/** What every parser must agree on: a name, the filter, the text sent and the result. */
const AGREED = [
  ['a hidden field and its checkbox', 'ok', 'ok=0&ok=1', { ok: '1' }],
  ['an unchecked checkbox', { ok: Boolean }, 'ok=0', { ok: false }],
  ['one value for a list', tags, 'tags=a', { tags: ['a'] }],
  ['repeats for a list', tags, 'tags=a&tags=b', { tags: ['a', 'b'] }],
  ['brackets for a list', tags, 'tags[]=a', { tags: ['a'] }],
  ['indexes out of order', tags, 'tags[10]=b&tags[2]=a', { tags: ['a', 'b'] }],
  ['a comma', tags, 'tags=a,b', { tags: ['a,b'] }],
  ['accents and spaces', { a: String }, 'a=+Zo%C3%AB+', { a: ' Zoë ' }],
  [
    'typed values',
    { n: Number, on: Date, none: Number, clear: nullable(Date) },
    'n=+1.5&on=2026-01-31&none=&clear=',
    { n: 1.5, on: new Date('2026-01-31'), clear: null },
  ],
  [
    'nested names',
    { a: { b: tags } },
    'a[b][tags][]=x&a[b][tags][]=y',
    { a: { b: { tags: ['x', 'y'] } } },
  ],
  [
    'more levels than qs splits',
    { a: {} },
    'a[b][c][d][e][f][g][h]=1',
    { a: { b: { c: { d: { e: { f: { g: { h: '1' } } } } } } } },
  ],
  [
    'lists where qs stops splitting',
    { a: { b: { c: { d: { e: { f: [], g: [['h']] } } } } } },
    'a[b][c][d][e][f][]=1&a[b][c][d][e][f][]=2&a[b][c][d][e][g][][h]=3&a[b][c][d][e][g][][h]=4',
    { a: { b: { c: { d: { e: { f: ['1', '2'], g: [{ h: '3' }, { h: '4' }] } } } } } },
  ],
  ['a grid', { g: list(list(Number)) }, 'g[0][]=1&g[0][]=2&g[1][]=3', { g: [[1, 2], [3]] }],
  ['free keys', { t: record(String) }, 't[en]=Hi&t[fr]=Salut', { t: { en: 'Hi', fr: 'Salut' } }],
  [
    'rows with free keys',
    { t: list(record(String)) },
    't[][en]=a&t[][en]=b',
    { t: [{ en: 'a' }, { en: 'b' }] },
  ],
  ['one row', pets, 'pets[][name]=a&pets[][age]=1', { pets: [{ name: 'a', age: 1 }] }],
  [
    'two rows',
    pets,
    'pets[][name]=a&pets[][home][city]=x&pets[][name]=b&pets[][home][city]=y',
    {
      pets: [
        { name: 'a', home: { city: 'x' } },
        { name: 'b', home: { city: 'y' } },
      ],
    },
  ],
  [
    'a list in the only row',
    { pets: list({ name: String, ...tags }) },
    'pets[][name]=a&pets[][tags][]=x&pets[][tags][]=y',
    { pets: [{ name: 'a', tags: ['x', 'y'] }] },
  ],
  [
    'rows under timestamps',
    pets,
    'pets[1700000000000][name]=b&pets[7][name]=a',
    { pets: [{ name: 'a' }, { name: 'b' }] },
  ],
  [
    'a checkbox in the only row',
    pets,
    'pets[0][name]=a&pets[0][tame]=0&pets[0][tame]=1',
    { pets: [{ name: 'a', tame: true }] },
  ],
  [
    'an empty hidden field in the only row',
    pets,
    'pets[0][age]=&pets[0][age]=3',
    { pets: [{ age: 3 }] },
  ],
]

const WAYS = [
  ...FRAMEWORKS.map((framework) => ({
    name: `a query on ${framework.name}`,
    keepsOrder: true,
    start: (app) => serve(framework, app),
    request: (text) => [`/?${text}`],
    framework,
  })),
  ...FORM_SETUPS.map(({ framework, parser }) => ({
    name: `a form on ${framework.name}, ${parser}`,
    keepsOrder: parser === 'raw',
    start: (app) => serve(framework, { parser, ...app }),
    request: (text) => ['/', form(text)],
    framework,
  })),
  ...DECODERS.map(({ name, framework, start }) => ({
    name: `a form on ${name}`,
    keepsOrder: true,
    start,
    request: (text) => ['/', form(text)],
    framework,
  })),
  ...UPLOADERS.map(({ name, framework, uploads }) => ({
    name: `multipart on ${name}`,
    keepsOrder: false,
    start: (app) => serve(framework, { uploads: uploads(), ...app }),
    request: (text) => ['/', multipart(new URLSearchParams(text))],
    framework,
  })),
]

describe.each(WAYS)('$name', ({ framework, start, request, keepsOrder }) => {
  async function submit(filter, text, options = {}) {
    const ask = await start({ options, steps: [framework.permit(filter)] })
    return ask(...request(text))
  }

  test.each(AGREED)('reads %s', async (_, filter, text, result) => {
    const { value, dropped, errors } = await submit(filter, text)
    expect({ value, dropped, errors }).toEqual({ value: result, dropped: [] })
  })

  test('reports an undeclared column in each row', async () => {
    const reply = await submit(pets, 'pets[][name]=a&pets[][x]=1&pets[][name]=b&pets[][x]=2')
    expect(reply.value).toEqual({ pets: [{ name: 'a' }, { name: 'b' }] })
    expect(reply.dropped).toEqual(['pets.0.x', 'pets.1.x'])
  })

  test('never drops an undeclared column of another length unseen', async () => {
    const reply = await submit(pets, 'pets[][name]=a&pets[][x]=1&pets[][name]=b')
    expect([['pets.0.x'], ['malformed pets']]).toContainEqual(reply.errors ?? reply.dropped)
  })

  test.each([
    ['pets[][name]=a&pets[][name]=b&pets[][age]=2', { age: 2 }],
    ['pets[][name]=a&pets[][name]=b&pets[][tags][]=x&pets[][tags][]=y', { tags: ['x', 'y'] }],
  ])('never guesses the rows of %s', async (text, more) => {
    const { value, errors } = await submit(
      { pets: list({ name: String, age: Number, ...tags }) },
      text,
    )
    expect({ value, errors }).toEqual(
      keepsOrder
        ? { value: { pets: [{ name: 'a' }, { name: 'b', ...more }] } }
        : { errors: ['malformed pets'] },
    )
  })

  test('permits the parts of a date select only with multiparameterKeys', async () => {
    const [filter, text] = [{ user: ['born'] }, 'user[born(1i)]=1815&user[born(2i)]=12']
    expect((await submit(filter, text, { multiparameterKeys: true })).value).toEqual({
      user: { 'born(1i)': '1815', 'born(2i)': '12' },
    })
    expect((await submit(filter, text)).dropped).toEqual(['user.born(1i)', 'user.born(2i)'])
  })

  test('takes no scalar from a name with brackets', async () => {
    const reply = await submit({ limit: Number, a: { n: Number } }, 'limit[]=9999&a[n][]=1')
    expect(reply.errors).toEqual(['invalid limit', 'invalid a.n'])
  })

  test('refuses text that is not of the declared type', async () => {
    const reply = await submit({ n: Number, on: Date }, 'n=1,5&on=2026-02-30')
    expect(reply.errors).toEqual(['invalid n', 'invalid on'])
  })

  test('refuses more pairs or depth than the limits, and names the limit', async () => {
    const limits = { pairs: 3, depth: 3 }
    const detailOf = async (text) => (await submit({ a: {} }, text, { limits })).body.detail
    expect(await detailOf('a[b][c]=1&a[d]=2&a[e]=3')).toBeUndefined()
    expect(await detailOf('a[b]=1&a[b]=2&a[d]=3&a[e]=4')).toMatch('3 pairs (limits.pairs)')
    expect(await detailOf('a[b][c][d]=1')).toMatch('depth limit of 3 (limits.depth)')
  })

  test('takes a huge index as a position, not as a length', async () => {
    expect((await submit(tags, 'tags[4294967294]=b&tags[3]=a')).value).toEqual({ tags: ['a', 'b'] })
  })
})

describe.each(WAYS.filter(({ keepsOrder }) => keepsOrder))('$name', ({ start, request }) => {
  const handler = ({ parameters }) => parameters.toUnsafeObject()

  test('keeps a bare key, a lone %, dots and small numeric keys', async () => {
    const ask = await start({ handler })
    const { value } = await ask(...request('flag&off=50%&a.b=1&qty[5]=2'))
    expect(value).toEqual({ flag: '', off: '50%', 'a.b': '1', qty: { 5: '2' } })
  })

  test.each([
    ['a=%FF', 'a is not valid UTF-8'],
    ['a=1&a[b]=2', 'a is used both as a value and as a branch'],
  ])('refuses %s', async (text, detail) => {
    const ask = await start({ handler })
    const { body } = await ask(...request(text))
    expect([body.status, body.detail.split(';')[0]]).toEqual([400, detail])
  })

  test('does not stop at 1,000 pairs', async () => {
    const ask = await start({ handler })
    expect((await ask(...request('a=1&'.repeat(1500)))).value.a).toHaveLength(1500)
  })
})

describe.each(FRAMEWORKS)('JSON on $name', (framework) => {
  test('follows none of the text rules but that for indexed rows', async () => {
    const ask = await serve(framework, { steps: [framework.permit('ok', tags, pets)] })
    const rows = await ask('/', json({ pets: { 1700000000000: { name: 'b' }, 7: { name: 'a' } } }))
    expect(rows.value).toEqual({ pets: [{ name: 'a' }, { name: 'b' }] })
    const reply = await ask('/', json({ ok: ['0', '1'], tags: 'a', pets: [{ name: ['a', 'b'] }] }))
    expect(reply.errors).toEqual(['invalid ok', 'invalid tags', 'invalid pets.0.name'])
    expect((await ask('/', json({ tags: { 0: 'a' } }))).errors).toEqual(['invalid tags'])
  })
})
