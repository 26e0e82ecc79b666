import { ANY_KIND, LIST, NULL, OBJECT, OPEN, type Outline, type Variant } from './outline'
import { profileOf } from './profile'
import type { StandardSchema } from './standard'
import { type Term, withBranches } from './terms'

/** An item of a list. */
export const ITEM = Symbol('item')
/** Any key of a record or a loose object. */
export const ANY_KEY = Symbol('any key')
/** Ends a path below which any value is taken, at any depth. */
export const ANYTHING = Symbol('anything')
/** Ends a path at which a recursive schema repeats what stands above. */
export const AGAIN = Symbol('again')

export type Step = string | typeof ITEM | typeof ANY_KEY | typeof ANYTHING | typeof AGAIN

/** The path of each value that a schema lets a client set, or `undefined` if it doesn't say. */
export function settablePaths(schema: StandardSchema): readonly (readonly Step[])[] | undefined {
  const { outline, isDescribed } = profileOf(schema).description
  if (!isDescribed) return undefined
  const paths = new Map<string, Step[]>()

  const visit = (at: Outline, path: Step[], outer: readonly unknown[]): void => {
    const add = (...steps: Step[]): unknown => {
      const all = [...path, ...steps]
      return paths.set(all.map((step) => `${typeof step}:${String(step)}`).join('\0'), all)
    }
    for (const variant of at.variants) {
      if (isAnything(variant)) add(ANYTHING)
      else if (outer.includes(variant.origin)) add(AGAIN)
      else {
        const children = childrenOf(variant)
        const isLeaf = variant.kinds & ~(OBJECT | LIST | NULL) || children.length === 0
        if (isLeaf && variant.kinds !== 0 && (variant.kinds !== NULL || at.kinds === NULL)) add()
        for (const [step, child] of children)
          visit(child, [...path, step], [...outer, variant.origin])
      }
    }
  }
  visit(outline, [], [])
  return [...paths.values()]
}

/** The same for a JSON Schema, with the keys of every branch. */
export function settablePathsOfTerm(root: Term): Step[][] {
  const visit = (schemas: readonly Term[], outer: readonly Term[]): Step[][] => {
    const terms = withBranches(schemas)
    const children = new Map<Step, Term[]>()
    for (const [step, below] of terms.flatMap(childrenOfTerm)) {
      children.set(step, [...(children.get(step) ?? []), ...below])
    }
    const holders = terms.filter((term) => childrenOfTerm(term).length > 0)
    if (holders.length > 0 && holders.every((term) => outer.includes(term))) return [[AGAIN]]
    const paths = [...children].flatMap(([step, below]): Step[][] =>
      step !== ITEM && below.length > 0 && below.every(({ isReadOnly }) => isReadOnly)
        ? []
        : visit(below, [...outer, ...holders]).map((steps) => [step, ...steps]),
    )
    const kinds = schemas.reduce(
      (shared, term) => shared & term.kinds & ~term.refusedKinds,
      ANY_KIND,
    )
    const isOpen = kinds & OBJECT && schemas.every(mayBeOpen)
    if (isOpen || (kinds & LIST && !children.has(ITEM))) return [...paths, [ANYTHING]]
    const isLeaf = kinds & ~(OBJECT | LIST | NULL) || (kinds !== 0 && paths.length === 0)
    return isLeaf ? [[], ...paths] : paths
  }
  return visit([root], [])
}

/** Whether some object meets no schema that says anything of its keys. */
function mayBeOpen(term: Term | undefined): boolean {
  if (term === undefined) return true
  const { kinds, closes, rest, all, unions, condition } = term
  if (closes || rest || !(kinds & OBJECT) || !all.every(mayBeOpen)) return false
  if (!unions.every((union) => union.some(mayBeOpen))) return false
  return !condition || condition.slice(0, 2).every(mayBeOpen) || mayBeOpen(condition[2])
}

function childrenOfTerm(term: Term): [Step, Term[]][] {
  const { properties, required, patterns, rest, firstItems, items } = term
  const each = (step: Step, terms: readonly (Term | undefined)[]): [Step, Term[]][] =>
    terms.flatMap((child) => (child ? [[step, [child]]] : []))
  return [
    ...[...properties].flatMap(([key, field]) => each(key, [field])),
    ...required.map((key): [Step, Term[]] => [key, []]),
    ...each(ANY_KEY, [...patterns.map(([, field]) => field), rest]),
    ...each(ITEM, [...firstItems, items]),
  ]
}

function isAnything({ kinds, keys, rest }: Variant): boolean {
  return kinds === ANY_KIND && keys.length === 0 && rest === OPEN
}

function childrenOf(variant: Variant): [Step, Outline][] {
  const children: [Step, Outline][] = []
  if (variant.kinds & OBJECT) {
    children.push(...variant.properties)
    for (const [, outline] of variant.patterns) children.push([ANY_KEY, outline])
    if (variant.rest !== undefined) children.push([ANY_KEY, variant.rest])
  }
  if (variant.kinds & LIST) {
    for (const item of variant.firstItems) children.push([ITEM, item])
    if (variant.items !== OPEN || variant.firstItems.length === 0) {
      children.push([ITEM, variant.items])
    }
  }
  return children
}
