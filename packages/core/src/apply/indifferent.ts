import { InvalidFilter } from '../errors/programmer-errors'
import { own } from '../input/keys'
import { fold } from '../input/spelling'
import type { PlainObject } from '../input/values'
import type { Settings } from '../options/settings'
import { childrenOf, type ObjectNode, type PlanNode } from '../plan/nodes'

const foldedFields = new WeakMap<ObjectNode['fields'], ReadonlyMap<string, string>>()

/** The declared keys of an object, by their folded spelling. */
function declaredSpellings({ fields }: ObjectNode): ReadonlyMap<string, string> {
  let spellings = foldedFields.get(fields)
  if (spellings === undefined) {
    spellings = new Map([...fields.keys()].map((key) => [fold(key), key]))
    foldedFields.set(fields, spellings)
  }
  return spellings
}

/** For each declared key that was sent only under another spelling, the first such spelling. */
export function matchSpellings(node: ObjectNode, source: PlainObject): Map<string, string> {
  const spellings = declaredSpellings(node)
  const matches = new Map<string, string>()
  for (const sent of Object.keys(source)) {
    if (node.fields.has(sent) || source[sent] === undefined) continue
    const declared = spellings.get(fold(sent))
    if (declared === undefined || matches.has(declared)) continue
    if (own(source, declared) === undefined) matches.set(declared, sent)
  }
  return matches
}

export function fieldFor(node: ObjectNode, key: string, settings: Settings): PlanNode | undefined {
  const declared = settings.indifferentKeys ? declaredSpellings(node).get(fold(key)) : key
  return declared === undefined ? undefined : node.fields.get(declared)
}

export function assertDistinctSpellings(node: PlanNode, path: readonly string[] = []): void {
  if (node.kind !== 'object') {
    for (const child of childrenOf(node)) assertDistinctSpellings(child, path)
    return
  }
  for (const [key, field] of node.fields) {
    const other = declaredSpellings(node).get(fold(key))
    if (other !== key) {
      const problem = `'${key}' and '${other}' are one key under indifferentKeys; declare only one`
      throw new InvalidFilter(problem, [...path, key])
    }
    assertDistinctSpellings(field, [...path, key])
  }
}
