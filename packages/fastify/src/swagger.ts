import type { FastifyInstance, RouteOptions } from 'fastify'
import { objectOf, type RouteDocs, routeDocs, type TextField } from 'strong-parameters/adapter'
import { asFound } from './find-routes'
import { layer } from './layer'
import { withOperation } from './swagger-operation'
import {
  DESCRIBE,
  type Describe,
  type Documented,
  isSwaggerExtended,
  SPELLINGS,
  type Spellings,
  SWAGGER,
  type Transform,
} from './swagger-options'
import { forSwagger2, type Schema, withoutRecords } from './swagger2'

const BODILESS: readonly string[] = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE']

const MULTIPART = 'multipart/form-data'

/** Shows a declared route to @fastify/swagger. A real `schema` would switch on Ajv's stripping. */
export function documentRoute(
  route: RouteOptions,
  context: FastifyInstance,
  steps: readonly object[],
): void {
  const own = (route.config as { swaggerTransform?: Transform | false } | undefined)
    ?.swaggerTransform
  const declarations = steps.filter((step) => layer.isDeclaration(step))
  if (own === false || declarations.length === 0) return
  // Such a route shows one kind of body, and leaves its replies to its `schema`.
  const isMergedOnly = declarations.every((declaration) => 'filter' in declaration)
  const isExtended = isSwaggerExtended(context)
  const needsTransform = holdsLibrarySchema(route.schema)

  const describe: Describe = (documented, transform) => {
    const docs = docsOf(documented, context, steps, isMergedOnly)
    const isOpenApi = documented.openapiObject !== undefined
    const inputs = isOpenApi ? forOpenApi(docs) : forSwagger2(docs)
    // A declaration stands in for a schema, so a transform may count on getting one.
    const transformed = transform?.({ ...documented, schema: documented.schema ?? {} })
    const { schema: given = documented.schema, url } = transformed ?? documented
    const schema = withNotes({ ...withOperation(inputs, docs, isOpenApi), ...defined(given) }, docs)
    const spellings = isOpenApi ? spellingsOf(docs, given) : undefined
    if (spellings && isExtended) schema[SPELLINGS] = spellings
    // Nothing shows whether the app has a `transform`, whose place ours has taken.
    if (!isExtended && (spellings || !own)) warnOfOrder(context)
    return { schema, url: url ?? documented.url }
  }
  // A transform for a library's schemas would refuse our JSON Schema, so it runs first.
  const swaggerTransform: Transform = (documented) =>
    own && !needsTransform
      ? own({ ...documented, ...describe(documented, undefined) })
      : describe(documented, own)

  // Ours would take the place of the app's `transform`, which this route can't do without.
  if (!own && !isExtended && needsTransform) warnOfOrder(context)
  else {
    const added = own || !isExtended ? { swaggerTransform } : { [DESCRIBE]: describe }
    route.config = { ...route.config, ...added } as NonNullable<RouteOptions['config']>
  }
}

function docsOf(
  { route, url, openapiObject }: Documented,
  context: FastifyInstance,
  steps: readonly object[],
  isMergedOnly: boolean,
): RouteDocs {
  const methods = [route.method].flat()
  const docs = routeDocs(asFound(context, { methods, url, steps }), {
    pathKeys: pathKeysOf(url),
    hasBody: methods.some((method) => !BODILESS.includes(method)),
    target: openapiObject?.openapi?.startsWith('3.1') ? 'draft-2020-12' : 'openapi-3.0',
    components: openapiObject?.components?.schemas,
  })
  // Neither Swagger 2 nor Fastify 4's @fastify/swagger has a schema for each content type.
  const hasBodies = openapiObject && !isMergedOnly && !context.version.startsWith('4.')
  const shown = {
    ...(hasBodies ? docs : withOneBody(docs)),
    ...(isMergedOnly && { problem: undefined }),
  }
  return openapiObject ? shown : withoutRecords(shown)
}

/** Whether a route's schema has one of Zod or its like in it, which only a transform can show. */
function holdsLibrarySchema(value: unknown, depth = 5): boolean {
  if (Object(value) !== value) return false
  const held = Object.values(value as object)
  if ('~standard' in (value as object)) {
    // The JSON Schema that Zod writes is a Standard Schema too.
    const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(value)) === null
    return !isPlain || held.some((member) => typeof member === 'function')
  }
  // The deepest place for a schema is `response[status].content[type].schema`.
  return depth > 0 && held.some((member) => holdsLibrarySchema(member, depth - 1))
}

/** A transform may name each part of a schema, even one that the route lacks. */
function defined(schema: Schema = {}): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined))
}

function withNotes(schema: Schema, { notes = [] }: RouteDocs): Schema {
  const description = [schema.description ?? [], notes].flat().join('\n\n')
  return notes.length > 0 ? { ...schema, description } : schema
}

/** What @fastify/swagger would not spell by itself, in the parts that the route's schema lacks. */
function spellingsOf({ query, form }: RouteDocs, own: Schema = {}): Spellings | undefined {
  const isSpecial = ({ encoding }: TextField): boolean =>
    encoding !== undefined && (encoding.style !== 'form' || !encoding.explode)
  const inQuery = own.querystring || styleOf(query) ? [] : query.filter(isSpecial)
  const fields = own.body || !form ? [] : form.fields.filter(({ encoding }) => encoding)
  const inForm = form && fields.length > 0 ? { type: form.type, fields } : undefined
  return inQuery.length > 0 || inForm ? { query: inQuery, form: inForm } : undefined
}

let hasWarned = false

function warnOfOrder(context: FastifyInstance): void {
  if (hasWarned || !context.hasPlugin(SWAGGER)) return
  hasWarned = true
  process.emitWarning(
    `strong-parameters: ${SWAGGER} was registered before strongParams, so a route with a ` +
      'declaration goes without its transform, or is not shown in full. Await strongParams first.',
  )
}

/** Only a form can carry a file, and JSON carries all else. */
function withOneBody(docs: RouteDocs): RouteDocs {
  return docs.form?.type === MULTIPART ? { ...docs, json: undefined } : { ...docs, form: undefined }
}

function forOpenApi({ path, query, json, form }: RouteDocs): Schema {
  const asContent = (field: TextField): TextField =>
    field.isJson
      ? { ...field, schema: { ...field.schema, 'x-consume': 'application/json' } }
      : field
  // Without a `contentType` in a form's `encoding`, only an object is sent as JSON.
  const inForm = (field: TextField): TextField =>
    field.schema.type === 'object' ? field : asText(field)
  const asForm = form && { schema: objectOf(form.fields.map(inForm)) }
  const both = {
    content: { 'application/json': { schema: json }, ...(form && { [form.type]: asForm }) },
  }
  return {
    ...(path.length > 0 && { params: objectOf(path.map(asText)) }),
    ...(query.length > 0 && {
      querystring: { ...objectOf(query.map(asContent)), ...styleOf(query) },
    }),
    ...(json && { body: form ? both : json }),
    ...(form && !json && { body: asForm?.schema, consumes: [form.type] }),
  }
}

function asText(field: TextField): TextField {
  return field.isJson ? { ...field, schema: { type: 'string', description: 'JSON' } } : field
}

/** @fastify/swagger gives all of a query's parameters one style, which serves if they agree. */
function styleOf(query: readonly TextField[]): Schema | undefined {
  const style = query.find((field) => field.style)?.style
  const agrees = (field: TextField): boolean =>
    !field.isJson && (field.style === style || (style === 'form' && !field.encoding))
  return style !== undefined && query.every(agrees) ? { style, explode: false } : undefined
}

function pathKeysOf(url: string): string[] {
  // `::` is a literal colon, and a pattern in parentheses may hold colons of its own.
  const bare = url.replaceAll('::', '').replace(/\(\?:/g, '(')
  const named = [...bare.matchAll(/:(\w+)/g)].map(([, name]) => name as string)
  return url.endsWith('*') ? [...named, '*'] : named
}
