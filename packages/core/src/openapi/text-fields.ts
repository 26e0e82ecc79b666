import { isPlainObject } from '../data/values'
import type { PlanNode } from '../filter/plan/nodes'
import type { JSONSchema } from '../schema/standard'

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
}

const LIST_STYLES: ReadonlyMap<string | undefined, string> = new Map([
  [',', 'form'],
  [' ', 'spaceDelimited'],
  ['|', 'pipeDelimited'],
])

/** The fields of an object's JSON Schema. Its plan, where there is one, says how each is spelled. */
export function textFields(
  schema: JSONSchema,
  plan: PlanNode | undefined,
  prefix?: string,
): TextField[] {
  const node = unpiped(plan)
  const options = schema.anyOf ?? schema.oneOf
  if (Array.isArray(options)) {
    const plans = node?.kind === 'either' ? node.options : []
    return alternatives(options.map((option, at) => textFields(option, plans[at], prefix)))
  }
  const joined = Array.isArray(schema.allOf) ? schema.allOf : []
  const own = Object.entries(propertiesOf(schema) ?? {}).flatMap(([key, field]) => {
    const name = prefix === undefined ? key : `${prefix}[${key}]`
    const inner = unpiped(node?.kind === 'object' ? node.fields.get(key) : undefined)
    const isJson = inner?.kind === 'json'
    const separator = inner?.kind === 'list' ? inner.separator : undefined
    const fields =
      propertiesOf(field) && !isJson
        ? textFields(field, inner, name)
        : [
            {
              name,
              schema: field,
              isRequired: true,
              isJson,
              separator,
              style: LIST_STYLES.get(separator),
            },
          ]
    const isNeeded = Array.isArray(schema.required) && schema.required.includes(key)
    return fields.map((found) => ({ ...found, isRequired: isNeeded && found.isRequired }))
  })
  return [...own, ...joined.flatMap((part) => textFields(part, undefined, prefix))]
}

/** Parameters have no alternatives, so each name is shown once, and required only if always so. */
export function alternatives(options: readonly TextField[][]): TextField[] {
  const all = options.flat()
  return distinct(all).map((field) => {
    const twins = all.filter(({ name }) => name === field.name)
    const anyOf = [...new Map(twins.map(({ schema }) => [JSON.stringify(schema), schema])).values()]
    return {
      ...field,
      schema: anyOf.length === 1 ? field.schema : { anyOf },
      isRequired: twins.length === options.length && twins.every((twin) => twin.isRequired),
    }
  })
}

export function distinct(fields: readonly TextField[]): TextField[] {
  return fields.filter(({ name }, at) => fields.findIndex((other) => other.name === name) === at)
}

function propertiesOf({ properties }: JSONSchema): Record<string, JSONSchema> | undefined {
  return isPlainObject(properties) ? (properties as Record<string, JSONSchema>) : undefined
}

function unpiped(node: PlanNode | undefined): PlanNode | undefined {
  return node?.kind === 'pipe' ? unpiped(node.first) : node
}
