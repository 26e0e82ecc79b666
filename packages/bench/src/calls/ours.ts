import { type Filter, filter, type Options, Params } from 'strong-parameters'
import { z } from 'zod'
import { fields } from '../person/fields'
import { personSchema } from '../person/zod'
import { type Call, type Contender, faultsOf } from './workloads'

function parseWith(declared: Filter, options: Options = { onUnpermitted: 'ignore' }): Call {
  const configured = declared.with(options)
  return (input) => configured.parse(input)
}

function untyped(): Call {
  const nested = { tags: [], address: ['city', 'zip'], pets: [['name', 'kind']] } as const
  return parseWith(filter('name', 'email', 'age', 'active', nested))
}

export const contender: Contender = {
  record: untyped,
  shuffled: untyped,
  rows: () => parseWith(filter({ rows: [['id', 'name', 'quantity']] })),
  typed: () => parseWith(filter(fields, { joined: Date })),

  email: () => parseWith(filter({ ...fields, email: z.email() })),
  stray: () => {
    let heard: string | undefined
    const reporting = filter(fields).with({
      onUnpermitted: (issues) => {
        heard = issues[0]?.message
      },
    })
    return (input) => {
      heard = undefined
      const result = reporting.parse(input)
      if (heard === undefined) throw new Error('The undeclared key was not reported')
      return result
    }
  },
  indifferent: () => parseWith(filter(fields), { indifferentKeys: true }),
  wrong: () => faultsOf(filter(fields)),
  form: () => {
    const declared = filter(fields)
    return (text) => declared.parse(Params.fromQuery(text))
  },

  schema: () => parseWith(filter(personSchema())),
  schemaStripping: () => parseWith(filter(personSchema())),
  schemaReporting: () => parseWith(filter(personSchema()), { onUnpermitted: () => {} }),

  inline: () => (body) =>
    new Params(body).expect({
      user: [
        'name',
        'email',
        'age',
        'active',
        { tags: [], address: ['city', 'zip'], pets: [['name', 'kind']] },
      ],
    }),
}
