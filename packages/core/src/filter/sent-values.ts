import { fromEntries, INDEX, isUnsafe, put, safeEntries } from '../data/keys'
import { isDate } from '../data/platform'
import { isText, SEGMENTS, tagsOf, untag, unwrapParams } from '../data/tags'
import { eachItem, isBranch, isPlainObject, isScalar, type PlainObject } from '../data/values'
import { isClientError, offerValues } from '../errors'
import { dealRows, type RowLayout } from '../form/columns'
import { byIndex, positionOf } from '../form/indexes'
import type { Scope } from '../report/scope'
import { Walk } from '../report/walk'
import { worded } from '../report/wording'
import { decodeJson } from './interpreter/json'
import { split } from './interpreter/list'
import { lastRepeat } from './interpreter/scalars'
import type { PlanNode } from './plan/nodes'
import { fieldAt, itemAt, type Shapes, shapesOf, takes } from './shapes'

// An error's `values`. A value is copied only where some declared shape takes it, and stays under
// the path that its issue would have. No schema is run, so reading `values` has no side effect.

/** Gives the client's error its `values` and its wording. Any other error is left as it is. */
export function explained(error: unknown, root: PlanNode, data: unknown, scope: Scope): unknown {
  if (isClientError(error) && error.code !== 'malformed') {
    offerValues(error, () => sentValues(root, data, scope))
  }
  return worded(error, scope)
}

function sentValues(root: PlanNode, data: unknown, scope: Scope): object {
  try {
    const values = new SentValues(scope).fromRoot(shapesOf(root), data)
    return isBranch(values) ? values : {}
  } catch (error) {
    // The filter had found enough issues before it came to what is malformed.
    if (isClientError(error)) return {}
    throw error
  }
}

/** How many indexes a client may skip in all. Each costs memory once an array is printed. */
const MOST_GAPS = 1000

type Row = readonly [position: string | number, value: unknown]

class SentValues {
  readonly #walk: Walk
  #gapsLeft = MOST_GAPS

  constructor(scope: Scope) {
    this.#walk = new Walk(scope)
    // Only its limits are wanted, as the findings have been reported already.
    this.#walk.isProbing = true
  }

  /** The issues of a nested `Params` have paths from the root, so its values start there too. */
  fromRoot(shapes: Shapes, data: unknown): unknown {
    const { path, settings } = this.#walk.scope
    return path.reduceRight(
      (inner, step) =>
        typeof step === 'number' ? this.#listOf([[step, inner]], 1) : fromEntries([[step, inner]]),
      this.#value(shapes, data, settings.text),
    )
  }

  #value(shapes: Shapes, sent: unknown, inText: boolean): unknown {
    const unwrapped = unwrapParams(sent)
    const tags = tagsOf(unwrapped)
    const value = untag(unwrapped)
    const text = isText(tags, inText)
    if (isPlainObject(value)) return this.#fromObject(shapes, value, text)
    if (!Array.isArray(value)) return this.#fromScalar(shapes, value, text)
    if (takes(shapes, 'item')) return this.#items(shapes, value, text)
    if (!text) return undefined
    const single = tags & SEGMENTS ? value.join('/') : lastRepeat(value, this.#walk)
    return this.#fromScalar(shapes, single, text)
  }

  #fromScalar(shapes: Shapes, value: unknown, text: boolean): unknown {
    if (value === null) return takes(shapes, 'isNull') ? null : undefined
    // The other scalars that are objects are files and bytes.
    if (!isScalar(value) || (typeof value === 'object' && !isDate(value))) return undefined
    const decoded = typeof value === 'string' ? this.#fromJson(shapes, value) : undefined
    if (decoded !== undefined) return decoded
    if (takes(shapes, 'isScalar')) return value
    const isOnlyItem = text && takes(itemAt(shapes, 0), 'isScalar')
    return isOnlyItem ? this.#items(shapes, [value], text) : undefined
  }

  /** The text of a `jsonField` may hold undeclared keys, so it is read and not passed on. */
  #fromJson(shapes: Shapes, value: string): unknown {
    const fields = shapes.flatMap(({ json }) => json ?? [])
    const json = fields[0] && decodeJson(fields[0], value, this.#walk)
    if (!Array.isArray(json) || !isBranch(json[0])) return undefined
    return this.#value(fields.flatMap(shapesOf), json[0], false)
  }

  #fromObject(shapes: Shapes, object: PlainObject, text: boolean): unknown {
    const { settings } = this.#walk.scope
    const holdsObjects = takes(itemAt(shapes, 0), 'field')
    if (holdsObjects || (text && takes(shapes, 'item'))) {
      const indexes = Object.keys(object).filter((key) => INDEX.test(key))
      if (indexes.some((key) => fieldAt(shapes, key, settings).length === 0)) {
        const rows = indexes.sort(byIndex).map((key): Row => [positionOf(key), object[key]])
        return this.#rows(shapes, rows, text)
      }
    }
    if (takes(shapes, 'field')) return this.#fields(shapes, object, text)
    return text && holdsObjects ? this.#items(shapes, [object], text) : undefined
  }

  #fields(shapes: Shapes, object: PlainObject, text: boolean): PlainObject {
    const walk = this.#walk
    walk.descend()
    const kept: PlainObject = {}
    for (const [key, sent] of safeEntries(object, walk)) {
      const value = this.#below(key, fieldAt(shapes, key, walk.scope.settings), sent, text)
      if (value !== undefined && !isUnsafe(key, value)) put(kept, key, value)
    }
    return kept
  }

  #items(shapes: Shapes, list: readonly unknown[], text: boolean): unknown {
    const { path } = this.#walk
    const items = text ? dealRows(list, itemAt(shapes, 0), this.#layout(), path) : list
    const rows: Row[] = []
    eachItem(items, (item, index) => rows.push([index, item]))
    return this.#rows(shapes, rows, text)
  }

  #rows(shapes: Shapes, sent: readonly Row[], text: boolean): unknown {
    this.#walk.descend()
    const separator = shapes.find((shape) => shape.separator !== undefined)?.separator
    const rows = separator === undefined ? sent : this.#split(sent, separator, text)
    const kept: Row[] = []
    for (const [position, item] of rows) {
      const value = this.#below(position, itemAt(shapes, Math.abs(Number(position))), item, text)
      if (value !== undefined) kept.push([position, value])
    }
    return this.#listOf(kept, rows.length)
  }

  #split(rows: readonly Row[], separator: string, text: boolean): Row[] {
    const items = rows.map(([, item]) => item)
    return [...split(items, separator, text, this.#walk).entries()]
  }

  /** An array with each row at its index, or an object where an array can't hold those indexes. */
  #listOf(rows: readonly Row[], sent: number): unknown {
    const gaps = Math.max(0, Number(rows.at(-1)?.[0] ?? -1) + 1 - sent)
    if (gaps > this.#gapsLeft || rows.some(([at]) => typeof at === 'string' || at < 0)) {
      return fromEntries(rows.map(([at, value]) => [String(at), value]))
    }
    this.#gapsLeft -= gaps
    const list: unknown[] = []
    for (const [at, value] of rows) list[at as number] = value
    // Growing leaves room for 16 more items, which would triple the memory of many short lists.
    return list.slice()
  }

  #below(step: string | number, shapes: Shapes, sent: unknown, text: boolean): unknown {
    if (shapes.length === 0) return undefined
    this.#walk.path.push(step)
    const value = this.#value(shapes, sent, text)
    this.#walk.path.pop()
    return value
  }

  #layout(): RowLayout<Shapes> {
    return {
      fieldOf: (row, key) => {
        const field = fieldAt(row, key, this.#walk.scope.settings)
        return field.length > 0 ? field : undefined
      },
      kindOf(shapes) {
        const kinds = (['isScalar', 'item', 'field'] as const).filter((kind) => takes(shapes, kind))
        return kinds.length === 1 ? COLUMN_KINDS[kinds[0] as keyof typeof COLUMN_KINDS] : 'other'
      },
    }
  }
}

const COLUMN_KINDS = { isScalar: 'scalar', item: 'list', field: 'row' } as const
