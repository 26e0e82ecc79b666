import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './compile'

export function declarationFilesOf(name: string): string[] {
  const dist = join(ROOT, 'packages', name, 'dist')
  return readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => join(dist, file))
}

/** The lines that use the type `any`. The word in a comment or a string doesn't count. */
export function linesWithAny(ts, text: string): string[] {
  const file = ts.createSourceFile('published.d.ts', text, ts.ScriptTarget.Latest)
  const lines: string[] = []
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) {
      lines.push(text.split('\n')[file.getLineAndCharacterOfPosition(node.end).line].trim())
    }
    ts.forEachChild(node, visit)
  }
  visit(file)
  return lines
}
