import { own } from '../../data/keys'
import { memoize } from '../../data/memo'
import { canonicalSpelling } from '../../data/spelling'
import type { PlainObject } from '../../data/values'
import { InvalidFilter } from '../../errors'
import type { Settings } from '../../options/settings'
import { childrenOf, type ObjectNode, type PlanNode } from '../plan/nodes'

/** The declared keys of an object, by their folded spelling. */
const spellingsOf = memoize(
  (fields: ObjectNode['fields']): ReadonlyMap<string, string> =>
    new Map([...fields.keys()].map((key) => [canonicalSpelling(key), key])),
)

/** For each declared key that was sent only under another spelling, the first such spelling. */
export function matchSpellings(
  { fields }: ObjectNode,
  source: PlainObject,
  keys: readonly string[] = Object.keys(source),
): Map<string, string> | undefined {
  let matches: Map<string, string> | undefined
  for (const sent of keys) {
    if (fields.has(sent) || source[sent] === undefined) continue
    const declared = spellingsOf(fields).get(canonicalSpelling(sent))
    if (declared === undefined || matches?.has(declared)) continue
    if (own(source, declared) === undefined) matches = (matches ?? new Map()).set(declared, sent)
  }
  return matches
}

export function fieldFor(node: ObjectNode, key: string, settings: Settings): PlanNode | undefined {
  const declared = settings.indifferentKeys
    ? spellingsOf(node.fields).get(canonicalSpelling(key))
    : key
  return declared === undefined ? undefined : node.fields.get(declared)
}

export function assertDistinctSpellings(node: PlanNode, path: readonly string[] = []): void {
  if (node.kind !== 'object') {
    for (const child of childrenOf(node)) assertDistinctSpellings(child, path)
    return
  }
  for (const [key, field] of node.fields) {
    const other = spellingsOf(node.fields).get(canonicalSpelling(key))
    if (other !== key) {
      const problem = `'${key}' and '${other}' are one key under indifferentKeys; declare only one`
      throw new InvalidFilter(problem, [...path, key])
    }
    assertDistinctSpellings(field, [...path, key])
  }
  if (node.rest) assertDistinctSpellings(node.rest, path)
}
