import { fromEntries, INDEX, isUnsafe, put, safeEntries } from '../data/keys'
import { isDate } from '../data/platform'
import { isText, SEGMENTS, tagsOf, untag, unwrapParams } from '../data/tags'
import {
  type Branch,
  eachItem,
  isBranch,
  isPlainObject,
  isScalar,
  type PlainObject,
} from '../data/values'
import { isClientError, offerValues, type Path } from '../errors'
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
        typeof step === 'number' ? this.#listOf([step], () => inner) : fromEntries([[step, inner]]),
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
    const mayBeJson = typeof value === 'string' && /^\s*[[{]/.test(value)
    const fields = mayBeJson ? shapes.flatMap(({ json }) => json ?? []) : []
    if (fields[0] !== undefined) {
      // The text of a `jsonField` may hold undeclared keys, so it is read and never passed on.
      const json = decodeJson(fields[0], value, this.#walk)
      return Array.isArray(json) ? this.#value(fields.flatMap(shapesOf), json[0], false) : undefined
    }
    if (takes(shapes, 'isScalar')) return value
    const isOnlyItem = text && takes(itemAt(shapes, 0), 'isScalar')
    return isOnlyItem ? this.#items(shapes, [value], text) : undefined
  }

  #fromObject(shapes: Shapes, object: PlainObject, text: boolean): unknown {
    const { settings } = this.#walk.scope
    const holdsObjects = takes(itemAt(shapes, 0), 'field')
    if (holdsObjects || (text && takes(shapes, 'item'))) {
      const indexes = Object.keys(object).filter((key) => INDEX.test(key))
      if (indexes.some((key) => fieldAt(shapes, key, settings).length === 0)) {
        const positions = indexes.sort(byIndex).map(positionOf)
        if (separatorOf(shapes) === undefined) return this.#rows(shapes, object, positions, text)
        return this.#items(
          shapes,
          positions.map((at) => object[at]),
          text,
        )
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
    const walk = this.#walk
    const dealt = text ? dealRows(list, itemAt(shapes, 0), this.#layout(), walk.path) : list
    const separator = separatorOf(shapes)
    const items = separator === undefined ? dealt : split(dealt, separator, text, walk)
    const positions: number[] = []
    eachItem(items, (_item, index) => positions.push(index))
    return this.#rows(shapes, items, positions, text)
  }

  #rows(shapes: Shapes, sent: object, positions: Path, text: boolean): unknown {
    this.#walk.descend()
    return this.#listOf(positions, (at) =>
      this.#below(at, itemAt(shapes, Math.abs(Number(at))), (sent as PlainObject)[at], text),
    )
  }

  /** An array with each row at its position, or an object where an array can't hold those. */
  #listOf(positions: Path, rowAt: (position: string | number) => unknown): unknown {
    const length = Number(positions.at(-1) ?? -1) + 1
    const gaps = length - positions.length
    const fits =
      gaps <= this.#gapsLeft && positions.every((at) => typeof at === 'number' && at >= 0)
    if (fits) this.#gapsLeft -= gaps
    // Growing leaves room for 16 more items, which would triple the memory of many short lists.
    const rows: Branch = fits ? new Array(length) : {}
    let end = 0
    for (const at of positions) {
      const row = rowAt(at)
      if (row === undefined) continue
      if (Array.isArray(rows)) rows[at as number] = row
      else put(rows, String(at), row)
      end = Number(at) + 1
    }
    if (Array.isArray(rows)) rows.length = end
    return rows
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

function separatorOf(shapes: Shapes): string | undefined {
  return shapes.find(({ separator }) => separator !== undefined)?.separator
}
