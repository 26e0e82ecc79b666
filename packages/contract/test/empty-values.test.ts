import { either, Integer, list, nullable, pipe, record, required } from 'strong-parameters'
import { z } from 'zod'
import { FORM_SETUPS, FRAMEWORKS, serve } from './support/frameworks'
import { form, json } from './support/loopback'
import { partsOf } from './support/parts'

describe.each(FORM_SETUPS)(
  'an empty field, on $framework.name ($parser)',
  ({ framework, parser }) => {
    const fields = {
      address: nullable({ city: String }),
      pets: nullable(list({ name: String })),
      stock: nullable(record(Integer)),
      email: nullable(pipe(String, z.email())),
      owner: nullable(either(pipe(String, z.email()), { id: Integer })),
    }
    const names = Object.keys(fields)
    const empty = names.map((name) => `${name}=`).join('&')
    const nulls = Object.fromEntries(names.map((name) => [name, null]))

    test('is null under nullable, in a form and in a query', async () => {
      const steps = [framework.permit.query(fields).body(fields)]
      const ask = await serve(framework, { parser, steps, handler: partsOf })
      const { value, dropped } = await ask(`/?${empty}`, form(empty))
      expect([value.query, value.body, dropped]).toEqual([nulls, nulls, []])
      expect((await ask('/', json({ address: '' }))).errors).toEqual(['invalid address'])
    })
  },
)

describe.each(FRAMEWORKS)('a required object that filtering empties, on $name', (framework) => {
  const messages = ({ body }) => body.errors.map(({ message }) => message)

  test('says that none of the keys sent is permitted', async () => {
    const ask = await serve(framework, {
      steps: [framework.permit.body(required({ name: String }))],
    })
    for (const sent of [json({ role: 'admin' }), form('role=admin')]) {
      expect(messages(await ask('/', sent))).toEqual([
        'the body is required, and none of the keys sent in it is permitted',
      ])
    }
    expect(messages(await ask('/', json({})))).toEqual(['the body is required'])
  })
})
