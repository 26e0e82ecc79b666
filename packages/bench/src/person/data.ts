export type Data = Record<string, unknown>

/**
 * The record that most workloads send: 4 scalars, a list, a nested object and 2 rows. `undeclared`
 * adds keys that no contender declares, and `shape` may change each object in it.
 */
export function person(id: number, undeclared: boolean, shape = (data: Data): Data => data): Data {
  const extra = undeclared ? { admin: true } : {}
  return shape({
    name: `Name ${id}`,
    email: `person${id}@example.com`,
    age: 20 + (id % 60),
    active: id % 3 === 0,
    tags: ['a', `tag${id}`, 'c'].slice(0, 1 + (id % 3)),
    address: shape({ city: `City ${id}`, zip: String(10_000 + id), ...extra }),
    pets: [0, 1].map((row) => shape({ name: `Pet ${id}-${row}`, kind: row ? 'cat' : 'dog' })),
    ...extra,
  })
}
