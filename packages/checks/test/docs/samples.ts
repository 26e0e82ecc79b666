import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

export const ROOT = join(__dirname, '../../../..')

const CORE_VALUES = Object.keys(require(join(ROOT, 'packages/core')))

export function pages() {
  const within = (folder, name) => readdirSync(join(ROOT, folder)).map(name)
  return [
    'README.md',
    'examples/README.md',
    ...within('docs', (file) => `docs/${file}`),
    ...within('packages', (folder) => `packages/${folder}/README.md`),
  ].filter((page) => page.endsWith('.md') && existsSync(join(ROOT, page)))
}

export function samplesOf(page) {
  const text = readFileSync(join(ROOT, page), 'utf8')
  return [...text.matchAll(/^```[jt]s\n(.*?)^```$/gms)].map((match) => ({
    name: `${page}:${text.slice(0, match.index).split('\n').length}`,
    code: withImports(match[1]),
  }))
}

/** A sample that doesn't import the library gets the core's names, to keep the pages short. */
function withImports(code) {
  if (/from 'strong-parameters/.test(code)) return code
  const types = /\bInfer</.test(code) ? ['type Infer'] : []
  return `import { ${[...CORE_VALUES, ...types].join(', ')} } from 'strong-parameters'; ${code}`
}

/** Turns the comments `// => value` and `// throws Name: text` into assertions. */
export function withAssertions(code) {
  const file = ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true)
  const edits = []
  const visit = (node) => {
    const assertion = ts.isExpressionStatement(node) && assertionFor(node, code)
    if (assertion) edits.push([node.getStart(), node.end, assertion])
    else ts.forEachChild(node, visit)
  }
  visit(file)
  const claims = code.match(/\/\/ (=>|throws [A-Z])/g) ?? []
  if (claims.length !== edits.length) throw new Error('A claim follows no expression statement')
  const checked = edits.reduceRight(
    (text, [start, end, assertion]) => text.slice(0, start) + assertion + text.slice(end),
    code,
  )
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 }
  const source = `import __assert from 'node:assert/strict'; ${checked}`
  return ts.transpileModule(source, { compilerOptions }).outputText
}

function assertionFor(statement, code) {
  const expression = statement.expression.getText()
  const after = code.slice(statement.end)
  // A value goes on over the comment lines that are indented, or that close a bracket.
  const value = /^\s*\/\/ => (.*(?:\n\s*\/\/(?: {2}| [}\]]).*)*)/.exec(after)
  if (value) return `__assert.deepEqual(${expression}, ${value[1].replace(/\n\s*\/\//g, '\n')}\n);`
  const [, name, text = ''] = /^\s*\/\/ throws ([A-Z]\w+)(?:: (.*))?/.exec(after) ?? []
  if (!name) return undefined
  const message = JSON.stringify(
    text.replace(/[^\w ]/gu, (sign) => `\\u{${sign.codePointAt(0).toString(16)}}`),
  )
  return `__assert.throws(() => (${expression}), { name: '${name}', message: new RegExp(${message}, 'u') });`
}
