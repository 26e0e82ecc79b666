import { describe } from '../../json-schema/describe'
import type { JSONSchema } from '../../plan/standard'
import type { RouteFacts } from '../route-docs'
import type { Operation } from '../statement'
import { appSettingsOf, type FoundRoute, statementsOf } from '../table/found-route'
import { holdsFile, withoutFiles } from './files'
import { type Input, inputsOf } from './inputs'
import { problemSchema } from './problem'
import { distinct, type TextField, textFields } from './text-fields'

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
  const free = query.roots.map((root) => schemaOf({ ...query, roots: [root] }, target, true))
  const hasFiles = holdsFile(schemaOf(body, target, true))
  const fields = fieldsOf(body, target)
  const isForm = hasFiles || fields.some(({ isJson, separator }) => isJson || separator)
  const type = hasFiles ? 'multipart/form-data' : 'application/x-www-form-urlencoded'
  const refuses = statements.some(({ isRaw, isDryRun }) => !isRaw && !isDryRun)
  return {
    path: pathKeys.map((name) => inPath.find((field) => field.name === name) ?? anyText(name)),
    query: fieldsOf(query, target),
    freeQuery: query.isChosen ? { type: 'object', ...CHOSEN } : free.find(isRecord),
    json: withoutFiles(schemaOf(body, target, false)),
    form: isForm ? { type, fields } : undefined,
    operation: Object.assign({}, ...statements.map(({ operation }) => operation)),
    problem: refuses ? problemSchema() : undefined,
  }
}

export function schemaOf(input: Input, target: string, text: boolean): JSONSchema | undefined {
  const dialect = { target, side: 'docs', closed: input.isClosed && !text, text } as const
  const allOf = input.roots.map((root) => describe(root, dialect))
  const schema = allOf.length > 1 ? { allOf } : allOf[0]
  return input.isChosen ? { ...schema, ...CHOSEN } : schema
}

function fieldsOf(input: Input, target: string): TextField[] {
  const dialect = { target, side: 'docs', closed: false, text: true } as const
  return distinct(input.roots.flatMap((root) => textFields(describe(root, dialect), root)))
}

function isRecord(schema: JSONSchema | undefined): boolean {
  return schema?.type === 'object' && schema.properties === undefined
}

function anyText(name: string): TextField {
  return { name, schema: { type: 'string' }, isRequired: true, isJson: false }
}
