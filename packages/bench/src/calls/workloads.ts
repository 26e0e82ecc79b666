import { type Data, person } from '../person/data'

const INPUTS = 400

/** Seeded, so that every process gets the same inputs. */
function generator(): () => number {
  let state = 1
  return () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
}

function shuffled(id: number, undeclared: boolean, random: () => number): Data {
  return person(id, undeclared, (data) => {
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
  return { ...person(id, undeclared), joined: new Date(Date.UTC(2020, 0, id, 9)).toISOString() }
}

/** A person as a browser would send it, with indexed rows. */
function form(id: number): string {
  const pairs = (value: unknown, name: string): [string, string][] => {
    if (typeof value !== 'object') return [[name, String(value)]]
    return Object.entries(value as Data).flatMap(([key, item]) => {
      const step = Array.isArray(value) && typeof item !== 'object' ? '' : key
      return pairs(item, name === '' ? key : `${name}[${step}]`)
    })
  }
  return new URLSearchParams(pairs(person(id, false), '')).toString()
}

const record = (id: number, undeclared: boolean): Data => person(id, undeclared)
const declaredOnly = (id: number): Data => person(id, false)

const WORKLOADS = {
  record,
  shuffled,
  rows,
  typed,
  email: record,
  stray: (id) => ({ ...declaredOnly(id), admin: true }),
  indifferent: declaredOnly,
  wrong: (id) => ({ ...declaredOnly(id), age: 'ten' }),
  form,
  schema: declaredOnly,
  schemaStripping: record,
  schemaReporting: record,
  inline: (id, undeclared) => ({ user: record(id, undeclared) }),
} satisfies Record<string, (id: number, undeclared: boolean, random: () => number) => unknown>

export type Workload = keyof typeof WORKLOADS

export type Call = (input: never) => unknown

/** How one library handles each workload. */
export type Contender = Record<Workload, () => Call>

/** Unless the workload says otherwise, every other input has undeclared keys. */
export function inputsFor(workload: Workload): unknown[] {
  const random = generator()
  const make = WORKLOADS[workload]
  const length = workload === 'rows' ? INPUTS / 4 : INPUTS
  return Array.from({ length }, (_, id) =>
    JSON.parse(JSON.stringify(make(id, id % 2 === 1, random))),
  )
}

interface Validator {
  readonly '~standard': { validate(value: unknown): unknown }
}

/** Validates, and gives the path of each issue that has a message, on which libraries agree. */
export function faultsOf({ '~standard': standard }: Validator): Call {
  return (input) => {
    const { issues } = standard.validate(input) as { issues: { path: unknown; message: string }[] }
    return issues.map(({ path, message }) => message && path)
  }
}
