import { join } from 'node:path'
import { run } from './run'
import { CHECKS } from './workspace'

const NEEDED_FILES = ['LICENSE', 'README.md', 'dist/index.js', 'dist/index.d.ts']

const bin = (name: string): string => join(CHECKS, 'node_modules', '.bin', name)

/** Throws unless the tarball is complete, and both publint and attw find nothing wrong. */
export function lintTarball(tarball: string): void {
  const files = run(CHECKS, 'tar', '-tzf', tarball).split('\n')
  const lacking = NEEDED_FILES.filter((file) => !files.includes(`package/${file}`))
  if (lacking.length > 0) throw new Error(`${tarball} lacks ${lacking.join(', ')}`)
  run(CHECKS, bin('publint'), 'run', '--strict', tarball)
  run(CHECKS, bin('attw'), '--no-definitely-typed', tarball)
}
