import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { App } from './app'
import { lintTarball } from './lint-tarball'
import { pack, type Tarballs } from './pack'
import { gitRoute, type InstallRoute, tarballRoute } from './routes'
import { RUNTIMES } from './runtimes'
import { checkTypedApp } from './typed-app'
import { FRAMEWORKS } from './workspace'

type Part = (scratch: string, tarballs: Tarballs) => void

const PARTS = new Map<string, Part>([
  ['tarballs', lintTarballs],
  ['apps', checkRoutes],
  ['types', checkTypedApp],
])

function checkInstalls(scratch: string, chosen: readonly string[]): void {
  const unknown = chosen.find((name) => !PARTS.has(name))
  if (unknown) throw new Error(`No part "${unknown}". Choose from: ${[...PARTS.keys()].join(', ')}`)
  console.log('Packing')
  const tarballs = pack(join(scratch, 'packed'))
  for (const name of chosen.length > 0 ? chosen : PARTS.keys()) PARTS.get(name)?.(scratch, tarballs)
}

function lintTarballs(_scratch: string, tarballs: Tarballs): void {
  for (const tarball of Object.values(tarballs)) {
    console.log(`${basename(tarball)}: contents, publint, attw`)
    lintTarball(tarball)
  }
}

function checkRoutes(scratch: string, tarballs: Tarballs): void {
  for (const route of [tarballRoute(tarballs), gitRoute(join(scratch, 'repository'))]) {
    checkRoute(route, new App(join(scratch, `app-from-${route.name}`), route))
  }
}

function checkRoute({ name }: InstallRoute, app: App): void {
  console.log(`${name}: install and types, with Express alone`)
  app.install(['express'])
  app.assertLacks(['koa', 'fastify'])
  app.compile()
  app.compileWithoutExpressTypes()

  console.log(`${name}: the README's app`)
  app.runReadme()

  console.log(`${name}: the command`)
  app.suggest()

  console.log(`${name}: install and types, with all three frameworks`)
  app.install(['koa', 'fastify'])
  // @types/koa has an error of its own beside the content-disposition that npm picks.
  app.compile('--skipLibCheck')

  for (const [runtime, command] of Object.entries(RUNTIMES)) {
    for (const framework of FRAMEWORKS) {
      console.log(`${name}: ${framework} on ${runtime}, as CommonJS and as ESM`)
      app.probe(framework, command)
    }
  }
}

// With a listener, Ctrl-C first ends the running command, and so the clean-up below still runs.
process.on('SIGINT', () => process.exit(130))

const scratch = mkdtempSync(join(tmpdir(), 'strong-parameters-installs-'))
try {
  checkInstalls(scratch, process.argv.slice(2))
  console.log('All install checks passed')
} catch (error) {
  console.error(`\nFAILED: ${error instanceof Error ? error.message : error}`)
  process.exitCode = 1
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
