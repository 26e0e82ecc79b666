import { type Filter, filter, Integer, oneOf, Params, withDefault } from 'strong-parameters'
import { z } from 'zod'
import { type Call, type Contender, faultsOf } from '../contender'
import { fields } from './fields'

function parseWith(declared: Filter): Call {
  return (input) => declared.parse(input)
}

/** What real routes add to a plain filter: a schema, a callback, a refusal, a form and so on. */
export const paths: Contender = {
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
  indifferent: () => parseWith(filter(fields).with({ indifferentKeys: true })),
  wrong: () => faultsOf(filter(fields)),
  values: () =>
    parseWith(
      filter({
        ...fields,
        age: Integer,
        role: oneOf('member', 'owner'),
        plan: withDefault(oneOf('free', 'team'), 'free'),
      }),
    ),
  typedForm: () => {
    const declared = filter(fields)
    return (text) => declared.parse(Params.fromQuery(text))
  },
}
