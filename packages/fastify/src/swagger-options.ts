import type { FastifyInstance, RouteOptions } from 'fastify'
import { type TextField, withDistinctPaths } from 'strong-parameters/adapter'
import type { Schema } from './swagger2'

// @fastify/swagger runs either a route's `swaggerTransform` or the app's `transform`, never both:
// https://github.com/fastify/fastify-swagger/pull/752. Nor can a route's schema give it a form's
// `encoding`, or a style for each parameter. So declarations are shown through the plugin's own
// options `transform` and `transformObject`, which are extended when the app registers it.

export const SWAGGER = '@fastify/swagger'

/** The key of a route's `Describe` in its `config`. */
export const DESCRIBE = Symbol.for('strong-parameters.describe')

/** The key of a route's `Spellings` in its schema, from where it is copied to the operation. */
export const SPELLINGS = 'x-strong-parameters'

const EXTENDED = Symbol.for('strong-parameters.extends-swagger')

export interface Documented {
  schema?: Schema | undefined
  url: string
  route: RouteOptions
  openapiObject?: OpenApi
  swaggerObject?: OpenApi
}

export type Transform = (route: Documented) => Partial<Pick<Documented, 'schema' | 'url'>>

/** Adds a route's declarations to what `transform` makes of its own schema. */
export type Describe = (
  route: Documented,
  transform: Transform | undefined,
) => ReturnType<Transform>

/** The lists and records of an operation. */
export interface Spellings {
  readonly query: readonly TextField[]
  readonly form: { readonly type: string; readonly fields: readonly TextField[] } | undefined
}

interface OpenApi {
  openapi?: string
  components?: { schemas?: Schema }
  paths: Record<string, Record<string, Operation>>
}

interface Operation {
  [SPELLINGS]?: Spellings
  parameters?: { name?: string; in?: string }[]
  requestBody?: { content?: Record<string, object> }
}

interface Options {
  transform?: Transform
  transformObject?: (document: Pick<Documented, 'openapiObject' | 'swaggerObject'>) => unknown
}

type Plugin = (app: FastifyInstance, options: Options, done: unknown) => unknown

/** From now on, extends the options of @fastify/swagger if the app registers it. */
export function watchForSwagger(app: FastifyInstance): void {
  if (app.hasPlugin(SWAGGER)) return
  const register = app.register as (plugin: unknown, options: unknown) => unknown
  const watching = function (this: FastifyInstance, plugin: unknown, options: unknown): unknown {
    // `register` also takes a module, and the promise of `import()`.
    const given = plugin instanceof Promise ? plugin.then(extendIfSwagger) : extendIfSwagger(plugin)
    return register.call(this, given, options)
  }
  Object.assign(app, { register: watching })
}

/** False if @fastify/swagger came before `strongParams`, or has not been registered. */
export function isSwaggerExtended(context: FastifyInstance): boolean {
  return EXTENDED in context
}

function extendIfSwagger(given: unknown): unknown {
  const plugin = Object(given).default ?? given
  if (Object(plugin)[Symbol.for('plugin-meta')]?.name !== SWAGGER) return given
  const extended: Plugin = (app, options, done) =>
    plugin(Object.assign(app, { [EXTENDED]: true }), extend(options), done)
  return Object.assign(extended, plugin, { default: extended })
}

function extend(options: Options): Options {
  const { transform, transformObject } = options
  return {
    ...options,
    transform(documented) {
      const describe = (documented.route.config as { [DESCRIBE]?: Describe } | undefined)?.[
        DESCRIBE
      ]
      return describe ? describe(documented, transform) : (transform?.(documented) ?? {})
    },
    transformObject(document) {
      const made = (document.openapiObject ?? document.swaggerObject) as OpenApi
      const operations = Object.values(made.paths).flatMap((item) => Object.values(item))
      for (const operation of operations) addSpellings(operation)
      const text = { type: 'string' }
      made.paths = withDistinctPaths(made.paths, document.openapiObject ? { schema: text } : text)
      return transformObject ? transformObject(document) : made
    },
  }
}

function addSpellings(operation: Operation): void {
  const spellings = operation[SPELLINGS]
  if (spellings === undefined) return
  delete operation[SPELLINGS]
  const { query, form } = spellings
  for (const parameter of operation.parameters ?? []) {
    const field = query.find(({ name }) => parameter.in === 'query' && parameter.name === name)
    Object.assign(parameter, field?.encoding)
  }
  const content = operation.requestBody?.content
  if (form && content?.[form.type]) {
    const encodings = form.fields.map(({ name, encoding }) => [name, { ...encoding }])
    content[form.type] = { ...content[form.type], encoding: Object.fromEntries(encodings) }
  }
}
