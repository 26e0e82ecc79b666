import { Program } from './compile/program'
import { ParamsError } from './errors/client-errors'
import type { Shape } from './infer/shape'
import { isPairs } from './input/platform'
import { readInput } from './input/read-input'
import { contentsOf } from './input/tagged'
import { isPlainObject } from './input/values'
import { toJSONSchema } from './json-schema/describe'
import { checkOptions } from './options/check'
import type { Options } from './options/options'
import { currentDefaults, type Overrides, override } from './options/settings'
import { declare } from './plan/declare'
import { type ObjectNode, ROOT } from './plan/nodes'
import type { JSONSchema, StandardProps, StandardResult } from './plan/standard'
import type { FilterItem } from './plan/syntax'
import { issuesOf } from './report/refusal'
import { rootScope, type Scope, scopeWith } from './report/scope'
import { report, settle } from './report/settle'

/**
 * A reusable declaration, made by `filter(…)`. It is a Standard Schema and a Standard JSON Schema.
 *
 * @example
 * const address: Filter<{ city?: string }> = filter({ city: String })
 * filter({ home: address, past: list(address) })
 */
export class Filter<out T = unknown> {
  /** What Hono, tRPC and other consumers of Standard Schema call. */
  readonly '~standard': StandardProps<T>
  readonly #program: Program<ObjectNode>
  readonly #overrides: Overrides
  readonly #scope: Scope
  #generated: ((input: unknown) => unknown) | undefined

  /** @internal */
  constructor(program: Program<ObjectNode>, overrides: Overrides = []) {
    this.#program = program
    this.#overrides = overrides
    this.#scope = rootScope(override(currentDefaults(), overrides))
    const { settings } = this.#scope
    if (settings.indifferentKeys) program.checkSpellings()
    this['~standard'] = {
      version: 1,
      vendor: 'strong-parameters',
      validate: (value) => this.#validate(value),
      jsonSchema: {
        input: ({ target }) => toJSONSchema(program.root, settings, target, 'input'),
        output: ({ target }) => toJSONSchema(program.root, settings, target, 'output'),
      },
    }
  }

  /** @internal */
  get [ROOT](): ObjectNode {
    return this.#program.root
  }

  /**
   * Filters a plain object, a `Params`, a `URLSearchParams` or a `FormData` into fresh plain data,
   * or throws a `ParamsError`.
   *
   * @example
   * filter('name').parse({ name: 'Ada', admin: true }) // { name: 'Ada' }
   */
  parse(input: unknown, options?: Options): T {
    const quick = options === undefined ? this.#generated?.(input) : undefined
    return (quick ?? this.#parse(input, options)) as T
  }

  /**
   * Like `parse`, but also waits for async schemas, and reads a `jsonField` from a file.
   *
   * @example
   * await filter(z.object({ name: z.string().refine(isFree) })).parseAsync(body)
   */
  async parseAsync(input: unknown, options?: Options): Promise<T> {
    const scope = this.#scopeFor(input, options)
    const data = this.#read(input, scope)
    const { value, findings } = await this.#program.checkAsync(data, scope, isParams(input))
    settle(findings, scope)
    return value as T
  }

  /**
   * A copy with these options. When filters nest, only the outermost call's options count.
   *
   * @example
   * const strict = filter('name').with({ onUnpermitted: 'raise' })
   */
  with(options: Options): Filter<T> {
    return new Filter(this.#program, [...this.#overrides, ...checkOptions(options)])
  }

  /**
   * Describes the JSON that this filter accepts, in draft 2020-12.
   *
   * @example
   * filter({ age: Number }).toJSONSchema().properties // { age: { type: 'number' } }
   */
  toJSONSchema(): JSONSchema {
    return this['~standard'].jsonSchema.input({ target: 'draft-2020-12' })
  }

  #parse(input: unknown, options: Options | undefined): unknown {
    const scope = this.#scopeFor(input, options)
    const result = this.#program.run(this.#read(input, scope), scope, isParams(input))
    this.#generated ??= this.#program.boundTo(this.#scope)
    return result
  }

  /** A `Params` brings its app's options and its place in the request. */
  #scopeFor(input: unknown, options: Options | undefined): Scope {
    const outer = contentsOf(input)?.scope
    if (outer === undefined) return scopeWith(options, this.#scope)
    if (this.#overrides.length === 0) return scopeWith(options, outer)
    return scopeWith(options, { ...outer, settings: override(outer.settings, this.#overrides) })
  }

  /** A whole schema may take any JSON, and gives its own verdict on it. */
  #read(input: unknown, { settings }: Scope): unknown {
    const isForSchema = (this.#program.root.kind as string) === 'schema' && !isReadable(input)
    return isForSchema ? input : readInput(input, settings)
  }

  #validate(input: unknown): StandardResult<T> {
    try {
      const scope = this.#scopeFor(input, undefined)
      const data = this.#read(input, scope)
      const { value, findings } = this.#program.check(data, scope, isParams(input))
      const refused = report(findings, scope)
      return refused === undefined ? { value: value as T } : { issues: issuesOf(refused) }
    } catch (error) {
      if (error instanceof ParamsError) return { issues: error.issues }
      throw error
    }
  }
}

function isParams(input: unknown): boolean {
  return contentsOf(input) !== undefined
}

function isReadable(input: unknown): boolean {
  return isPlainObject(input) || isParams(input) || isPairs(input)
}

/**
 * Declares filters once, for reuse. A malformed declaration throws `InvalidFilter` here.
 *
 * @example
 * const user = filter({ name: required(String), age: Number, tags: list(String) })
 * user.parse({ name: 'Ada', admin: true }) // { name: 'Ada' }
 */
export function filter<const Filters extends readonly FilterItem[]>(
  ...filters: Filters
): Filter<Shape<Filters>> {
  return new Filter(new Program(declare(filters, 'filter'), 'filter'))
}
