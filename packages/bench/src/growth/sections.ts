import { join } from 'node:path'
import { Child } from '../processes'
import { printTable, times, whole } from '../report'
import { CASES } from './cases'
import type { Cost } from './worker'

async function ask<Answer>(question: string, args: string[], flags: string[]): Promise<Answer> {
  const child = new Child(join(__dirname, 'worker.js'), args, ['--expose-gc', ...flags])
  try {
    return await child.ask<Answer>(question)
  } finally {
    child.stop()
  }
}

export async function growth(): Promise<void> {
  const rows: string[][] = []
  for (const name of Object.keys(CASES)) {
    const { time, memory } = await ask<Cost>(
      'growth',
      [name],
      ['--min-semi-space-size=256', '--max-semi-space-size=256'],
    )
    rows.push([name, times(time), times(memory)])
  }
  printTable('From 1,000 to 10,000', ['Input', 'Time', 'Memory allocated'], rows)
}

export async function heap(): Promise<void> {
  const heaps = await ask<number[]>('heap', [], [])
  printTable(
    'Heap in MB, over a million calls with ever-changing filters',
    heaps.map((_, at) => whole((at + 1) * 200_000)),
    [heaps.map((bytes) => (bytes / 2 ** 20).toFixed(1))],
  )
}
