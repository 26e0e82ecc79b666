import { join } from 'node:path'
import { askOnce } from '../processes'
import { printTable, whole } from '../report'

export async function heap(): Promise<void> {
  const heaps = await askOnce<number[]>(join(__dirname, 'worker.js'), 'heap', [], ['--expose-gc'])
  printTable(
    'Heap in MB, over a million calls with ever-changing filters',
    heaps.map((_, at) => whole((at + 1) * 200_000)),
    [heaps.map((bytes) => (bytes / 2 ** 20).toFixed(1))],
  )
}
