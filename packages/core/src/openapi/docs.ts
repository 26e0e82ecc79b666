import { fromEntries } from '../data/keys'
import { isPlainObject } from '../data/values'
import { describe } from '../filter/json-schema/describe'
import type { Dialect } from '../filter/json-schema/dialect'
import {
  isChoices,
  type Operation,
  type PartPlan,
  possiblePlans,
} from '../http/declaration/statement'
import { appSettingsOf, type FoundRoute, statementsOf } from '../routes/table'
import type { JSONSchema } from '../schema/standard'
import { type Input, inputsOf } from './inputs'
import { problemSchema } from './problem'
import type { RouteFacts } from './route-description'
import { alternatives, distinct, type TextField, textFields } from './text-fields'

/**
 * What API docs say of a route, before any dialect spells it.
 *
 * @example
 * const { query, json, operation }: RouteDocs = routeDocs(route, facts)
 */
export interface RouteDocs {
  /** Every path parameter, also those that no declaration names. */
  readonly path: readonly TextField[]
  readonly query: readonly TextField[]
  /** The query's keys that have no fixed name: those of a record, or of filters chosen per request. */
  readonly freeQuery: JSONSchema | undefined
  /** The body as JSON, unless it needs a file. */
  readonly json: JSONSchema | undefined
  /** The body as a form, if it has files or a field that is spelled for text. */
  readonly form: { readonly type: string; readonly fields: readonly TextField[] } | undefined
  /** What the route's `describe` calls gave, a later one over an earlier. */
  readonly operation: Operation
  /** The body of the 400 reply, if a declaration may give one. */
  readonly problem: JSONSchema | undefined
}

const CHOSEN: JSONSchema = { description: 'The fields are chosen for each request.' }

/**
 * Describes what a route's declarations take.
 *
 * @example
 * const docs = routeDocs(route, { pathKeys: ['id'], hasBody: true, target: 'draft-2020-12' })
 */
export function routeDocs(route: FoundRoute, facts: RouteFacts): RouteDocs {
  const statements = statementsOf(route)
  const { path, query, body } = inputsOf(statements, appSettingsOf(route), facts)
  const { pathKeys, target } = facts
  const inPath = fieldsOf(path, target)
  const hasFiles = holdsFile(schemaOf(body, target, true))
  const fields = fieldsOf(body, target)
  const isForm = hasFiles || fields.some(({ isJson, separator }) => isJson || separator)
  const type = hasFiles ? 'multipart/form-data' : 'application/x-www-form-urlencoded'
  const refuses = statements.some(({ isRaw, isDryRun }) => !isRaw && !isDryRun)
  return {
    path: pathKeys.map((name) => inPath.find((field) => field.name === name) ?? anyText(name)),
    query: fieldsOf(query, target),
    freeQuery: freeKeysOf(query, target),
    json: withoutFiles(schemaOf(body, target, false)),
    form: isForm ? { type, fields } : undefined,
    operation: Object.assign({}, ...statements.map(({ operation }) => operation)),
    problem: refuses ? problemSchema() : undefined,
  }
}

export function schemaOf(input: Input, target: string, text: boolean): JSONSchema | undefined {
  const dialect = { target, side: 'docs', closed: input.isClosed && !text, text } as const
  const allOf = input.roots.map((root) => describePart(root, dialect))
  const schema = allOf.length > 1 ? { allOf } : allOf[0]
  return input.isChosen ? { ...schema, ...CHOSEN } : schema
}

function describePart(plan: PartPlan, dialect: Dialect): JSONSchema {
  if (plan === 'unknown') return CHOSEN
  if (!isChoices(plan)) return describe(plan, dialect)
  const anyOf = [...plan.plans].map(([title, one]) => ({ ...describePart(one, dialect), title }))
  return { anyOf }
}

function fieldsOf(input: Input, target: string): TextField[] {
  const dialect = { target, side: 'docs', closed: false, text: true } as const
  const fieldsIn = (plan: PartPlan): TextField[] => {
    if (plan === 'unknown') return []
    if (isChoices(plan)) return alternatives([...plan.plans.values()].map(fieldsIn))
    return textFields(describe(plan, dialect), plan)
  }
  return distinct(input.roots.flatMap(fieldsIn))
}

function freeKeysOf(input: Input, target: string): JSONSchema | undefined {
  const plans = input.roots.flatMap(possiblePlans)
  if (input.isChosen || plans.includes('unknown')) return { type: 'object', ...CHOSEN }
  const dialect = { target, side: 'docs', closed: false, text: true } as const
  return plans.map((plan) => describePart(plan, dialect)).find(isRecord)
}

function isRecord(schema: JSONSchema | undefined): boolean {
  return schema?.type === 'object' && schema.properties === undefined
}

function anyText(name: string): TextField {
  return { name, schema: { type: 'string' }, isRequired: true, isJson: false }
}

/** Asks the JSON Schema, as a file may be one of a whole schema. */
export function holdsFile(schema: unknown): boolean {
  if (typeof schema !== 'object' || schema === null) return false
  return (schema as JSONSchema).format === 'binary' || Object.values(schema).some(holdsFile)
}

/** What JSON can send of a value. Nothing if the value needs a file, or holds only files. */
function withoutFiles(schema: JSONSchema | undefined): JSONSchema | undefined {
  if (schema === undefined || !holdsFile(schema)) return schema
  const { properties, items, required, anyOf } = schema
  if (Array.isArray(anyOf)) {
    const options = anyOf.flatMap((option) => withoutFiles(option) ?? [])
    return options.length > 0 ? { ...schema, anyOf: options } : undefined
  }
  if (isPlainObject(items)) {
    const item = withoutFiles(items)
    return item && { ...schema, items: item }
  }
  const kept = Object.entries(properties ?? {}).flatMap(([key, field]): [string, JSONSchema][] => {
    const rest = withoutFiles(field as JSONSchema)
    return rest ? [[key, rest]] : []
  })
  const needed: unknown[] = Array.isArray(required) ? required : []
  const isEnough = kept.length > 0 && needed.every((name) => kept.some(([key]) => key === name))
  return isEnough ? { ...schema, properties: fromEntries(kept) } : undefined
}
