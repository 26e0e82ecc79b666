import { join } from 'node:path'

export const FIXTURES = join(__dirname, '..')
export const ROOT = join(FIXTURES, '../../../..')

// The libraries' declarations take longer to parse than anything here takes to check.
const parsed = new Map()

/**
 * Compiles files as an app would, against the built packages. `files` maps a path to its text, or
 * to `undefined` for a file on disk; a relative path is among the fixtures.
 */
export function compile(ts, files: Record<string, string | undefined>, overrides = {}) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      skipLibCheck: true,
      target: 'es2022',
      lib: ['es2023'],
      module: 'nodenext',
      types: ['node'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
      ...overrides,
    },
    FIXTURES,
  )
  const pathOf = (name) => (name.startsWith(ROOT) ? name : join(FIXTURES, name))
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]))
  const disk = ts.createCompilerHost(options)
  const getSourceFile = (path, language) => {
    if (texts.get(path) !== undefined) return ts.createSourceFile(path, texts.get(path), language)
    const key = `${ts.version} ${path}`
    if (!parsed.has(key)) parsed.set(key, disk.getSourceFile(path, language))
    return parsed.get(key)
  }
  const program = ts.createProgram([...texts.keys()], options, { ...disk, getSourceFile })
  const fileOf = (name) => program.getSourceFile(pathOf(name))

  const show = ({ file, start, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n')
    if (!file) return message
    const { line } = file.getLineAndCharacterOfPosition(start)
    return `${file.fileName}:${line + 1}: ${file.text.split('\n')[line].trim()}\n${message}`
  }

  return {
    program,

    /** The errors of one file, or of the whole program. */
    errors: (name?) => ts.getPreEmitDiagnostics(program, name && fileOf(name)).map(show),

    /** What an editor shows for each top-level variable. */
    hovers(name) {
      const checker = program.getTypeChecker()
      const { NoTruncation, UseAliasDefinedOutsideCurrentScope } = ts.TypeFormatFlags
      const flags = NoTruncation | UseAliasDefinedOutsideCurrentScope
      const variables = fileOf(name)
        .statements.filter(ts.isVariableStatement)
        .flatMap(({ declarationList }) => declarationList.declarations)
      return Object.fromEntries(
        variables.map((node) => [
          node.name.text,
          checker.typeToString(checker.getTypeAtLocation(node.name), node, flags),
        ]),
      )
    },

    declarations(name) {
      let emitted = ''
      const keep = (_path, text) => {
        emitted = text
      }
      program.emit(fileOf(name), keep, undefined, true)
      return emitted
    },
  }
}
