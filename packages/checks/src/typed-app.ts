import { cpSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { NEEDS } from './app'
import type { Tarballs } from './pack'
import { run } from './run'
import { CHECKS, FRAMEWORKS, pinned, ROOT } from './workspace'

type Compiler = typeof ts

const COMPILERS: readonly Compiler[] = [require('typescript-5.9'), ts]

/** npm hoists every package, and pnpm leaves only the app's own where the compiler can name them. */
const INSTALLERS = {
  npm: ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'],
  pnpm: ['npx', '--yes', 'pnpm@10.34.9', 'add', '--prefer-offline'],
} as const

/**
 * Compiles an app whose declarations, controllers and routes are in files of their own, and runs
 * its unit tests. Its misuses are marked `@ts-expect-error`, so each must be an error.
 */
export function checkTypedApp(scratch: string, tarballs: Tarballs): void {
  const theirs = [...Object.values(NEEDS).flat(), 'node-mocks-http', 'zod']
  const packages = [
    ...Object.values(tarballs),
    ...theirs.map((name) => pinned(name)),
    pinned('@types/node', ROOT),
  ]
  for (const [installer, [command, ...args]] of Object.entries(INSTALLERS)) {
    const folder = join(scratch, `typed-app-by-${installer}`)
    cpSync(join(CHECKS, 'fixtures', 'typed-app'), join(folder, 'src'), { recursive: true })
    writeFileSync(join(folder, 'package.json'), '{ "private": true }')
    run(folder, command, ...args, ...packages)
    for (const compiler of COMPILERS) {
      console.log(`${installer}: an app in several files, on TypeScript ${compiler.version}`)
      compile(compiler, folder)
    }
    const tests = FRAMEWORKS.map((framework) => join('dist', framework, 'unit-test.js'))
    run(folder, process.execPath, '--test', ...tests)
  }
}

function compile(compiler: Compiler, folder: string): void {
  const rootDir = join(folder, 'src')
  const names = readdirSync(rootDir, { recursive: true, encoding: 'utf8' })
  const paths = names.filter((name) => name.endsWith('.ts')).map((name) => join(rootDir, name))
  const program = compiler.createProgram(paths, {
    strict: true,
    declaration: true,
    // @types/koa has an error of its own beside the content-disposition that npm picks.
    skipLibCheck: true,
    module: compiler.ModuleKind.Node16,
    target: compiler.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    types: ['node'],
    typeRoots: [join(folder, 'node_modules', '@types')],
    rootDir,
    outDir: join(folder, 'dist'),
  })
  const errors = compiler.getPreEmitDiagnostics(program)
  const host = compiler.createCompilerHost({})
  if (errors.length > 0) throw new Error(compiler.formatDiagnostics(errors, host))

  const untyped = paths
    .filter((path) => !path.endsWith('misuses.ts'))
    .flatMap((path) => untypedIn(compiler, program, path))
  program.emit(undefined, (path, text) => {
    if (path.endsWith('.d.ts') && /\bany\b/.test(text)) untyped.push(path)
    host.writeFile(path, text, false)
  })
  if (untyped.length > 0) throw new Error(`A cast or an any in:\n${untyped.join('\n')}`)
}

const HOLDERS = [
  'isVariableDeclaration',
  'isParameter',
  'isBindingElement',
  'isPropertyAccessExpression',
] as const

/** The casts in a file, and its variables and members whose type is `any`, written or not. */
function untypedIn(compiler: Compiler, program: ts.Program, path: string): string[] {
  const checker = program.getTypeChecker()
  const found: string[] = []
  const visit = (node: ts.Node): void => {
    const isCast = compiler.isAssertionExpression(node) || compiler.isNonNullExpression(node)
    const isValue = compiler.isIdentifier(node) && HOLDERS.some((is) => compiler[is](node.parent))
    if (isCast || (isValue && checker.getTypeAtLocation(node).flags & compiler.TypeFlags.Any)) {
      found.push(`${path}: ${node.getText()}`)
    }
    compiler.forEachChild(node, visit)
  }
  visit(program.getSourceFile(path) as ts.SourceFile)
  return found
}
