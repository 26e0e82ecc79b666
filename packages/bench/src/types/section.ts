import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chosen, effort } from '../effort'
import { askOnce, SIDES, type Side, sidesInRandomOrder } from '../processes'
import { median, printTable, times, whole } from '../report'
import { appFiles, FRAMEWORKS, type Framework, ROUTE_COUNT } from './app'
import type { Check } from './worker'

/** Below this package, so that the apps find their imports. */
const folderOf = (framework: Framework, side: Side): string =>
  join(__dirname, 'apps', framework, side)

export async function types(): Promise<void> {
  const rows: string[][] = []
  for (const framework of chosen(FRAMEWORKS)) {
    for (const side of SIDES) writeApp(framework, side)
    const { ours, peer } = await compare(framework)
    rows.push([
      framework,
      whole(ours.time),
      whole(peer.time),
      times(ours.time / peer.time),
      `${whole(ours.instantiations)} and ${whole(peer.instantiations)}`,
    ])
  }
  printTable(
    `Type-checking ${ROUTE_COUNT} routes, in milliseconds of processor time. The aim is at most 1.2×`,
    ['Framework', 'Ours', 'Zod', 'Ratio', 'Instantiations'],
    rows,
  )
}

function writeApp(framework: Framework, side: Side): void {
  const folder = folderOf(framework, side)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const [name, text] of appFiles(framework, side)) writeFileSync(join(folder, name), text)
}

/** Each check has a fresh process, as `tsc` does. */
async function compare(framework: Framework): Promise<Record<Side, Omit<Check, 'errors'>>> {
  const checks: Record<Side, Check[]> = { ours: [], peer: [] }
  for (let round = 0; round < effort(5, 1); round++) {
    for (const side of sidesInRandomOrder()) {
      const folder = folderOf(framework, side)
      const check = await askOnce<Check>(join(__dirname, 'worker.js'), 'check', [folder])
      if (check.errors.length > 0) throw new Error(`The app has errors, such as ${check.errors[0]}`)
      checks[side].push(check)
    }
  }
  const middle = (side: Side): Omit<Check, 'errors'> => ({
    time: median(checks[side].map(({ time }) => time)),
    instantiations: median(checks[side].map(({ instantiations }) => instantiations)),
  })
  return { ours: middle('ours'), peer: middle('peer') }
}
