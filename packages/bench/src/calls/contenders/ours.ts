import { type Filter, filter, type Options, Params, parseQuery } from 'strong-parameters'
import type { Call, Contender } from '../contender'
import { fields } from './fields'

export const person: Filter = filter('name', 'email', 'age', 'active', {
  tags: [],
  address: ['city', 'zip'],
  pets: [['name', 'kind']],
})

const rows = filter({ rows: [['id', 'name', 'quantity']] })

const typed = filter(fields, { joined: Date })

export function parsing(options: Options): Contender {
  const using = (declared: Filter) => (): Call => {
    const configured = declared.with(options)
    return (input) => configured.parse(input)
  }
  return { record: using(person), shuffled: using(person), rows: using(rows), typed: using(typed) }
}

export const inline: Contender = {
  wrapped: () => (body) =>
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

export const query: Contender = { form: () => (text: string) => parseQuery(text) }
