import { join } from 'node:path'
import { chosen, effort } from '../effort'
import { Child, type Side, sidesInRandomOrder } from '../processes'
import { median, printTable, times, whole } from '../report'
import type { Workload } from './workloads'

// V8 doesn't optimise the same code the same way in every process.
const SETS = effort(3, 1)
const TURNS = 7

/** For each row's name, its workload and the ratio that it should not pass. */
type Rows = Readonly<Record<string, readonly [Workload, number]>>

export function parse(): Promise<void> {
  return compare('filter(…).parse beside compiled Zod', {
    '`record`': ['record', 1.15],
    '`shuffled`': ['shuffled', 1.15],
    '`rows`': ['rows', 1.15],
    '`typed`': ['typed', 1.15],
  })
}

export function paths(): Promise<void> {
  return compare('The paths of real routes beside plain Zod', {
    'One field is `z.email()`, on both sides': ['email', 0.8],
    'One undeclared key goes to a callback; Zod strips it': ['stray', 2],
    '`indifferentKeys` is on, and the keys come as declared': ['indifferent', 1.2],
    'One wrong value, both through `~standard.validate`': ['wrong', 2],
    'Form text to typed data, against qs and a coercing Zod': ['form', 0.5],
  })
}

export function schemas(): Promise<void> {
  return compare("filter(schema).parse beside the Zod schema's own parse", {
    'No input has undeclared keys': ['schema', 2],
    'Half of the inputs have undeclared keys': ['schemaStripping', 1.5],
    'Half have them, and a callback gets them': ['schemaReporting', 2],
  })
}

export function params(): Promise<void> {
  const rows: Rows = { '`new Params(record).expect({ … })`, written inline': ['inline', 1.5] }
  return compare('The Rails style beside a Valibot schema that is made once', rows, 'Valibot')
}

async function compare(title: string, rows: Rows, peerName = 'Zod'): Promise<void> {
  const lines: string[][] = []
  for (const name of chosen(Object.keys(rows))) {
    const [workload, aim] = rows[name] as Rows[string]
    const { ours, peer } = await measure(workload)
    lines.push([name, whole(ours), whole(peer), times(ours / peer), `${aim}×`])
  }
  printTable(`${title}, in ns per call`, ['Workload', 'Ours', peerName, 'Ratio', 'Aim'], lines)
}

/** Each side's median nanoseconds per call, after checking that both give the same results. */
async function measure(workload: Workload): Promise<Record<Side, number>> {
  const samples: Record<Side, number[]> = { ours: [], peer: [] }
  const start = (side: Side): Child => new Child(join(__dirname, 'worker.js'), [side, workload])
  for (let set = 0; set < SETS; set++) {
    const children = { ours: start('ours'), peer: start('peer') }
    try {
      const digests = new Set<string>()
      for (const side of sidesInRandomOrder()) digests.add(await children[side].ask('digest'))
      if (digests.size > 1) throw new Error(`The contenders disagree on ${workload}`)
      for (let turn = 0; turn < TURNS; turn++) {
        for (const side of sidesInRandomOrder())
          samples[side].push(await children[side].ask('turn'))
      }
    } finally {
      for (const child of Object.values(children)) child.stop()
    }
  }
  return { ours: median(samples.ours), peer: median(samples.peer) }
}
