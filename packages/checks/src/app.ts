import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readmeApp, runReadmeApp } from './readme-app'
import type { InstallRoute } from './routes'
import { run } from './run'
import type { Command } from './runtimes'
import { CHECKS, type Framework, pinned, ROOT, TSC } from './workspace'

const MODULE_KINDS = ['commonjs', 'module'] as const

export const NEEDS: Record<Framework, string[]> = {
  express: ['express', '@types/express'],
  koa: ['koa', '@types/koa', '@koa/router', '@koa/bodyparser'],
  fastify: ['fastify'],
}

const COMPILER_OPTIONS = {
  module: 'node16',
  target: 'es2022',
  types: ['node'],
  strict: true,
  declaration: true,
}

const SUGGESTION =
  'POST /users does not declare its body. This would fit: permit.body({ tags: list(String) })'

/** A user's app, which starts empty. It holds each fixture once as CommonJS and once as ESM. */
export class App {
  readonly #folder: string
  readonly #route: InstallRoute

  constructor(folder: string, route: InstallRoute) {
    this.#folder = folder
    this.#route = route
    write(folder, 'package.json', '{ "private": true }')
    for (const type of MODULE_KINDS) {
      write(join(folder, type), 'package.json', JSON.stringify({ type }))
      write(
        join(folder, type),
        'tsconfig.json',
        JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
      )
    }
    for (const name of ['probe.ts', 'filters.ts']) this.#copy(name, fixture(name))
  }

  /** Installs these frameworks with their adapters, and adds a server for each. */
  install(frameworks: readonly Framework[]): void {
    const route = this.#route
    const ours = [route.core, ...frameworks.flatMap(route.adapter)]
    const theirs = frameworks.flatMap((framework) => NEEDS[framework].map((name) => pinned(name)))
    const packages = [...ours, ...theirs, pinned('zod'), pinned('@types/node', ROOT)]
    run(this.#folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages)
    for (const framework of frameworks)
      this.#copy(`${framework}.ts`, this.#importing(framework, fixture(`${framework}.ts`)))
  }

  /** Throws if these frameworks, or their types, were installed though nobody asked for them. */
  assertLacks(frameworks: readonly Framework[]): void {
    const selector = frameworks
      .flatMap((framework) => NEEDS[framework])
      .map((name) => `[name="${name}"]`)
    const found: { name: string }[] = JSON.parse(
      run(this.#folder, 'npm', 'query', selector.join(', ')),
    )
    if (found.length > 0)
      throw new Error(`Also installed: ${found.map(({ name }) => name).join(', ')}`)
  }

  compile(...flags: string[]): void {
    for (const type of MODULE_KINDS)
      run(this.#folder, process.execPath, TSC, '--project', type, ...flags)
  }

  /** Throws unless the Express adapter's own types hold in an app that lacks @types/express. */
  compileWithoutExpressTypes(): void {
    const types = join(this.#folder, 'node_modules', '@types', 'express')
    const aside = join(this.#folder, 'express-types')
    write(this.#folder, 'untyped.ts', this.#importing('express', fixture('untyped.ts')))
    const flags = ['--strict', '--noEmit', '--module', 'node16', '--types', 'node']
    renameSync(types, aside)
    try {
      run(this.#folder, process.execPath, TSC, ...flags, 'untyped.ts')
    } finally {
      renameSync(aside, types)
    }
  }

  runReadme(): void {
    runReadmeApp(this.#folder, this.#importing('express', readmeApp()))
  }

  /** Throws unless the command finds the adapter, and prints a module of each kind that loads. */
  suggest(): void {
    write(this.#folder, 'app.log', SUGGESTION)
    for (const [file, ...flags] of [['declarations.mjs'], ['declarations.cjs', '--cjs']] as const) {
      const command = ['--no', '--', 'strong-parameters', 'suggest', ...flags, 'app.log']
      write(this.#folder, file, run(this.#folder, 'npx', ...command))
      const script = `import('./${file}').then(({ declarations }) => console.log(Object.keys(declarations)))`
      const output = run(this.#folder, process.execPath, '--eval', script)
      if (!output.includes('POST /users')) throw new Error(`${file} declares only ${output}`)
    }
  }

  /** Runs the compiled server of a framework, which sends requests to itself. */
  probe(framework: Framework, runtime: Command): void {
    for (const type of MODULE_KINDS) {
      const output = run(this.#folder, ...runtime, join(type, `${framework}.js`))
      if (!output.includes('all requests passed'))
        throw new Error(`${type} ended early:\n${output}`)
    }
  }

  #importing(framework: Framework, source: string): string {
    const name = this.#route.importName(framework)
    return source.replace(`'strong-parameters-${framework}'`, `'${name}'`)
  }

  #copy(name: string, source: string): void {
    for (const type of MODULE_KINDS) write(join(this.#folder, type), name, source)
  }
}

function fixture(name: string): string {
  return readFileSync(join(CHECKS, 'fixtures', 'app', name), 'utf8')
}

function write(folder: string, name: string, content: string): void {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), content)
}
