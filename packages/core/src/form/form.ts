import { INDEX, own, put, withNamedSymbols } from '../data/keys'
import { isBracketed, keepBrackets, markBracketed } from '../data/tags'
import { isBranch, isPlainObject, itemsOf, type PlainObject } from '../data/values'
import { tooDeep, tooManyPairs } from '../errors'
import type { Nesting } from '../options/settings'
import { addColumn, addRows, parsedItems, type Tables } from './columns'
import { IndexBudget } from './indexes'
import { keepJsonOutOfErrors } from './json-as-form'
import { type Field, isUnsplitTail, type Step, splitName } from './names'
import { Nest } from './nest'
import { fieldValue } from './query'

/** What is known of the parser that made a form's lists. */
export interface Parser {
  /** It makes lists of objects only from `[0]`, never from `[]`. */
  readonly indexesRows: boolean
  /** It may put a name's only value in a list. Otherwise only brackets make a list of one. */
  readonly listsLoneValues: boolean
}

const UNKNOWN_PARSER: Parser = { indexesRows: false, listsLoneValues: true }
export const QUERY_STRING_PARSER: Parser = { indexesRows: false, listsLoneValues: false }

/** Nests a form that another parser has read, to the shape that `nestQuery` would have given. */
export function nestForm(
  fields: readonly Field[],
  nesting: Nesting,
  parser: Parser = UNKNOWN_PARSER,
): PlainObject {
  return keepJsonOutOfErrors(fields, () => new FormNester(nesting, parser).root(fields))
}

export function fieldsOf(object: PlainObject): Field[] {
  const named = withNamedSymbols(object)
  return Object.keys(named).map((name) => [name, named[name]])
}

class FormNester {
  readonly #nesting: Nesting
  readonly #parser: Parser
  readonly #indexes: IndexBudget
  readonly #path: (string | number)[] = []
  /** The paths, as JSON, to which a name that the parser left whole adds an index. */
  #indexed: Set<string> | undefined
  #pairs = 0

  constructor(nesting: Nesting, parser: Parser) {
    this.#nesting = nesting
    this.#parser = parser
    this.#indexes = new IndexBudget(nesting.limits)
  }

  root(fields: readonly Field[]): PlainObject {
    const { limits, allowDots } = this.#nesting
    const split = (name: string): Step[] => splitName(name, limits.depth, allowDots)
    const { indexesRows, listsLoneValues } = this.#parser
    if (indexesRows && !listsLoneValues) for (const [name] of fields) this.#noteIndex(split(name))
    return this.#nest(fields, split)
  }

  /** multer makes a list of the text `photos[0]`, which the file `photos[1]` must be able to join. */
  #noteIndex(steps: readonly Step[]): void {
    if (!INDEX.test(steps.at(-1) ?? '')) return
    this.#indexed ??= new Set()
    this.#indexed.add(JSON.stringify(steps.slice(0, -1)))
  }

  #nest(fields: Iterable<Field>, split: (name: string) => readonly Step[]): PlainObject {
    const nest = new Nest(this.#indexes, this.#path)
    const unsplit: [readonly Step[], unknown][] = []
    for (const [name, sent] of fields) {
      if (sent === undefined) continue
      const steps = split(name)
      for (const step of steps) this.#descend(step ?? 0)
      const value = this.#value(sent)
      for (let left = steps.length; left > 0; left--) this.#path.pop()
      // What the parser has nested goes in first, so that `a[b]` can be added to its `a`.
      if (steps.length > 1) unsplit.push([steps, value])
      else nest.add(steps, Array.isArray(value) ? nest.adopt(value) : value)
    }
    if (unsplit.length === 0) return nest.root
    const tables: Tables = new Map()
    for (const [steps, value] of unsplit) addField(nest, tables, steps, value)
    for (const table of tables.values()) addRows(nest, [...table.values()], this.#path)
    return nest.root
  }

  #descend(step: string | number): void {
    const { depth } = this.#nesting.limits
    if (this.#path.push(step) > depth) throw tooDeep(this.#path, depth)
  }

  #valueAt(step: string | number, sent: unknown): unknown {
    this.#descend(step)
    const value = this.#value(sent)
    this.#path.pop()
    return value
  }

  #value(value: unknown): unknown {
    if (Array.isArray(value)) return this.#list(value)
    if (isPlainObject(value)) return this.#object(withNamedSymbols(value))
    const { pairs } = this.#nesting.limits
    if (++this.#pairs > pairs) throw tooManyPairs(pairs)
    return fieldValue(value)
  }

  #object(source: PlainObject): unknown {
    const keys = Object.keys(source)
    if (keys.some(isUnsplitTail)) return this.#withTails(fieldsOf(source))
    const object: PlainObject = {}
    for (const key of keys) {
      if (source[key] !== undefined) put(object, key, this.#valueAt(key, source[key]))
    }
    return object
  }

  /**
   * At its depth limit, qs leaves the tail of a name as one key, as in `{ '[f][g]': 1 }`. This
   * nests such keys. If all of them start with `[]`, the result is a list.
   */
  #withTails(fields: Field[]): unknown {
    if (!fields.every(([name]) => isListTail(name))) {
      return this.#nest(fields, (name) =>
        isUnsplitTail(name) && !isListTail(name) ? this.#splitTail(name) : [name],
      )
    }
    const step = this.#path.pop() as string | number
    const holder = this.#nest(fields, (tail) => [String(step), ...this.#splitTail(tail)])
    this.#path.push(step)
    return own(holder, String(step))
  }

  #splitTail(tail: string): Step[] {
    // The depth is checked later, from where the tail starts.
    return splitName(`_${tail}`, Number.POSITIVE_INFINITY, this.#nesting.allowDots).slice(1)
  }

  /** multer makes a sparse list of `a[5]`. Such indexes are kept as keys, as `nestQuery` keeps them. */
  #list(list: unknown[]): unknown {
    const items = itemsOf(list)
    const hasBranch = items.some(isBranch)
    const isJoined = this.#indexed?.has(JSON.stringify(this.#path))
    if (items.length < list.length || isJoined || (this.#parser.indexesRows && hasBranch)) {
      return this.#object(list as unknown as PlainObject)
    }
    const copy = items.map((item, at) => (hasBranch ? this.#valueAt(at, item) : this.#value(item)))
    const isLone = copy.length === 1 && !hasBranch && !this.#parser.listsLoneValues
    return isLone ? markBracketed(copy) : keepBrackets(list, copy)
  }
}

/** Adds what a parser collected under a name that it did not split. */
function addField(nest: Nest, tables: Tables, steps: readonly Step[], value: unknown): void {
  const rowStep = steps.indexOf(null)
  if (rowStep === -1) {
    if (!Array.isArray(value)) nest.add(steps, value)
    else if (value.length === 0 || value.some(isBranch)) nest.add(steps, value)
    else addEach(nest, isBracketed(value) ? [...steps, null] : steps, value)
    return
  }
  const values = parsedItems(value) ?? [value]
  if (typeof steps[rowStep + 1] === 'string') addColumn(tables, steps, values)
  else if (values.length === 0) nest.add(steps.slice(0, rowStep), [])
  else addEach(nest, steps, values)
}

function addEach(nest: Nest, steps: readonly Step[], values: readonly unknown[]): void {
  for (const value of values) nest.add(steps, value)
}

function isListTail(name: string): boolean {
  return name.startsWith('[]') && isUnsplitTail(name)
}
