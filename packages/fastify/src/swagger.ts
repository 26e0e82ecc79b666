import type { FastifyInstance, RouteOptions } from 'fastify'
import { objectOf, type RouteDocs, routeDocs, type TextField } from 'strong-parameters/adapter'
import { asFound } from './find-routes'
import { layer } from './layer'
import { withOperation } from './swagger-operation'
import { forSwagger2, type Schema } from './swagger2'

interface Documented {
  schema?: Schema | undefined
  url: string
  route: RouteOptions
  openapiObject?: { openapi?: string }
}

type Transform = (route: Documented) => Pick<Documented, 'schema' | 'url'>

const BODILESS: readonly string[] = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE']

const MULTIPART = 'multipart/form-data'

/** Shows a declared route to @fastify/swagger. A real `schema` would switch on Ajv's stripping. */
export function documentRoute(
  route: RouteOptions,
  context: FastifyInstance,
  steps: readonly object[],
): void {
  const earlier = (route.config as { swaggerTransform?: Transform | false } | undefined)
    ?.swaggerTransform
  const declarations = steps.filter((step) => layer.isDeclaration(step))
  if (earlier === false || declarations.length === 0) return
  // Such a route shows one kind of body, and leaves its replies to its `schema`.
  const isMergedOnly = declarations.every((declaration) => 'filter' in declaration)

  const swaggerTransform: Transform = (documented) => {
    const { url, openapiObject } = documented
    const methods = [documented.route.method].flat()
    const docs = routeDocs(asFound(context, { methods, url, steps }), {
      pathKeys: pathKeysOf(url),
      hasBody: methods.some((method) => !BODILESS.includes(method)),
      target: openapiObject?.openapi?.startsWith('3.1') ? 'draft-2020-12' : 'openapi-3.0',
    })
    const isOpenApi = openapiObject !== undefined
    // Neither Swagger 2 nor Fastify 4's @fastify/swagger has a schema for each content type.
    const hasBodies = isOpenApi && !isMergedOnly && !context.version.startsWith('4.')
    const shown = {
      ...(hasBodies ? docs : withOneBody(docs)),
      ...(isMergedOnly && { problem: undefined }),
    }
    const inputs = isOpenApi ? forOpenApi(shown) : forSwagger2(shown)
    const schema = { ...withOperation(inputs, shown, isOpenApi), ...documented.schema }
    return earlier ? earlier({ ...documented, schema }) : { schema, url }
  }
  route.config = { ...route.config, swaggerTransform } as NonNullable<RouteOptions['config']>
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
  // @fastify/swagger writes no `encoding`, and without one only an object is sent as JSON.
  const asText = (field: TextField): TextField =>
    field.isJson && field.schema.type !== 'object'
      ? { ...field, schema: { type: 'string', description: 'JSON' } }
      : field
  const asForm = form && { schema: objectOf(form.fields.map(asText)) }
  const both = {
    content: { 'application/json': { schema: json }, ...(form && { [form.type]: asForm }) },
  }
  return {
    ...(path.length > 0 && { params: objectOf(path) }),
    ...(query.length > 0 && {
      querystring: { ...objectOf(query.map(asContent)), ...styleOf(query) },
    }),
    ...(json && { body: form ? both : json }),
    ...(form && !json && { body: asForm?.schema, consumes: [form.type] }),
  }
}

/**
 * @fastify/swagger gives all of a query's parameters one style. Where they don't agree, lists keep
 * the default of repeats, which a separated list takes too.
 */
function styleOf(query: readonly TextField[]): Schema | undefined {
  const isBranch = ({ schema }: TextField): boolean =>
    schema.type === 'array' || schema.type === 'object'
  const style = query.find((field) => field.style)?.style
  const agrees = (field: TextField): boolean =>
    !field.isJson && (field.style === style || (style === 'form' && !isBranch(field)))
  return style !== undefined && query.every(agrees) ? { style, explode: false } : undefined
}

function pathKeysOf(url: string): string[] {
  // `::` is a literal colon, and a pattern in parentheses may hold colons of its own.
  const bare = url.replaceAll('::', '').replace(/\(\?:/g, '(')
  const named = [...bare.matchAll(/:(\w+)/g)].map(([, name]) => name as string)
  return url.endsWith('*') ? [...named, '*'] : named
}
