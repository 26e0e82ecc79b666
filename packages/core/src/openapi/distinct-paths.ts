import { isPlainObject, type PlainObject } from '../data/values'
import { mapValues } from '../schema/plain'

const PARAMETER = /\{([^}]*)\}/g

/** OpenAPI takes two paths for one if they differ only in the names of their parameters. */
export function shapeOf(path: string): string {
  return path.replace(PARAMETER, '{}')
}

/**
 * The `paths` of a document as OpenAPI allows them: those of one shape are joined under the names of
 * the first, and no name stands twice in a path. `asText` describes a parameter that this adds.
 *
 * @example
 * document.paths = withDistinctPaths(document.paths, { schema: { type: 'string' } })
 */
export function withDistinctPaths<Item extends object>(
  paths: Readonly<Record<string, Item>>,
  asText: object,
): Record<string, Item> {
  const shown = new Map<string, string>()
  const joined: Record<string, Item> = {}
  for (const [path, item] of Object.entries(paths)) {
    const first = shown.get(shapeOf(path)) ?? withDistinctKeys(path)
    shown.set(shapeOf(path), first)
    const earlier = joined[first]
    // To join two operations of one method would lose one of them.
    if (earlier && Object.keys(item).some((method) => method in earlier)) joined[path] = item
    else if (first === path && !earlier) joined[path] = item
    else {
      const moved = mapValues(item as PlainObject, (operation) =>
        isPlainObject(operation) ? movedTo(first, path, operation, asText) : operation,
      )
      joined[first] = { ...earlier, ...moved } as Item
    }
  }
  return joined
}

/** A route gets the last of the parameters that share a name, so the earlier ones are numbered. */
function withDistinctKeys(path: string): string {
  const later = keysOf(path)
  const taken = new Set(later)
  return path.replace(PARAMETER, () => {
    const key = later.shift() as string
    let name = key
    for (let count = 1; later.includes(key) && taken.has(name); count++) name = `${key}_${count}`
    taken.add(name)
    return `{${name}}`
  })
}

/** Gives an operation of the path `own` the parameters of the path `shown`. */
function movedTo(shown: string, own: string, operation: PlainObject, asText: object): PlainObject {
  const [names, keys] = [keysOf(shown), keysOf(own)]
  const unread = names
    .filter((_, at) => keys.lastIndexOf(keys[at] as string) !== at)
    .map((name) => ({ name, in: 'path', required: true, ...asText }))
  const { parameters = [] } = operation as { parameters?: { name: string; in: string }[] }
  const renamed = parameters.map((parameter) => {
    const name = parameter.in === 'path' ? names[keys.lastIndexOf(parameter.name)] : undefined
    return name === undefined ? parameter : { ...parameter, name }
  })
  return { ...operation, parameters: [...unread, ...renamed] }
}

function keysOf(path: string): string[] {
  return [...path.matchAll(PARAMETER)].map(([, key]) => key as string)
}
