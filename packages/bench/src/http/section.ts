import { deepEqual } from 'node:assert/strict'
import { join } from 'node:path'
import { inputsFor } from '../calls/workloads'
import { effort } from '../effort'
import { Child } from '../processes'
import { median, printTable, whole } from '../report'
import { load, requestFor } from './load'
import type { FrameworkName, Style } from './server'

// Two processes that run the same code can differ by several per cent for their whole lives.
const PROCESSES = effort(5, 1)
const ROUNDS = 8
const WARM_UP_MS = 1200
const FEWEST_TO_WARM_UP = 12_000
const ROUND_MS = 120

const COLUMNS: Readonly<Record<Style, string>> = {
  hand: 'By hand, per second',
  permit: '`permit(…)`',
  body: "`permit.body(…)`, under `'raise'`",
  undeclared: "Undeclared, under `'ignore'`",
}
const STYLES = Object.keys(COLUMNS) as Style[]

/** Requests per second in neighbouring rounds. */
type Rates = Record<Style, number>

const bodies = inputsFor('record', true).map((input) => JSON.stringify(input))
const requests = bodies.map(requestFor)

export async function http(): Promise<void> {
  const rows: string[][] = []
  for (const framework of ['Express', 'Koa', 'Fastify'] as const) {
    const rounds: Rates[] = []
    for (let batch = 0; batch < PROCESSES; batch++) rounds.push(...(await measure(framework)))
    const shares = STYLES.slice(1).map((style) => {
      const share = median(rounds.map((rates) => rates[style] / rates.hand))
      return `${(share * 100).toFixed(1)}%`
    })
    rows.push([framework, whole(median(rounds.map(({ hand }) => hand))), ...shares])
  }
  const header = ['Framework', ...Object.values(COLUMNS)]
  printTable('Requests served, as a share of a route that picks by hand', header, rows)
}

async function measure(framework: FrameworkName): Promise<Rates[]> {
  const children = STYLES.map(
    (style) => new Child(join(__dirname, 'server.js'), [framework, style]),
  )
  try {
    const ports = await Promise.all(children.map((child) => child.ask<number>('port')))
    for (const body of bodies.slice(0, 20)) {
      const [byHand, ...others] = await Promise.all(ports.map((port) => post(port, body)))
      for (const reply of others) deepEqual(reply, byHand)
    }
    for (const port of ports) await warmUp(port)
    const rounds: Rates[] = []
    for (let round = 0; round < ROUNDS; round++) {
      const rates = {} as Rates
      for (let turn = 0; turn < STYLES.length; turn++) {
        const at = (round + turn) % STYLES.length
        rates[STYLES[at] as Style] = await rate(children[at] as Child, ports[at] as number)
      }
      rounds.push(rates)
    }
    return rounds
  } finally {
    for (const child of children) child.stop()
  }
}

/** By count as well as by time, or a busy machine would measure the compiler. */
async function warmUp(port: number): Promise<void> {
  let answered = await load(port, requests, WARM_UP_MS)
  while (answered < FEWEST_TO_WARM_UP) answered += await load(port, requests, ROUND_MS)
}

/** By the server's own clock, which in a quick run counts its processor time. */
async function rate(server: Child, port: number): Promise<number> {
  const start = await server.ask<number>('now')
  const answered = await load(port, requests, ROUND_MS)
  return (answered * 1000) / ((await server.ask<number>('now')) - start)
}

async function post(port: number, body: string): Promise<unknown> {
  const headers = { 'Content-Type': 'application/json' }
  return (await fetch(`http://127.0.0.1:${port}/people`, { method: 'POST', headers, body })).json()
}
