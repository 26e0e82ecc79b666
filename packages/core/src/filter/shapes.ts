import { memoize } from '../data/memo'
import type { Settings } from '../options/settings'
import {
  BIGINT,
  BOOLEAN,
  DATE,
  fieldOf,
  itemOf,
  LIST,
  NULL,
  NUMBER,
  OBJECT,
  OPEN,
  type Outline,
  outlineOf,
  STRING,
  type Variant,
} from '../schema/outline'
import { profileOf } from '../schema/profile'
import { fieldFor } from './interpreter/indifferent'
import { isMultiparameter } from './interpreter/object'
import { ANY_SCALAR, isFile, type JsonNode, type ObjectNode, type PlanNode } from './plan/nodes'

/** One shape that a value may have, whether a filter or a schema declares it. Types play no part. */
export interface Shape {
  readonly isScalar?: boolean
  readonly isNull?: boolean
  /** For an object: the shapes of a key's value, of which an undeclared key has none. */
  readonly field?: ((key: string, settings: Settings) => Shapes) | undefined
  /** For a list: the shapes of an item. */
  readonly item?: ((index: number) => Shapes) | undefined
  readonly separator?: string | undefined
  /** For text that holds JSON. */
  readonly json?: JsonNode
}

/** The alternatives at one place in the data. */
export type Shapes = readonly Shape[]

const SCALAR: Shape = { isScalar: true, isNull: true }
const TREE: Shapes = [{ ...SCALAR, field: () => TREE, item: () => TREE }]

export const shapesOf: (node: PlanNode) => Shapes = memoize((node: PlanNode) =>
  node.nullable ? [...ownShapesOf(node), { isNull: true }] : ownShapesOf(node),
)

function ownShapesOf(node: PlanNode): Shapes {
  switch (node.kind) {
    case 'scalar':
    case 'choice':
      return isFile(node) ? [] : [SCALAR]
    case 'tree':
      return [{ field: () => TREE }]
    case 'object': {
      const row = shapeOfObject({ ...node, rest: undefined })
      return node.loose ? [shapeOfObject(node), { item: () => [row] }] : [shapeOfObject(node)]
    }
    case 'record':
      return [{ field: (key) => (node.keys?.test(key) === false ? [] : shapesOf(node.value)) }]
    case 'list':
      return [{ item: () => shapesOf(node.item), separator: node.separator }]
    case 'either':
      return node.options.flatMap(shapesOf)
    case 'pipe':
      // After `{}`, it is the schema that names the keys.
      return node.first.kind === 'tree'
        ? shapesOf(node.last).map(({ field }) => ({ field }))
        : shapesOf(node.first)
    case 'json':
      return [{ json: node }, ...shapesOf(node.content)]
    case 'schema':
      return shapesOfOutline(profileOf(node.schema).outline)
  }
}

function shapeOfObject(node: ObjectNode): Shape {
  return { field: (key, settings) => shapesOfField(node, key, settings) }
}

function shapesOfField(node: ObjectNode, key: string, settings: Settings): Shapes {
  const field = fieldFor(node, key, settings)
  if (field !== undefined) return shapesOf(field)
  if (settings.multiparameterKeys && isMultiparameter(node, key)) return shapesOf(ANY_SCALAR)
  return node.rest ? fieldAt(shapesOf(node.rest), key, settings) : []
}

/** A schema that says nothing may still remove keys when it runs. A scalar has none, so it is safe. */
function shapesOfOutline(outline: Outline | undefined): Shapes {
  return outline === OPEN ? [SCALAR] : (outline?.variants.map(shapeOfVariant) ?? [])
}

const shapeOfVariant = memoize((variant: Variant): Shape => {
  const { kinds, rest, items } = variant
  // The same goes for keys and items that it says nothing of, as Effect's `Struct({})` doesn't.
  const closed = {
    ...variant,
    rest: rest === OPEN ? undefined : rest,
    items: items === OPEN ? outlineOf([]) : items,
  }
  const isScalar = (kinds & (STRING | NUMBER | BOOLEAN | DATE | BIGINT)) !== 0
  return {
    isScalar,
    isNull: isScalar || (kinds & NULL) !== 0,
    field: kinds & OBJECT ? (key) => shapesOfOutline(fieldOf(closed, key)) : undefined,
    item: kinds & LIST ? (index) => shapesOfOutline(itemOf(closed, index)) : undefined,
  }
})

/** What a key may hold by any of these shapes. */
export function fieldAt(shapes: Shapes, key: string, settings: Settings): Shapes {
  return union(shapes, ({ field }) => field?.(key, settings) ?? [])
}

export function itemAt(shapes: Shapes, index: number): Shapes {
  return union(shapes, ({ item }) => item?.(index) ?? [])
}

/** Without the set, the alternatives of a recursive union would multiply at each level. */
function union(shapes: Shapes, below: (shape: Shape) => Shapes): Shapes {
  return shapes.length === 1 ? below(shapes[0] as Shape) : [...new Set(shapes.flatMap(below))]
}

export function takes(shapes: Shapes, kind: 'isScalar' | 'isNull' | 'field' | 'item'): boolean {
  return shapes.some((shape) => shape[kind])
}
