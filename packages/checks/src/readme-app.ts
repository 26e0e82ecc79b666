import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { run } from './run'
import { CHECKS, ROOT } from './workspace'

/** The README's first sample, which readers save as `app.mjs`. */
export function readmeApp(): string {
  const source = /^```ts\n(.*?)^```$/ms.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'))?.[1]
  if (source === undefined) throw new Error('The README has no sample')
  return source
}

/** Runs it in this folder, and throws unless it answers as the README says. */
export function runReadmeApp(folder: string, source: string): void {
  writeFileSync(join(folder, 'app.mjs'), source)
  const probe = pathToFileURL(join(CHECKS, 'fixtures', 'readme-probe.mjs')).href
  const output = run(folder, process.execPath, '--import', probe, 'app.mjs')
  if (!output.includes('all requests passed')) throw new Error(`app.mjs ended early:\n${output}`)
}
