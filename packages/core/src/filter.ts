import type { Reader } from './compile/fast-path'
import { Program } from './compile/program'
import { ParamsError } from './errors/client-errors'
import type { Shape } from './infer/shape'
import { readInput } from './input/read-input'
import { contentsOf } from './input/tagged'
import { toJSONSchema } from './json-schema/describe'
import { checkOptions } from './options/check'
import type { Options } from './options/options'
import { currentDefaults, type Overrides, override } from './options/settings'
import { declare } from './plan/declare'
import { type ObjectNode, ROOT } from './plan/nodes'
import type { JSONSchema, StandardProps, StandardResult } from './plan/standard'
import type { FilterItem } from './plan/syntax'
import { rootScope, type Scope, scopeWith } from './report/scope'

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
  readonly #program: Program
  readonly #overrides: Overrides
  readonly #scope: Scope
  #reader: Reader | undefined

  /** @internal */
  constructor(program: Program, overrides: Overrides = []) {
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
    const quick = options === undefined ? this.#reader?.(input) : undefined
    return (quick ?? this.#parse(input, options)) as T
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
    const program = this.#program
    // A `Params` brings its app's options and its place in the request.
    const outer = contentsOf(input)?.scope
    const base = outer
      ? { ...outer, settings: override(outer.settings, this.#overrides) }
      : this.#scope
    const scope = scopeWith(options, base)
    const data = readInput(input, scope.settings)
    if (outer) return program.interpret(data, scope, true)
    if (scope !== this.#scope) return program.run(data, scope)
    // The fast path has given up on this input already, or was not there yet.
    const result = program.interpret(data, scope)
    this.#reader ??= program.readerWithin(scope)
    return result
  }

  #validate(value: unknown): StandardResult<T> {
    try {
      return { value: this.parse(value) }
    } catch (error) {
      if (error instanceof ParamsError) return { issues: error.issues }
      throw error
    }
  }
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
