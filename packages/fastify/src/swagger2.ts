import { objectOf, type RouteDocs, type TextField } from 'strong-parameters/adapter'

export type Schema = Record<string, unknown>

const LIST_FORMATS: ReadonlyMap<string | undefined, string> = new Map([
  [',', 'csv'],
  [' ', 'ssv'],
  ['\t', 'tsv'],
  ['|', 'pipes'],
])

/** Turns a route's OpenAPI 3.0 schemas into the smaller language of Swagger 2. */
export function forSwagger2({ path, query, json, form }: RouteDocs): Schema {
  return {
    ...(path.length > 0 && { params: asParameters(path) }),
    ...(query.length > 0 && { querystring: asParameters(query) }),
    ...(json && { body: asModel(json) }),
    ...(form && { body: asParameters(form.fields), consumes: [form.type] }),
  }
}

/** Swagger 2 has no style for a record, so those are left to the notes. */
export function withoutRecords(docs: RouteDocs): RouteDocs {
  const { query, form, notes = [] } = docs
  const isRecord = ({ encoding }: TextField): boolean => encoding?.style === 'deepObject'
  const others = (fields: readonly TextField[]): TextField[] =>
    fields.filter((field) => !isRecord(field))
  const noteOn = (part: string, fields: readonly TextField[] = []): string[] =>
    fields.filter(isRecord).map(({ name }) => `The ${part} also takes \`${name}[<key>]\`.`)
  return {
    ...docs,
    query: others(query),
    form: form && { ...form, fields: others(form.fields) },
    notes: [...notes, ...noteOn('query', query), ...noteOn('form', form?.fields)],
  }
}

function asParameters(fields: readonly TextField[]): Schema {
  return objectOf(
    fields.map((field) => {
      const collectionFormat = LIST_FORMATS.get(field.separator)
      const schema = field.isJson
        ? { type: 'string', description: 'JSON' }
        : { ...asParameter(field.schema), ...(collectionFormat && { collectionFormat }) }
      return { ...field, schema }
    }),
  )
}

/** Swagger 2 has no alternatives, so a value that has them is left open. */
export function asModel({
  nullable,
  anyOf: _any,
  oneOf: _one,
  not: _not,
  ...schema
}: Schema): Schema {
  if (schema.properties) schema.properties = mapValues(schema.properties, asModel)
  for (const key of ['items', 'additionalProperties']) {
    if (typeof schema[key] === 'object') schema[key] = asModel(schema[key] as Schema)
  }
  return nullable ? { ...schema, 'x-nullable': true } : schema
}

/** A parameter needs one type, which can't be an object, and its lists are `a,b` unless it says. */
function asParameter(schema: Schema): Schema {
  const [first] = [schema.anyOf ?? schema.oneOf ?? schema.allOf ?? []].flat()
  if (schema.type === undefined && first) return asParameter(first as Schema)
  if (schema.format === 'binary') return { type: 'file' }
  if (schema.type === undefined || schema.type === 'object') return { type: 'string' }
  if (schema.type !== 'array') return asModel(schema)
  const items = asParameter({ ...(schema.items as Schema) })
  return items.type === 'file' ? items : { ...asModel(schema), items, collectionFormat: 'multi' }
}

function mapValues(schemas: unknown, map: (schema: Schema, key: string) => Schema): Schema {
  const entries = Object.entries(schemas as Record<string, Schema>)
  return Object.fromEntries(entries.map(([key, schema]) => [key, map(schema, key)]))
}
