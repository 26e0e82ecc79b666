import { deepEqual } from 'node:assert/strict'
import { join } from 'node:path'
import { inputsFor } from '../calls/workloads'
import { Child } from '../processes'
import { median, printTable, whole } from '../report'
import { load, requestFor } from './load'
import type { FrameworkName } from './server'

// Two processes that run the same code can differ by several per cent for their whole lives.
const PROCESSES = 9
const ROUNDS = 10
const WARM_UP_MS = 2000
const ROUND_MS = 200

const bodies = inputsFor('record', true).map((input) => JSON.stringify(input))
const requests = bodies.map(requestFor)

export async function http(): Promise<void> {
  const rows: string[][] = []
  for (const framework of ['Express', 'Koa', 'Fastify'] as const) {
    const rounds: [number, number][] = []
    for (let batch = 0; batch < PROCESSES; batch++) rounds.push(...(await measure(framework)))
    const rates = [0, 1].map((side) => whole(median(rounds.map((round) => round[side] as number))))
    const share = median(rounds.map(([byHand, declared]) => declared / byHand))
    rows.push([framework, ...rates, `${(share * 100).toFixed(1)}%`])
  }
  printTable('Requests per second', ['Framework', 'By hand', 'Declared', 'Share'], rows)
}

async function measure(framework: FrameworkName): Promise<[number, number][]> {
  const servers = ['false', 'true'].map(
    (declared) => new Child(join(__dirname, 'server.js'), [framework, declared]),
  )
  try {
    const [byHand = 0, declared = 0] = await Promise.all(
      servers.map((server) => server.ask<number>('port')),
    )
    for (const body of bodies.slice(0, 40))
      deepEqual(await post(declared, body), await post(byHand, body))
    for (const port of [byHand, declared]) await load(port, requests, WARM_UP_MS)
    const rounds: [number, number][] = []
    for (let round = 0; round < ROUNDS; round++) {
      rounds.push([
        await load(byHand, requests, ROUND_MS),
        await load(declared, requests, ROUND_MS),
      ])
    }
    return rounds
  } finally {
    for (const server of servers) server.stop()
  }
}

async function post(port: number, body: string): Promise<unknown> {
  const headers = { 'Content-Type': 'application/json' }
  return (await fetch(`http://127.0.0.1:${port}/people`, { method: 'POST', headers, body })).json()
}
