import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const CORE = 'strong-parameters'
const FRAMEWORKS = ['express', 'koa', 'fastify']

/** The name by which the app in this folder imports its adapter. Throws if that is not clear. */
export function adapterOf(folder: string): string {
  const dependencies = dependenciesOf(folder)
  const has = (name: string): boolean => dependencies.includes(name)
  let adapters = FRAMEWORKS.map((name) => `${CORE}-${name}`).filter(has)
  // A git install is one package, with an entry point for each framework.
  if (adapters.length === 0 && has(CORE)) {
    adapters = FRAMEWORKS.filter(has).map((name) => `${CORE}/${name}`)
  }
  const [adapter = `${CORE}-express`] = adapters
  if (adapters.length === 1) return adapter
  const found = adapters.length === 0 ? 'no adapter' : adapters.join(' and ')
  throw new Error(`Found ${found} in the app's package.json. Name one, as in --from ${adapter}`)
}

/** By the nearest package.json. */
function dependenciesOf(folder: string): string[] {
  const file = join(folder, 'package.json')
  if (!existsSync(file)) return dirname(folder) === folder ? [] : dependenciesOf(dirname(folder))
  try {
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(
      readFileSync(file, 'utf8').trim(),
    )
    return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies })
  } catch (error) {
    throw new Error(`Can't read ${file}: ${(error as Error).message}`)
  }
}
