import { Params, parseQuery, UnpermittedParameters } from 'strong-parameters'
import { dataOf, errorOf, quiet } from './support'

test.each(
  Object.entries({
    require: (params) => params.require('account'),
    'require of several': (params) => params.require(['id', 'account']),
    fetch: (params) => params.fetch('account'),
    fetchValues: (params) => params.fetchValues('account'),
    expect: (params) => params.expect({ account: ['name'] }),
    expectInternal: (params) => params.expectInternal('account'),
    'a nested require': (params) => params.require('user').require('account'),
  }),
)('%s offers the sent key that nearly matches a missing one', (_name, call) => {
  const sent = (key) => quiet({ id: 1, [key]: { name: 'Ada' }, user: { [key]: 1 } })
  expect(errorOf(() => call(sent('acount'))).message).toContain('did you mean "acount"?')
  expect(errorOf(() => call(sent('colour'))).message).not.toContain('did you mean')
})

const QUERY = 'q=1&=Go'

function formOf(query) {
  const form = new FormData()
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value)
  return form
}

test.each(
  Object.entries({
    'fromQuery of text': (options) => Params.fromQuery(QUERY, options),
    'fromQuery of pairs': (options) => Params.fromQuery(new URLSearchParams(QUERY), options),
    'fromQuery of a form': (options) => Params.fromQuery(formOf(QUERY), options),
  }),
)('%s drops and reports a value without a name, as parseQuery does', (_name, make) => {
  const [heard, byParseQuery] = [jest.fn(), jest.fn()]
  const params = make({ onUnpermitted: heard })
  expect(dataOf(params)).toEqual(parseQuery(QUERY, { onUnpermitted: byParseQuery }))
  expect(params.permit('q').toObject()).toEqual({ q: '1' })
  expect(heard.mock.calls).toEqual(byParseQuery.mock.calls)
  expect(() => make({ onUnpermitted: 'raise' })).toThrow(UnpermittedParameters)
})
