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

export const shapesOf: (node: PlanNode) => Shapes = memoize((node: PlanNode) =>
  node.nullable ? [...ownShapesOf(node), { isNull: true }] : ownShapesOf(node),
)

function ownShapesOf(node: PlanNode): Shapes {
  switch (node.kind) {
    case 'scalar':
    case 'choice':
      return isFile(node) ? [] : [SCALAR]
    case 'tree':
      return [{ field: () => shapesOfOutline(OPEN) }]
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
      return shapesOf(node.first)
    case 'json':
      return [{ json: node }, ...shapesOf(node.content)]
    case 'schema': {
      // A scalar has no keys, so it is safe where the schema's own can't be read.
      const { isDescribed, outline } = profileOf(node.schema).description
      return isDescribed ? shapesOfOutline(outline) : [SCALAR]
    }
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

function shapesOfOutline(outline: Outline | undefined): Shapes {
  return outline?.variants.map(shapeOfVariant) ?? []
}

const shapeOfVariant = memoize((variant: Variant): Shape => {
  const { kinds } = variant
  const isScalar = (kinds & (STRING | NUMBER | BOOLEAN | DATE | BIGINT)) !== 0
  return {
    isScalar,
    isNull: isScalar || (kinds & NULL) !== 0,
    field: kinds & OBJECT ? (key) => shapesOfOutline(fieldOf(variant, key)) : undefined,
    item: kinds & LIST ? (index) => shapesOfOutline(itemOf(variant, index)) : undefined,
  }
})

/** What a key may hold by any of these shapes. Without the set, recursive unions would multiply. */
export function fieldAt(shapes: Shapes, key: string, settings: Settings): Shapes {
  return [...new Set(shapes.flatMap(({ field }) => field?.(key, settings) ?? []))]
}

export function itemAt(shapes: Shapes, index: number): Shapes {
  return [...new Set(shapes.flatMap(({ item }) => item?.(index) ?? []))]
}

export function takes(shapes: Shapes, kind: 'isScalar' | 'isNull' | 'field' | 'item'): boolean {
  return shapes.some((shape) => shape[kind])
}
