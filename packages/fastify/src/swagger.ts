import type { RouteOptions } from 'fastify'
import type { AppConfig } from 'strong-parameters/adapter'
import { layer } from './layer'
import { forSwagger2, type Schema } from './swagger2'

interface ObjectSchema extends Schema {
  properties: Schema
  required?: string[]
}

interface Documented {
  schema?: Schema | undefined
  url: string
  route: RouteOptions
  openapiObject?: { openapi?: string }
}

type Transform = (route: Documented) => Pick<Documented, 'schema' | 'url'>

const BODILESS: readonly string[] = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE']

/** Shows a declared route to @fastify/swagger. A real `schema` would switch on Ajv's stripping. */
export function documentRoute(route: RouteOptions, configs: () => readonly AppConfig[]): void {
  const hooks = [route.preHandler].flat()
  const earlier = (route.config as { swaggerTransform?: Transform | false } | undefined)
    ?.swaggerTransform
  if (earlier === false || !hooks.some((hook) => layer.isDeclaration(hook))) return

  const swaggerTransform: Transform = (documented) => {
    const { url, openapiObject } = documented
    const { path, query, body, hasFiles } = layer.describe(hooks, configs(), {
      pathKeys: pathKeysOf(url),
      hasBody: [documented.route.method].flat().some((method) => !BODILESS.includes(method)),
      target: openapiObject?.openapi?.startsWith('3.1') ? 'draft-2020-12' : 'openapi-3.0',
    })
    const declared = {
      ...(path && { params: withAllKeys(path, pathKeysOf(url)) }),
      ...(query && { querystring: withBrackets(query) }),
      ...(body && { body: hasFiles ? withBrackets(body) : body }),
    }
    const schema = {
      ...(openapiObject ? declared : forSwagger2(declared, hasFiles)),
      ...(hasFiles && { consumes: ['multipart/form-data'] }),
      ...documented.schema,
    }
    return earlier ? earlier({ ...documented, schema }) : { schema, url }
  }
  route.config = { ...route.config, swaggerTransform } as NonNullable<RouteOptions['config']>
}

function pathKeysOf(url: string): string[] {
  // `::` is a literal colon, and a pattern in parentheses may hold colons of its own.
  const bare = url.replaceAll('::', '').replace(/\(\?:/g, '(')
  const named = [...bare.matchAll(/:(\w+)/g)].map(([, name]) => name as string)
  return url.endsWith('*') ? [...named, '*'] : named
}

/** OpenAPI needs every path parameter, also those that the declaration leaves out. */
function withAllKeys(schema: Schema, keys: readonly string[]): Schema {
  const declared = schema.properties as Schema
  const typeOf = (key: string): unknown =>
    Object.hasOwn(declared, key) ? declared[key] : { type: 'string' }
  return { ...schema, properties: Object.fromEntries(keys.map((key) => [key, typeOf(key)])) }
}

/** Lists a nested object's fields under the names that a query or a form gives them: `a[b]`. */
function withBrackets(schema: Schema, prefix?: string): ObjectSchema {
  const properties: Schema = {}
  const required: string[] = []
  for (const [key, field] of Object.entries(schema.properties as Record<string, Schema>)) {
    const name = prefix === undefined ? key : `${prefix}[${key}]`
    const inner = field.properties
      ? withBrackets(field, name)
      : { properties: { [name]: field }, required: [name] }
    Object.assign(properties, inner.properties)
    if ((schema as ObjectSchema).required?.includes(key)) required.push(...(inner.required ?? []))
  }
  return { type: 'object', properties, ...(required.length > 0 && { required }) }
}
