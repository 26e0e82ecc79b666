import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { cpuTime } from '../effort'
import { answer } from '../processes'

export interface Check {
  /** Milliseconds of processor time, from reading the files to the last emitted declaration. */
  readonly time: number
  readonly instantiations: number
  readonly errors: string[]
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  declaration: true,
  emitDeclarationOnly: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
}

function check(folder: string): Check {
  const start = cpuTime()
  const files = readdirSync(folder).map((name) => join(folder, name))
  const program = ts.createProgram(files, OPTIONS)
  const found = [
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...program.getSyntacticDiagnostics(),
    ...program.getSemanticDiagnostics(),
    ...program.emit(undefined, () => {}).diagnostics,
  ]
  return {
    time: cpuTime() - start,
    instantiations: program.getInstantiationCount(),
    errors: found.map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    ),
  }
}

answer({ check: () => check(process.argv[2] as string) })
