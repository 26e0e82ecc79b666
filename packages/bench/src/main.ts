import { cpus } from 'node:os'
import { inline, parse, paths, query, reporting, schemas, values } from './calls/sections'
import { heap } from './heap/section'
import { http } from './http/section'
import { members, worst } from './worst/sections'

const SECTIONS = new Map(
  Object.entries({
    parse,
    reporting,
    paths,
    schemas,
    values,
    inline,
    query,
    http,
    worst,
    members,
    heap,
  }),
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
  process.exitCode = 1
})
