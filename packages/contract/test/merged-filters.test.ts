import { Integer, list, required, withDefault } from 'strong-parameters'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json } from './support/loopback'

describe.each(FRAMEWORKS)('a key that is declared twice, on $name', (framework) => {
  test('keeps the rule of a named key beside an open object', async () => {
    const declared = framework.permit.body({ prefs: { size: required(Integer) } }, { prefs: {} })
    const ask = await serve(framework, { steps: [declared], handler: framework.bodyOf })
    expect((await ask('/', json({ prefs: { size: 'x' } }))).errors).toEqual(['invalid prefs.size'])
    expect((await ask('/', json({ prefs: { a: 1 } }))).errors).toEqual(['missing prefs.size'])
    const { value, dropped } = await ask('/', form('prefs[size]=2&prefs[theme]=dark'))
    expect([value, dropped]).toEqual([{ prefs: { size: 2, theme: 'dark' } }, []])
  })

  test('gives a result that a second permit leaves as it is', async () => {
    const filters = [{ b: [{ n: withDefault(Integer, 42) }] }, { b: list({ a: Date }) }]
    const handler = ({ parameters }) => parameters.permit(filters).permit(filters).toObject()
    const ask = await serve(framework, { handler })
    expect((await ask('/', json({ b: [{ a: [] }] }))).value).toEqual({ b: [{ n: 42 }] })
  })
})
