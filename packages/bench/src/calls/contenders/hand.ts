import type { Contender } from '../contender'

export interface Person {
  name?: string
  email?: string
  age?: number
  active?: boolean
  tags?: string[]
  address?: { city?: string; zip?: string }
  pets?: { name?: string; kind?: string }[]
}

interface Rows {
  rows: { id: number; name: string; quantity: number }[]
}

/** Checks nothing, so it is the floor. */
export function pick({ name, email, age, active, tags, address, pets }: Person): object {
  return {
    name,
    email,
    age,
    active,
    tags: tags?.slice(),
    address: address && { city: address.city, zip: address.zip },
    pets: pets?.map((pet) => ({ name: pet.name, kind: pet.kind })),
  }
}

export const hand: Contender = {
  record: () => pick,
  shuffled: () => pick,
  rows: () => (input: Rows) => ({
    rows: input.rows.map(({ id, name, quantity }) => ({ id, name, quantity })),
  }),
  typed: () => (input: Person & { joined: string }) =>
    Object.assign(pick(input), { joined: new Date(input.joined) }),
}
