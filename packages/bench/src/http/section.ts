import { deepEqual } from 'node:assert/strict'
import { join } from 'node:path'
import { inputsFor } from '../calls/workloads'
import { chosen, effort } from '../effort'
import { Child } from '../processes'
import { mean, median, printTable, standardError, whole } from '../report'
import { Load, requestFor } from './load'
import type { FrameworkName, Style } from './server'

// Two processes that run the same code can differ by several per cent for their whole lives.
const PROCESSES = effort(10, 2)
const WARM_UP_ROUNDS = 80
const ROUNDS = 40
// About 30 ms of work, so that neighbouring rounds meet the same state of the machine.
const REQUESTS_PER_ROUND: Readonly<Record<FrameworkName, number>> = {
  Express: 150,
  Koa: 400,
  Fastify: 500,
}

const COLUMNS: Readonly<Record<Style, string>> = {
  hand: 'By hand, per second',
  permit: '`permit(…)`',
  body: "`permit.body(…)`, under `'raise'`",
  parts: 'With `query(…)` too',
  undeclared: "Undeclared, under `'ignore'`",
}
const STYLES = Object.keys(COLUMNS) as Style[]

/** Requests per second in neighbouring rounds. */
type Rates = Record<Style, number>

const bodies = inputsFor('record', true).map((input) => JSON.stringify(input))
const requests = bodies.map(requestFor)

export async function http(): Promise<void> {
  const rows: string[][] = []
  for (const framework of chosen(Object.keys(REQUESTS_PER_ROUND) as FrameworkName[])) {
    const sets: Rates[][] = []
    for (let set = 0; set < PROCESSES; set++) sets.push(await measure(framework))
    const shares = STYLES.slice(1).map((style) => {
      const ofSets = sets.map((rounds) =>
        median(rounds.map((rates) => (100 * rates[style]) / rates.hand)),
      )
      return `${mean(ofSets).toFixed(1)}% ± ${standardError(ofSets).toFixed(1)}`
    })
    rows.push([framework, whole(median(sets.flat().map(({ hand }) => hand))), ...shares])
  }
  const header = ['Framework', ...Object.values(COLUMNS)]
  printTable('Requests served, as a share of a route that picks by hand', header, rows)
}

async function measure(framework: FrameworkName): Promise<Rates[]> {
  const children = STYLES.map(
    (style) => new Child(join(__dirname, 'server.js'), [framework, style]),
  )
  let loads: Load[] = []
  try {
    const ports = await Promise.all(children.map((child) => child.ask<number>('port')))
    for (const body of bodies.slice(0, 20)) {
      const [byHand, ...others] = await Promise.all(ports.map((port) => post(port, body)))
      for (const reply of others) deepEqual(reply, byHand)
    }
    loads = await Promise.all(ports.map((port) => Load.connect(port, requests)))
    const rounds: Rates[] = []
    // The warm-up takes turns too, as V8 throws away some of what it has learned in an idle process.
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      const rates = {} as Rates
      // In a fixed order, a server's rate depends on which one ran before it.
      for (const at of shuffled([...STYLES.keys()])) {
        rates[STYLES[at] as Style] = await (loads[at] as Load).rate(REQUESTS_PER_ROUND[framework])
      }
      rounds.push(rates)
    }
    return rounds.slice(WARM_UP_ROUNDS)
  } finally {
    for (const load of loads) load.close()
    for (const child of children) child.stop()
  }
}

function shuffled<Item>(items: readonly Item[]): Item[] {
  const drawn = items.map((item) => ({ item, place: Math.random() }))
  return drawn.sort((a, b) => a.place - b.place).map(({ item }) => item)
}

async function post(port: number, body: string): Promise<unknown> {
  const headers = { 'Content-Type': 'application/json' }
  return (await fetch(`http://127.0.0.1:${port}/people`, { method: 'POST', headers, body })).json()
}
