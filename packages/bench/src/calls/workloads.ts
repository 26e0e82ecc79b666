type Data = Record<string, unknown>

const INPUTS = 400

/** Seeded, so that every process gets the same inputs. */
function generator(): () => number {
  let state = 1
  return () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
}

export function record(id: number, undeclared: boolean, shape = (data: Data): Data => data): Data {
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

function shuffled(id: number, undeclared: boolean, random: () => number): Data {
  return record(id, undeclared, (data) => {
    const kept = Object.entries(data).filter(() => random() > 0.25)
    const drawn = kept
      .map((entry) => ({ entry, place: random() }))
      .sort((a, b) => a.place - b.place)
    return Object.fromEntries(drawn.map(({ entry }) => entry))
  })
}

function rows(id: number, undeclared: boolean): Data {
  const extra = undeclared ? { cost: 1 } : {}
  const row = (_: unknown, at: number): Data => ({
    id: at,
    name: `Item ${at}`,
    quantity: id,
    ...extra,
  })
  return { rows: Array.from({ length: 1000 }, row) }
}

function typed(id: number, undeclared: boolean): Data {
  return { ...record(id, undeclared), joined: new Date(Date.UTC(2020, 0, id, 9)).toISOString() }
}

/** 30 fields as a browser encodes them: flat, nested, a list and keyed rows. */
function form(id: number): string {
  const fields = (count: number, pair: (at: number) => [string, string]): [string, string][] =>
    Array.from({ length: count }, (_, at) => pair(at))
  return new URLSearchParams([
    ...fields(6, (at) => [`option${at}`, String(id + at)]),
    ...fields(10, (at) => [`user[field${at}]`, at === 0 ? `Zoë ${id}` : `some text ${id}`]),
    ...fields(4, (at) => [`user[address][line${at}]`, `${id} High Street`]),
    ...fields(4, (at) => ['user[tags][]', `tag${at}`]),
    ...fields(6, (at) => [`user[pets][p${at >> 1}][${at % 2 ? 'kind' : 'name'}]`, `pet${id}`]),
  ]).toString()
}

/** `record` as a browser would send it, with indexed rows. */
function recordAsForm(id: number): string {
  const pairs = (value: unknown, name: string): [string, string][] => {
    if (typeof value !== 'object') return [[name, String(value)]]
    return Object.entries(value as Data).flatMap(([key, item]) => {
      const step = Array.isArray(value) && typeof item !== 'object' ? '' : key
      return pairs(item, name === '' ? key : `${name}[${step}]`)
    })
  }
  return new URLSearchParams(pairs(record(id, false), '')).toString()
}

/** A third of these lack the plan, which has a default. */
function values(id: number, undeclared: boolean): Data {
  const plan = [undefined, 'free', 'team'][id % 3]
  return { ...record(id, undeclared), role: id % 2 ? 'member' : 'owner', plan }
}

const WORKLOADS = {
  record: (id, extra) => record(id, extra),
  wrapped: (id, extra) => ({ user: record(id, extra) }),
  shuffled,
  rows,
  typed,
  form,
  email: (id, extra) => record(id, extra),
  stray: (id) => ({ ...record(id, false), admin: true }),
  indifferent: (id) => record(id, false),
  wrong: (id) => ({ ...record(id, false), age: 'ten' }),
  typedForm: recordAsForm,
  values,
} satisfies Record<string, (id: number, undeclared: boolean, random: () => number) => unknown>

export type Workload = keyof typeof WORKLOADS

/** With `undeclared`, every other input has keys that no contender declares. */
export function inputsFor(workload: Workload, undeclared: boolean): unknown[] {
  const random = generator()
  const make = WORKLOADS[workload]
  const length = workload === 'rows' ? INPUTS / 4 : INPUTS
  return Array.from({ length }, (_, id) =>
    JSON.parse(JSON.stringify(make(id, undeclared && id % 2 === 1, random))),
  )
}
