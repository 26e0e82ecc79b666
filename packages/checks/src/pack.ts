import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './run'
import { FRAMEWORKS, type Framework, ROOT, TSC } from './workspace'

export type Tarballs = Record<'core' | Framework, string>

const folderOf = (name: string): string => join(ROOT, 'packages', name)

/** Builds the four packages and packs them into `destination`, which is emptied first. */
export function pack(destination: string): Tarballs {
  // An incremental build would leave the output of deleted sources in the tarballs.
  const folders = ['core', ...FRAMEWORKS].map(folderOf)
  for (const folder of folders) rmSync(join(folder, 'dist'), { recursive: true, force: true })
  run(ROOT, process.execPath, TSC, '--build', '--force', ...folders)
  run(ROOT, 'npm', 'run', 'bundle')

  rmSync(destination, { recursive: true, force: true })
  mkdirSync(destination, { recursive: true })
  return {
    core: packOne(folderOf('core'), destination),
    express: packOne(folderOf('express'), destination),
    koa: packOne(folderOf('koa'), destination),
    fastify: packOne(folderOf('fastify'), destination),
  }
}

function packOne(folder: string, destination: string): string {
  run(folder, 'npm', 'pack', '--ignore-scripts', '--pack-destination', destination)
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return join(destination, `${name}-${version}.tgz`)
}
