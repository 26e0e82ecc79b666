import { isPlainObject } from '../data/values'
import { describe } from '../filter/json-schema/describe'
import type { Dialect } from '../filter/json-schema/dialect'
import {
  isChoices,
  type Operation,
  type PartPlan,
  possiblePlans,
} from '../http/declaration/statement'
import { appSettingsOf, type FoundRoute, statementsOf } from '../routes/found-route'
import type { JSONSchema } from '../schema/standard'
import { holdsFile, withoutFiles } from './files'
import { type Input, inputsOf } from './inputs'
import { notesOn } from './notes'
import { problemSchema } from './problem'
import { requiresBody } from './required-body'
import type { RouteFacts } from './route-description'
import {
  alternatives,
  BRACKETS,
  distinct,
  inWords,
  REPEATS,
  type ReadField,
  type TextField,
  textFields,
} from './text-fields'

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
  /** Whether a request without a body is refused. */
  readonly isBodyRequired?: boolean
  /** The body as a form, if it has files or a field that is spelled for text. */
  readonly form: { readonly type: string; readonly fields: readonly TextField[] } | undefined
  /** Paragraphs of Markdown on the names that the route reads, but OpenAPI can't spell. */
  readonly notes?: readonly string[]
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
  const app = appSettingsOf(route)
  const { path, query, body } = inputsOf(statements, app, facts)
  const inPath = fieldsOf(path, facts)
  const inQuery = fieldsOf(query, facts)
  const asJson = schemaOf(body, facts, false)
  const hasFiles = holdsFile(schemaOf(body, facts, true))
  const inForm = fieldsOf(body, facts).map((field) => formField(field, hasFiles))
  const isForm = hasFiles || inForm.some(({ isJson, separator }) => isJson || separator)
  const type = hasFiles ? 'multipart/form-data' : 'application/x-www-form-urlencoded'
  // A function in `handleErrors` replies in a format of its own.
  const givesProblem = statements.some(
    ({ isRaw, isDryRun, options }) =>
      !isRaw && !isDryRun && typeof options.over(app).handleErrors !== 'function',
  )
  return {
    path: facts.pathKeys.map((name) => pathField(name, inPath)),
    query: offered(inQuery),
    freeQuery: freeKeysOf(query, inQuery),
    json: withoutFiles(asJson),
    isBodyRequired: requiresBody(body, asJson),
    form: isForm ? { type, fields: offered(inForm) } : undefined,
    notes: [...notesOn('query', inQuery), ...(isForm ? notesOn('form', inForm) : [])],
    operation: Object.assign({}, ...statements.map(({ operation }) => operation)),
    problem: givesProblem ? problemSchema() : undefined,
  }
}

export function schemaOf(input: Input, facts: RouteFacts, text: boolean): JSONSchema | undefined {
  const dialect = { ...dialectOf(facts), closed: input.isClosed && !text, text }
  const allOf = input.roots.map((root) => describePart(root, dialect))
  const schema = allOf.length > 1 ? { allOf } : allOf[0]
  return input.isChosen ? { ...schema, ...CHOSEN } : schema
}

function dialectOf({ target, components }: RouteFacts): Dialect {
  return { target, components, side: 'docs', closed: false, text: true }
}

function describePart(plan: PartPlan, dialect: Dialect): JSONSchema {
  if (plan === 'unknown') return CHOSEN
  if (!isChoices(plan)) return describe(plan, dialect)
  const anyOf = [...plan.plans].map(([title, one]) => ({ ...describePart(one, dialect), title }))
  return { anyOf }
}

function fieldsOf(input: Input, facts: RouteFacts): ReadField[] {
  const fieldsIn = (plan: PartPlan): ReadField[] => {
    if (plan === 'unknown') return []
    if (isChoices(plan)) return alternatives([...plan.plans.values()].map(fieldsIn))
    return textFields(describe(plan, dialectOf(facts)), plan)
  }
  return distinct(input.roots.flatMap(fieldsIn))
}

function offered(fields: readonly ReadField[]): TextField[] {
  return fields.flatMap(({ isOffered, ...field }) => (isOffered && field.name !== '' ? field : []))
}

function freeKeysOf(input: Input, fields: readonly ReadField[]): JSONSchema | undefined {
  const isChosen = input.isChosen || input.roots.flatMap(possiblePlans).includes('unknown')
  return isChosen ? { type: 'object', ...CHOSEN } : fields.find(({ name }) => name === '')?.schema
}

function formField(field: ReadField, isMultipart: boolean): ReadField {
  if (field.name === '') return inWords(field)
  if (!isMultipart || field.encoding === undefined || field.encoding === BRACKETS) return field
  // Each item is a part of its own, as clients escape a separator there, and no parser undoes that.
  const encoding = holdsFile(field.schema) ? undefined : REPEATS
  return { ...field, encoding, separator: undefined, style: undefined }
}

/** A client joins a list in a path with commas, and has no way to send a record there. */
function pathField(name: string, fields: readonly ReadField[]): TextField {
  const field = offered(fields).find((other) => other.name === name)
  if (field && (field.encoding === undefined || field.separator === ',')) return field
  const description = field?.separator && `A list, with "${field.separator}" between its items.`
  const item = description ? undefined : field?.schema.items
  const schema = { type: 'string', ...(description && { description }) }
  return { name, schema: isPlainObject(item) ? item : schema, isRequired: true, isJson: false }
}
