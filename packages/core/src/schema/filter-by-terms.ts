import { fromEntries, own } from '../data/keys'
import { isBranch, kindOf, type PlainObject } from '../data/values'
import { nearMiss } from '../format'
import type { Walk } from '../report/walk'
import { kindBit } from './keywords'
import { LIST, OBJECT } from './outline'
import { type Container, deepCopy, isDeepEqual } from './plain'
import { Term } from './terms'
import { reportUnnamed } from './unnamed'

/** Stands for a branch that can't be told. It names no key and closes every object, at any depth. */
const UNKNOWN = new Term()
Object.assign(UNKNOWN, { closes: true, items: UNKNOWN })

/**
 * Reports the keys that no applicable schema names, and gives the data without them. A validator has
 * accepted `value`, which is plain and within the depth limit, and is not changed.
 */
export function keepNamedKeys(schemas: readonly Term[], value: unknown, walk: Walk): unknown {
  if (schemas.length === 0) return value
  const kind = kindBit(value)
  const terms = isBranch(value) ? applicable(schemas, value) : schemas
  if (terms.some(({ refusedKinds }) => refusedKinds & kind)) {
    return walk.invalid(`must be an object, but got ${kindOf(value)}`, 'object')
  }
  if (kind === LIST) return inList(terms, value as unknown[], walk)
  return kind === OBJECT ? inObject(terms, value as PlainObject, walk) : value
}

function inList(terms: readonly Term[], list: readonly unknown[], walk: Walk): unknown {
  const kept = list.map((item, at) => {
    const schemas: Term[] = []
    for (const { firstItems, items } of terms) {
      const schema = firstItems[at] ?? items
      if (schema !== undefined) schemas.push(schema)
    }
    return below(at, schemas, item, walk)
  })
  return kept.every((item, at) => item === list[at]) ? list : kept
}

function inObject(terms: readonly Term[], object: PlainObject, walk: Walk): unknown {
  const isOpen = terms.some(({ rest }) => rest) || !terms.some(({ closes }) => closes)
  const hint = (key: string): string | undefined =>
    nearMiss(
      key,
      terms.flatMap(({ properties }) => [...properties.keys()]),
    )
  const kept: [string, unknown][] = []
  let isChanged = false
  for (const key of Object.keys(object)) {
    const schemas = schemasOf(terms, key)
    if (schemas.some(({ isReadOnly }) => isReadOnly)) {
      // The validator has filled in a default by now. It stays, whatever the client has sent.
      const filled = schemas.find((term) => term.default !== undefined)?.default
      if (filled !== undefined) kept.push([key, deepCopy(filled)])
      if (isDeepEqual(object[key], filled)) continue
      isChanged = true
      walk.dropKey(key, 'is not permitted: it is read-only')
    } else if (
      isOpen ||
      schemas.length > 0 ||
      terms.some(({ required }) => required.includes(key))
    ) {
      if (terms.includes(UNKNOWN)) schemas.push(UNKNOWN)
      const value = below(key, schemas, object[key], walk)
      isChanged ||= value !== object[key]
      kept.push([key, value])
    } else {
      isChanged = true
      reportUnnamed(key, () => false, hint, false, walk)
    }
  }
  return isChanged ? fromEntries(kept) : object
}

function below(step: string | number, schemas: Term[], value: unknown, walk: Walk): unknown {
  walk.path.push(step)
  const kept = keepNamedKeys(schemas, value, walk)
  walk.path.pop()
  return kept
}

/** The schemas for the value of a key. */
function schemasOf(terms: readonly Term[], key: string): Term[] {
  const schemas: Term[] = []
  for (const { properties, patterns, rest } of terms) {
    const before = schemas.length
    const named = properties.get(key)
    if (named !== undefined) schemas.push(named)
    for (const [pattern, schema] of patterns) if (pattern.test(key)) schemas.push(schema)
    if (rest !== undefined && schemas.length === before) schemas.push(rest)
  }
  return schemas
}

/** The schemas, with those of their branches that apply to the value. */
function applicable(schemas: readonly Term[], value: Container): readonly Term[] {
  // A set is iterated to its end, also past what is added on the way.
  const terms = new Set(schemas)
  for (const { all, unions, condition, dependents } of terms) {
    for (const term of all) terms.add(term)
    for (const union of unions) for (const term of matchingIn(union, value)) terms.add(term)
    if (condition) for (const term of chosenBy(condition, value)) terms.add(term)
    for (const [key, term] of dependents) if (Object.hasOwn(value, key)) terms.add(term)
  }
  return [...terms]
}

function matchingIn(union: readonly Term[], value: Container): readonly Term[] {
  const kind = kindBit(value)
  const possible = union.filter(({ kinds }) => kinds & kind)
  // Only one branch takes objects or lists, so the validator took that.
  if (possible.length === 1 && possible[0]?.test === undefined) return possible
  let matching = possible.filter((term) => mayMatch(term, value) && ask(term, value) === 'matches')
  if (matching.length === 0) {
    // Ajv coerces in a branch that then fails, and so may undo what made an earlier one match.
    matching = possible.filter((term) => ask(term, value) === 'coerces')
    if (matching.length !== 1) return [UNKNOWN]
  }
  const meant = matching.filter(({ refusedKinds }) => !(refusedKinds & kind))
  return meant.length > 0 ? meant : matching
}

/** A default or a coercion can come after the validator has chosen, so the branch is tested too. */
function chosenBy(
  [test, ifTrue, ifFalse]: NonNullable<Term['condition']>,
  value: Container,
): readonly Term[] {
  const answer = ask(test, value)
  if (answer === 'unknown') return [UNKNOWN]
  const terms = answer === 'fails' ? [] : [test]
  const branch = answer === 'fails' ? ifFalse : ifTrue
  if (branch === undefined) return terms
  return [...terms, ask(branch, value) === 'matches' ? branch : UNKNOWN]
}

/** Rules out most branches by their required and constant keys, which saves a copy for each. */
function mayMatch(term: Term, value: Container): boolean {
  if (Array.isArray(value)) return true
  const object = value as PlainObject
  return (
    term.required.every((key) => key in object) &&
    term.choices.every(
      ([key, values]) => !Object.hasOwn(object, key) || values.includes(own(object, key)),
    ) &&
    term.all.every((inner) => mayMatch(inner, value))
  )
}

/** The validator gets a copy, since it may coerce values, strip keys and fill in defaults. */
function ask({ test }: Term, value: Container): 'matches' | 'coerces' | 'fails' | 'unknown' {
  if (test === undefined) return 'unknown'
  const copy = deepCopy(value)
  try {
    if (!test(copy)) return 'fails'
    return isDeepEqual(value, copy) ? 'matches' : 'coerces'
  } catch {
    return 'unknown'
  }
}
