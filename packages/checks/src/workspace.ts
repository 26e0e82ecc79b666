import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export const CHECKS = join(__dirname, '..')
export const ROOT = join(CHECKS, '..', '..')
export const TSC = require.resolve('typescript/bin/tsc', { paths: [ROOT] })

export const FRAMEWORKS = ['express', 'koa', 'fastify'] as const
export type Framework = (typeof FRAMEWORKS)[number]

/** `name@version` as the lockfile has it, so that a new release can't break the checks. */
export function pinned(name: string, owner = CHECKS): string {
  const manifest = readFileSync(join(owner, 'node_modules', name, 'package.json'), 'utf8')
  return `${name}@${JSON.parse(manifest).version}`
}
