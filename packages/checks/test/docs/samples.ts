import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'

export const ROOT = join(__dirname, '../../../..')

const SETTINGS = join(__dirname, '../../fixtures/samples')
const SAMPLE_MARK = /^\/\/ <sample>$/m

const valuesOf = (name) => Object.keys(require(join(ROOT, 'packages', name)))
const typesIn = (code) =>
  [...new Set(code.match(/\b(Infer|Handler)(?=<)/g))].map((name) => `type ${name}`)

/** NestJS needs these. */
export const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true }

export function pages() {
  const within = (folder, name) => readdirSync(join(ROOT, folder)).map(name)
  return [
    'README.md',
    'CONTRIBUTING.md',
    'SECURITY.md',
    'examples/README.md',
    ...within('docs', (file) => `docs/${file}`),
    ...within('docs/reference', (file) => `docs/reference/${file}`),
    ...within('packages', (folder) => `packages/${folder}/README.md`),
  ].filter((page) => page.endsWith('.md') && existsSync(join(ROOT, page)))
}

export function samplesOf(page) {
  // Its samples are the files of one app, which docs-tutorial.slow.test.ts builds.
  if (page === 'docs/tutorial.md') return []
  const text = readFileSync(join(ROOT, page), 'utf8')
  return [...text.matchAll(/^```[jt]s\n(.*?)^```$/gms)].map(({ 1: sample, index }) => {
    const above = text.slice(0, index)
    const setting = settingOf(page, anchorsIn(above).at(-1), sample)
    const code = setting?.text.replace(SAMPLE_MARK, () => sample)
    return {
      name: `${page}:${above.split('\n').length}`,
      setting: setting?.name,
      code: code ? withAdapterImports(code) : withCoreImports(sample),
    }
  })
}

export function anchorsIn(text) {
  return [...text.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

export function settingNames() {
  return readdirSync(SETTINGS)
}

/**
 * A fragment stands in a setting, which defines what it uses and checks what it does: the file
 * `<page>.<heading>.ts` or else `<page>.ts`, where it replaces the line `// <sample>`. A sample that
 * makes its own `app` is no fragment, so `<page>.ts` is not for it. The `<page>` of
 * `docs/reference/routes.md` is `reference.routes`.
 */
function settingOf(page, anchor, sample) {
  const stem = page.replace(/^docs\/|\.md$/g, '').replaceAll('/', '.')
  const names = [`${stem}.${anchor}.ts`, ...(/^const app = /m.test(sample) ? [] : [`${stem}.ts`])]
  const name = names.find((file) => settingNames().includes(file))
  if (!name) return undefined
  const text = readFileSync(join(SETTINGS, name), 'utf8')
  if (!SAMPLE_MARK.test(text)) throw new Error(`${name} has no place for its sample`)
  return { name, text }
}

/** A sample that doesn't import the library gets the core's names, to keep the pages short. */
function withCoreImports(code) {
  if (/from 'strong-parameters/.test(code)) return code
  const names = [...valuesOf('core'), ...typesIn(code)]
  return `import { ${names.join(', ')} } from 'strong-parameters'; ${code}`
}

/** A fragment gets those of the Express adapter's names that neither it nor its setting imports. */
function withAdapterImports(code) {
  const imported = code.match(/^import \{[^}]*/gm)?.flatMap((names) => names.split(/\W+/)) ?? []
  const lacking = [...valuesOf('express'), ...typesIn(code)].filter(
    (name) => !imported.includes(name.replace('type ', '')),
  )
  return `import { ${lacking.join(', ')} } from 'strong-parameters-express'; ${code}`
}

/** Turns the comments `// => value`, `// throws Name: text` and `// GET /path → 200` into assertions. */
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
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
    ...DECORATORS,
  }
  const source = `import __assert from 'node:assert/strict'; ${checked}\n${requestChecks(code)}`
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

// What is sent may end in `as <type>`. The result may start a line, and lines of `logs:` may follow.
const REQUEST =
  /^\/\/ ([A-Z]+ \/\S*) *(.*?)(?: as (a form|\S+\/\S+))?\s*(?:\/\/ +)?→ (\d{3}) *(.*)((?:\n\/\/ +logs: .*)*)/gm

/** Code that sends each request to the sample's `app`, once all of the sample has run. */
function requestChecks(code) {
  const checks = [...code.matchAll(REQUEST)].map(
    ([, line, content, type, status, result, logs]) => {
      const isValue = /^[[{']/.test(result)
      const expected = JSON.stringify({
        line,
        type,
        status: Number(status),
        text: isValue ? undefined : result,
        logs: logs.split(/\n\/\/ +logs: /).slice(1),
      })
      const values = `content: ${content || undefined}, reply: ${isValue ? result : undefined}`
      return `await __checkRequest(app, { ...${expected}, ${values} })`
    },
  )
  if (checks.length !== (code.match(/→ \d{3}/g) ?? []).length) {
    throw new Error('A result follows no request')
  }
  if (checks.length === 0) return ''
  const module = pathToFileURL(join(__dirname, 'requests.mjs')).href
  return [`import { checkRequest as __checkRequest } from '${module}'`, ...checks].join('\n')
}
