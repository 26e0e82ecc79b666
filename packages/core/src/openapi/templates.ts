import { UNKNOWN } from '../routes/paths'

/** A path as OpenAPI spells it, and the names of its parameters. */
export interface Template {
  readonly path: string
  readonly keys: readonly string[]
}

// An escape, a parameter with what may follow it in Express 4, a wildcard, or any one character.
const TOKEN =
  /\\(?<escaped>.)|(?<lead>[/.]?):(?:"(?<quoted>[^"]+)"|(?<name>[$\p{ID_Continue}]+))(?:\((?:\\.|[^\\()]|\([^()]*\))*\))?(?<optional>\?)?|\*(?<rest>[$\p{ID_Continue}]*)|./gsu
const EXPRESSION = /^[()[\]?+|]$/
const EMPTY: Template = { path: '', keys: [] }

/**
 * The OpenAPI paths for a pattern of Express or @koa/router: one with and one without each optional
 * piece. None if the pattern holds a regular expression outside a parameter, or is not known.
 */
export function templatesOf(pattern: string): Template[] {
  if (pattern.includes(UNKNOWN)) return []
  const outer: Template[][] = []
  let templates = [EMPTY]
  let unnamed = 0
  for (const { 0: token, groups = {} } of pattern.matchAll(TOKEN)) {
    const { escaped, lead = '', quoted, name = quoted, optional, rest } = groups
    const key = rest === '' ? String(unnamed++) : (name ?? rest)
    if (key !== undefined) {
      const piece = { path: `${lead}{${key}}`, keys: [key] }
      templates = join(templates, optional ? [EMPTY, piece] : [piece])
    } else if (token === '{') {
      outer.push(templates)
      templates = [EMPTY]
    } else if (token === '}') templates = join(outer.pop() ?? [], [EMPTY, ...templates])
    else if (EXPRESSION.test(token)) return []
    else
      templates = join(templates, [
        { path: escaped?.replace(/[{}]/, encodeURI) ?? token, keys: [] },
      ])
  }
  return templates.map(({ path, keys }) => ({
    path: path.startsWith('/') ? path : `/${path}`,
    keys,
  }))
}

function join(heads: readonly Template[], tails: readonly Template[]): Template[] {
  return heads.flatMap((head) =>
    tails.map((tail) => ({ path: head.path + tail.path, keys: [...head.keys, ...tail.keys] })),
  )
}
