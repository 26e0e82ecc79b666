import { sValidator } from '@hono/standard-validator'
import { Hono } from 'hono'
import { filter, InvalidFilter, list, required, UploadedFile } from 'strong-parameters'
import { z } from 'zod'

const user = filter({
  name: required(String),
  age: Number,
  tags: list(String),
  home: { city: String },
  avatar: UploadedFile,
}).with({ onUnpermitted: 'ignore' })

describe("a Filter's ~standard", () => {
  const { validate, version, vendor } = user['~standard']

  test('names its version and vendor', () => {
    expect([version, vendor]).toEqual([1, 'strong-parameters'])
  })

  test('gives the filtered value, synchronously', () => {
    expect(validate({ name: 'Ada', admin: true })).toStrictEqual({ value: { name: 'Ada' } })
  })

  test('gives issues instead of throwing', () => {
    expect(validate({ tags: [1] })).toEqual({
      issues: [
        { code: 'missing', path: ['name'], message: 'name is required' },
        { code: 'invalid', path: ['tags', 0], message: expect.stringContaining('a string') },
      ],
    })
  })

  test.each([[undefined], [null], ['text'], [[]]])('gives an issue for %p', (input) => {
    expect(validate(input).issues).toMatchObject([{ code: 'malformed', path: [] }])
  })

  test('obeys the options of its Filter', () => {
    const strict = user.with({ onUnpermitted: 'raise' })['~standard']
    expect(strict.validate({ name: 'Ada', admin: true }).issues).toMatchObject([
      { code: 'unpermitted', path: ['admin'] },
    ])
  })

  test("still throws for the programmer's mistakes", () => {
    const slow = filter({ name: z.string().refine(async () => true) })['~standard']
    expect(() => slow.validate({ name: 'Ada' })).toThrow(InvalidFilter)
  })
})

describe("Hono's standard validator", () => {
  const text = user.with({ text: true })
  const app = new Hono()
    .post('/json', sValidator('json', user), (c) => c.json(c.req.valid('json')))
    .get('/query', sValidator('query', text), (c) => c.json(c.req.valid('query')))
    .post('/form', sValidator('form', text), (c) => c.json(c.req.valid('form')))

  const postJson = (data) =>
    app.request('/json', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(data),
    })
  const postForm = (body) => app.request('/form', { method: 'POST', body })
  const answer = async (pending) => {
    const response = await pending
    return [response.status, await response.json()]
  }

  const ada = { name: 'Ada', age: 36, tags: ['maths'], home: { city: 'London' } }

  test('filters JSON', async () => {
    expect(await answer(postJson({ ...ada, admin: true }))).toEqual([200, ada])
  })

  test('answers wrong JSON with 400 and the issues', async () => {
    const [status, { error }] = await answer(postJson({ name: 'Ada', age: '36' }))
    expect([status, error]).toMatchObject([400, [{ code: 'invalid', path: ['age'] }]])
  })

  describe.each([
    ['a query', (pairs) => app.request(`/query?${pairs}`)],
    ['a form', (pairs) => postForm(new URLSearchParams(pairs))],
  ])('given %s', (_, send) => {
    test.each([
      ['tags=maths', ['maths']],
      ['tags[]=maths', ['maths']],
      ['tags=a&tags=b', ['a', 'b']],
      ['tags[]=a&tags[]=b', ['a', 'b']],
    ])('nests, converts and filters it, with %s', async (pairs, tags) => {
      const sent = send(`name=Ada&age=36&home[city]=London&admin=1&${pairs}`)
      expect(await answer(sent)).toEqual([200, { ...ada, tags }])
    })

    test.each([
      ['age=36', 'missing'],
      ['name=Ada&age=old', 'invalid'],
      ['name=Ada&home=1&home[city]=2', 'malformed'],
    ])('answers %s with 400 %s', async (pairs, code) => {
      const [status, { error }] = await answer(send(pairs))
      expect([status, error]).toMatchObject([400, [{ code }]])
    })
  })

  test('hands over a multipart file as an UploadedFile', async () => {
    const form = new FormData()
    form.set('name', 'Ada')
    form.set('avatar', new File(['png'], 'ada.png', { type: 'image/png' }))
    expect(await answer(postForm(form))).toEqual([
      200,
      { name: 'Ada', avatar: { name: 'ada.png', type: 'image/png', size: 3 } },
    ])
  })
})
