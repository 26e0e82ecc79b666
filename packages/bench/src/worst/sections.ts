import { join } from 'node:path'
import { chosen } from '../effort'
import { askOnce } from '../processes'
import { median, printTable } from '../report'
import { MODES } from './calls'
import { BODIES, MEMBERS } from './members'
import { SHAPES } from './shapes'
import type { Cost } from './worker'

const WORKER = join(__dirname, 'worker.js')

function multiple(ratio: number): string {
  return `${ratio.toFixed(1)}×`
}

export async function worst(): Promise<void> {
  const rows: string[][] = []
  for (const name of chosen(Object.keys(SHAPES))) {
    const cells: string[] = []
    const all: Cost[] = []
    for (const mode of MODES) {
      const costs = await askOnce<Cost[]>(WORKER, 'costs', [name, mode], ['--expose-gc'])
      const slowest = (call: 'first' | 'warm'): string =>
        multiple(Math.max(...costs.map((cost) => cost[call])))
      cells.push(`${slowest('first')} / ${slowest('warm')}`)
      all.push(...costs)
    }
    const { way } = all.reduce((a, b) => (b.warm > a.warm ? b : a))
    rows.push([name, ...cells, way, multiple(median(all.map(({ growth }) => growth)))])
  }
  printTable(
    '1 MB, or 10,000 pairs, ÷ JSON.parse: first call / warm, for the slowest of filter, permit and expect',
    ['Shape', ...MODES, 'Slowest', 'Ten times the input'],
    rows,
  )
}

export async function members(): Promise<void> {
  const bodies: [string, Record<string, number>][] = []
  for (const name of chosen(Object.keys(BODIES)))
    bodies.push([name, await askOnce(WORKER, 'memberCosts', [name])])
  const rows = Object.keys(MEMBERS).map((member) => {
    const costs = bodies.map(([name, cost]) => ({ name, cost: cost[member] as number }))
    const { name, cost } = costs.reduce((a, b) => (b.cost > a.cost ? b : a))
    return [member, multiple(median(costs.map(({ cost }) => cost))), multiple(cost), name]
  })
  printTable('Params on 1 MB, ÷ JSON.parse', ['Member', 'Median', 'Worst', 'Worst body'], rows)
}
