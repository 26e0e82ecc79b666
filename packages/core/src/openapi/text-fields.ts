import { isPlainObject } from '../data/values'
import { firstStep, type PlanNode } from '../filter/plan/nodes'
import type { JSONSchema } from '../schema/standard'
import { holdsFile } from './files'

// A client must be able to send each offered field so that the route reads it as meant. OpenAPI has
// styles for a value, a list of values and a record of values, and none for anything deeper.

/**
 * One name in a path, a query or a form.
 *
 * @example
 * const ids: TextField = { name: 'ids', schema, isRequired: false, isJson: false, separator: ',' }
 */
export interface TextField {
  /** With brackets for a nested field: `user[name]`. */
  readonly name: string
  readonly schema: JSONSchema
  readonly isRequired: boolean
  /** The text is JSON, whose content `schema` describes. */
  readonly isJson: boolean
  /** What divides the items of a list within one text. */
  readonly separator?: string | undefined
  /** OpenAPI's name for that separator, if it has one. */
  readonly style?: string | undefined
  /** How OpenAPI 3 spells a list or a record. */
  readonly encoding?: Encoding | undefined
}

interface Encoding {
  readonly style: string
  readonly explode: boolean
}

/** A field that a route reads. One that is not offered can only be described in words. */
export interface ReadField extends TextField {
  readonly isOffered: boolean
}

/** Where a value stands. The whole part has the name `''`. */
type Place = Pick<TextField, 'name' | 'isRequired'>

export const REPEATS: Encoding = { style: 'form', explode: true }
export const BRACKETS: Encoding = { style: 'deepObject', explode: true }

const LIST_STYLES: ReadonlyMap<string | undefined, string> = new Map([
  [',', 'form'],
  [' ', 'spaceDelimited'],
  ['|', 'pipeDelimited'],
])

/** The fields of a part's JSON Schema. Its plan says how each is spelled. */
export function textFields(schema: JSONSchema, plan: PlanNode): ReadField[] {
  const fields = fieldsAt({ name: '', isRequired: true }, schema, plan)
  return fields.filter(({ name, encoding }) => name !== '' || encoding === BRACKETS)
}

function fieldsAt(place: Place, schema: JSONSchema, plan: PlanNode | undefined): ReadField[] {
  const node = plan && firstStep(plan)
  const field = { ...place, schema, isJson: false, isOffered: true }
  if (node?.kind === 'json' && place.name !== '') return [{ ...field, isJson: true }]
  // A recursive schema has names without end.
  if (schema.$ref !== undefined) return [{ ...field, isOffered: false }]
  const types = [schema.type ?? []].flat()
  if (types.includes('array')) return place.name === '' ? [] : listFields(field, node)
  if (types.length > 0 && !types.includes('object')) return [field]
  const combined = combinedFields(place, schema, node)
  if (!isPlainObject(schema.properties)) {
    return combined ?? (types.length > 0 ? recordFields(field, node) : [field])
  }
  const named = Object.entries(schema.properties).flatMap(([key, inner]) => {
    const isNeeded = Array.isArray(schema.required) && schema.required.includes(key)
    const child = { name: nameOf(place, key), isRequired: place.isRequired && isNeeded }
    return fieldsAt(
      child,
      Object(inner),
      node?.kind === 'object' ? node.fields.get(key) : undefined,
    )
  })
  return [...named, ...below(place, combined ?? [])]
}

/** The fields of `anyOf`, `oneOf` or `allOf`, if the schema has one of those. */
function combinedFields(
  place: Place,
  schema: JSONSchema,
  node: PlanNode | undefined,
): ReadField[] | undefined {
  const { anyOf = schema.oneOf, allOf } = schema
  let lists: ReadField[][]
  if (Array.isArray(anyOf)) {
    const plans = node?.kind === 'either' ? node.options : []
    lists = anyOf.map((option, at) => fieldsAt(place, Object(option), plans[at]))
  } else if (Array.isArray(allOf)) {
    // The first says what shape a value has, as in a pipe. The others may only name more keys.
    const [first, ...others] = allOf.map((part) => fieldsAt(place, Object(part), node))
    lists = [[...(first ?? []), ...below(place, others.flat())]]
  } else return undefined
  // Text has no `null`.
  const fields = alternatives(lists.filter(([field]) => field?.schema.type !== 'null'))
  const parts: unknown[] = Array.isArray(anyOf) ? anyOf : (allOf as unknown[])
  const isAsWritten = lists.flat().every((field) => parts.includes(field.schema))
  const [only, ...more] = fields
  return only && more.length === 0 && isAsWritten ? [{ ...only, schema }] : fields
}

function listFields(list: ReadField, node: PlanNode | undefined): ReadField[] {
  const { prefixItems, items } = list.schema
  const schemas = [prefixItems, items].flat().filter(isPlainObject)
  const itemAt = (index: string, isRequired: boolean): ReadField[] => {
    const place = { name: nameOf(list, index), isRequired }
    const plan = node?.kind === 'list' ? node.item : undefined
    return distinct(schemas.flatMap((schema) => fieldsAt(place, schema, plan)))
  }
  const item = itemAt('<index>', false)
  if (!item.every((field) => isValue(field, nameOf(list, '<index>')))) {
    // Without its first row, no request could be built for a route that requires the list.
    return [...(list.isRequired ? itemAt('0', true) : []), ...item.map(inWords)]
  }
  const separator = node?.kind === 'list' ? node.separator : undefined
  const style = LIST_STYLES.get(separator)
  // A list whose separator OpenAPI lacks takes repeats too.
  return [{ ...list, separator, style, encoding: style ? { style, explode: false } : REPEATS }]
}

function recordFields(record: ReadField, node: PlanNode | undefined): ReadField[] {
  const { additionalProperties: rest = true, patternProperties } = record.schema
  const place = { name: nameOf(record, '<key>'), isRequired: false }
  const plan = node?.kind === 'record' ? node.value : undefined
  const values = [rest, ...Object.values(Object(patternProperties))]
    .filter(isPlainObject)
    .flatMap((schema) => fieldsAt(place, schema, plan))
  if (!values.every((field) => isValue(field, place.name) && !holdsFile(field.schema))) {
    return values.map(inWords)
  }
  // A client would send a value that is an object as JSON, which the route would take for text.
  const isOpen = rest === true && patternProperties === undefined
  const schema = isOpen ? { ...record.schema, additionalProperties: { type: 'string' } } : undefined
  return [{ ...record, ...(schema && { schema }), encoding: BRACKETS }]
}

/**
 * Parameters have no alternatives, so each name is shown once, and required only if always so. Of
 * the spellings of a name that no one style covers, the first is offered.
 */
export function alternatives(options: readonly ReadField[][]): ReadField[] {
  const spellings = new Map<string, ReadField[]>()
  for (const field of options.flatMap(distinct)) {
    const key = JSON.stringify([
      field.name,
      field.isOffered,
      field.isJson,
      field.encoding === BRACKETS,
    ])
    spellings.set(key, [...(spellings.get(key) ?? []), field])
  }
  const merged = [...spellings.values()].map((twins): ReadField => {
    const first = twins[0] as ReadField
    const anyOf = [...new Map(twins.map(({ schema }) => [JSON.stringify(schema), schema])).values()]
    // Repeats spell a value and every kind of list.
    const differ = twins.some(({ encoding, style }) => !encoding || style !== first.style)
    const needsRepeats = differ && twins.some(({ encoding }) => encoding)
    return {
      ...first,
      ...(needsRepeats && { encoding: REPEATS, separator: undefined, style: undefined }),
      schema: anyOf.length === 1 ? first.schema : { anyOf },
      isRequired: twins.length === options.length && twins.every((twin) => twin.isRequired),
    }
  })
  return merged.map((field) =>
    field === merged.find(({ name, isOffered }) => isOffered && name === field.name)
      ? field
      : inWords(field),
  )
}

/** Keeps the first offer of each name, and all that is left to words. */
export function distinct(fields: readonly ReadField[]): ReadField[] {
  const offers = fields.filter(({ isOffered }) => isOffered)
  return fields.filter(
    (field) => !field.isOffered || field === offers.find(({ name }) => name === field.name),
  )
}

export function inWords(field: ReadField): ReadField {
  return { ...field, isOffered: false }
}

function isValue(field: ReadField, name: string): boolean {
  return field.name === name && field.isOffered && !field.isJson && field.encoding === undefined
}

function below(place: Place, fields: readonly ReadField[]): ReadField[] {
  return fields.filter(({ name }) => name !== place.name)
}

export function nameOf(parent: Place, key: string): string {
  return parent.name === '' ? key : `${parent.name}[${key}]`
}
