import { deepEqual } from 'node:assert/strict'
import { join } from 'node:path'
import { chosen, effort } from '../effort'
import { Child, SIDES, type Side, sidesInRandomOrder } from '../processes'
import { mean, printTable, standardError, times } from '../report'
import { Load, type Prepared, prepare } from './load'
import { type Exchange, WORKLOADS } from './workloads'

// A turn is about 25 ms of work, so that neighbouring turns meet the same state of the machine.
const FRAMEWORKS = {
  express: { title: 'Express 5, express-zod-safe', aim: '1×', requestsPerTurn: 100 },
  koa: { title: 'Koa 3, Zod by hand', aim: '1.1×', requestsPerTurn: 300 },
  fastify: { title: 'Fastify 5, its own schemas', aim: '1.15×', requestsPerTurn: 400 },
}

type Framework = keyof typeof FRAMEWORKS

// Two processes that run the same code can differ by several per cent for their whole lives.
const SETS = Number(process.env.BENCH_SETS ?? effort(7, 2))
const WARM_UP_TURNS = effort(70, 30)
// V8 compiles some code again when the workload changes.
const SETTLING_TURNS = effort(20, 10)
const TURNS = effort(20, 10)

/** `BENCH_PROFILE=<folder>` has each of our servers write a CPU profile there. */
const PROFILE = process.env.BENCH_PROFILE

interface Server {
  readonly child: Child
  readonly port: number
  readonly load: Load
}

/** Microseconds of the server's processor time for a request. */
type Cost = Record<Side, number>

export async function http(): Promise<void> {
  const rows: string[][] = []
  for (const framework of chosen(Object.keys(FRAMEWORKS) as Framework[])) {
    const { title, aim } = FRAMEWORKS[framework]
    const sets: Cost[][] = []
    for (let set = 0; set < SETS; set++) sets.push(await measureSet(framework))
    for (const [at, workload] of Object.keys(WORKLOADS).entries()) {
      const costs = sets.map((set) => set[at] as Cost)
      const micros = SIDES.map((side) => mean(costs.map((cost) => cost[side])).toFixed(1))
      const ratios = costs.map(({ ours, peer }) => ours / peer)
      const error = SETS > 1 ? ` ± ${standardError(ratios).toFixed(2)}` : ''
      rows.push([title, workload, ...micros, times(mean(ratios)) + error, aim])
    }
  }
  const header = ['Framework and peer', 'Requests', 'Ours', 'Peer', 'Ratio', 'Aim']
  printTable("A route with a query and a body, in µs of the server's CPU time", header, rows)
}

/** Starts a new pair of servers, and gives their cost for each workload. */
async function measureSet(framework: Framework): Promise<Cost[]> {
  const { requestsPerTurn } = FRAMEWORKS[framework]
  const servers = { ours: await start(framework, 'ours'), peer: await start(framework, 'peer') }

  async function takeTurns(requests: readonly Prepared[], turns: number): Promise<Cost> {
    const cpuTime = (side: Side): Promise<number> => servers[side].child.ask('cpuTime')
    const before = { ours: await cpuTime('ours'), peer: await cpuTime('peer') }
    for (let turn = 0; turn < turns; turn++) {
      for (const side of sidesInRandomOrder())
        await servers[side].load.send(requests, requestsPerTurn)
    }
    const cost = async (side: Side): Promise<number> =>
      (1000 * ((await cpuTime(side)) - before[side])) / (turns * requestsPerTurn)
    return { ours: await cost('ours'), peer: await cost('peer') }
  }

  try {
    // The warm-up takes turns too, as V8 throws away some of what it has learned in an idle process.
    await takeTurns(WORKLOADS['All accepted'].map(prepare), WARM_UP_TURNS)
    const costs: Cost[] = []
    for (const exchanges of Object.values(WORKLOADS)) {
      const requests = exchanges.map(prepare)
      await takeTurns(requests, SETTLING_TURNS)
      costs.push(await takeTurns(requests, TURNS))
    }
    for (const exchange of WORKLOADS['One in five refused'].slice(0, 20)) {
      deepEqual(await replyOf(servers.ours, exchange), await replyOf(servers.peer, exchange))
    }
    return costs
  } finally {
    for (const { child, load } of Object.values(servers)) {
      load.close()
      child.stop()
    }
  }
}

async function start(framework: Framework, side: Side): Promise<Server> {
  const flags = PROFILE && side === 'ours' ? ['--cpu-prof', `--cpu-prof-dir=${PROFILE}`] : []
  const child = new Child(join(__dirname, 'server.js'), [framework, side], flags)
  const port = await child.ask<number>('port')
  return { child, port, load: await Load.connect(port) }
}

/** Each library words a refusal in its own way, so only the status of one is compared. */
async function replyOf({ port }: Server, { url, body }: Exchange): Promise<object> {
  const headers = { 'Content-Type': 'application/json' }
  const reply = await fetch(`http://127.0.0.1:${port}${url}`, { method: 'POST', headers, body })
  const data = await reply.json()
  return { status: reply.status, data: reply.ok ? data : undefined }
}
