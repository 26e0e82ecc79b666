import { join } from 'node:path'
import { chosen } from '../effort'
import { askOnce } from '../processes'
import { printTable, times } from '../report'
import { SHAPES } from './shapes'
import type { Cost } from './worker'

export async function worst(): Promise<void> {
  const costs: (Cost & { name: string })[] = []
  for (const name of chosen(Object.keys(SHAPES))) {
    costs.push({ name, ...(await askOnce<Cost>(join(__dirname, 'worker.js'), 'cost', [name])) })
  }
  costs.sort((a, b) => b.ratio - a.ratio)
  printTable(
    '1 MB, or 10,000 pairs, beside a warm JSON.parse. The aim is at most 50×',
    ['Shape', 'Slowest call', 'Ratio', 'Ten times the input'],
    costs.map(({ name, way, mode, ratio, growth }) => [
      name,
      `${way}, ${mode}`,
      times(ratio, 1),
      times(growth, 1),
    ]),
  )
}
