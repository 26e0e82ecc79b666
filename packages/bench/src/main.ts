import { cpus } from 'node:os'
import { params, parse, paths, schemas } from './calls/sections'
import { http } from './http/section'
import { loading } from './loading/section'
import { types } from './types/section'
import { worst } from './worst/section'

const SECTIONS = new Map(
  Object.entries({ parse, paths, schemas, params, http, loading, types, worst }),
)

async function main(chosen: readonly string[]): Promise<void> {
  const unknown = chosen.find((name) => !SECTIONS.has(name))
  if (unknown)
    throw new Error(`No section "${unknown}". Choose from: ${[...SECTIONS.keys()].join(', ')}`)
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
  for (const name of chosen.length > 0 ? chosen : SECTIONS.keys()) await SECTIONS.get(name)?.()
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message)
  // This also ends any child process that is still waiting for a question.
  process.exit(1)
})
