import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { chosen, effort } from '../effort'
import { type Side, sidesInRandomOrder } from '../processes'
import { median, printTable, times } from '../report'

const PACKAGES = [
  'strong-parameters',
  'strong-parameters-express',
  'strong-parameters-koa',
  'strong-parameters-fastify',
]
const TURNS = effort(21, 7)

function timeToRequire(name: string): number {
  const worker = join(__dirname, 'worker.js')
  const env = { ...process.env, NODE_ENV: 'production' }
  return Number(execFileSync(process.execPath, [worker, name], { env, encoding: 'utf8' }))
}

function compare(name: string): string[] {
  const turns: Record<Side, number[]> = { ours: [], peer: [] }
  for (let turn = 0; turn < TURNS; turn++) {
    for (const side of sidesInRandomOrder())
      turns[side].push(timeToRequire(side === 'ours' ? name : 'zod'))
  }
  const [ours, peer] = [median(turns.ours), median(turns.peer)]
  return [name, ours.toFixed(1), peer.toFixed(1), times(ours / peer)]
}

export async function loading(): Promise<void> {
  printTable(
    `require in a fresh process, in ms: the median of ${TURNS} turns`,
    ['Package', 'Ours', 'Zod', 'Ratio'],
    chosen(PACKAGES).map(compare),
  )
}
