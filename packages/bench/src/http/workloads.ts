import { person } from '../person/data'

/** A `POST` of JSON, and the status that it must get. */
export interface Exchange {
  readonly url: string
  readonly body: string
  readonly status: 200 | 400
}

const REQUESTS = 400

/** Every other request has undeclared keys in its query and its body. */
function exchange(id: number, wrongPart?: 'query' | 'body'): Exchange {
  const undeclared = id % 2 === 1
  const page = wrongPart === 'query' ? 'last' : id
  const body = { ...person(id, undeclared), ...(wrongPart === 'body' && { age: 'ten' }) }
  return {
    url: `/people?page=${page}&source=import${undeclared ? '&debug=1' : ''}`,
    body: JSON.stringify(body),
    status: wrongPart ? 400 : 200,
  }
}

function oneInFiveWrong(id: number): Exchange {
  if (id % 10 === 0) return exchange(id, 'query')
  return id % 10 === 5 ? exchange(id, 'body') : exchange(id)
}

export const WORKLOADS = {
  'All accepted': Array.from({ length: REQUESTS }, (_, id) => exchange(id)),
  'One in five refused': Array.from({ length: REQUESTS }, (_, id) => oneInFiveWrong(id)),
}
