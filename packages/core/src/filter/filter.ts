import { isPairs } from '../data/platform'
import { contentsOf } from '../data/tags'
import { isPlainObject } from '../data/values'
import { isClientError, ParamsError } from '../errors'
import { readInput } from '../form/parse-query'
import { checkOptions } from '../options/check'
import type { Options } from '../options/options'
import { currentDefaults, type Overrides, override } from '../options/settings'
import { issuesOf } from '../report/findings'
import { report } from '../report/report'
import { rootScope, type Scope, scopeWith } from '../report/scope'
import { withWording } from '../report/wording'
import type { JSONSchema, StandardProps, StandardResult } from '../schema/standard'
import { toJSONSchema } from './json-schema/describe'
import { omitFields, partialFields, pickFields } from './plan/derive'
import { type PlanNode, ROOT } from './plan/nodes'
import { Program } from './program'
import type { Omitted, Partly, Picked, RootKey } from './types/derived'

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
  /** For the types alone: it tells a `Filter` from another library's schema. */
  declare readonly '~filter': true
  readonly #program: Program<PlanNode>
  readonly #overrides: Overrides
  readonly #scope: Scope

  /** @internal */
  constructor(program: Program<PlanNode>, overrides: Overrides = []) {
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
  get [ROOT](): PlanNode {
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
    // Finding out what kind of input this is costs half as much as filtering a small object.
    // Generated code declines all but plain data by itself, so it is tried first.
    const isUsualCall = options === undefined && !this.#scope.settings.text
    const result = isUsualCall ? this.#program.attempt(input, this.#scope) : undefined
    if (result !== undefined) return result as T
    const scope = this.#scopeFor(input, options)
    return this.#program.run(this.#read(input, scope), scope, isParams(input)) as T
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
    return this.#program.runAsync(data, scope, isParams(input)) as Promise<T>
  }

  /**
   * Like `parse`, but gives the client's error where that would throw it. A programmer's error, such
   * as `InvalidFilter`, still throws.
   *
   * @example
   * const result = filter({ age: Number }).safeParse({ age: 'ten' })
   * if (!result.success) result.error.fieldErrors // { age: ['age must be a number, but got a string'] }
   */
  safeParse(
    input: unknown,
    options?: Options,
  ):
    | { success: true; data: T; error?: never }
    | { success: false; data?: never; error: ParamsError } {
    try {
      return { success: true, data: this.parse(input, options) }
    } catch (error) {
      return failure(error)
    }
  }

  /**
   * Like `safeParse`, but waits as `parseAsync` does.
   *
   * @example
   * const { data, error } = await signUp.safeParseAsync(await request.formData())
   */
  safeParseAsync(
    input: unknown,
    options?: Options,
  ): Promise<
    { success: true; data: T; error?: never } | { success: false; data?: never; error: ParamsError }
  > {
    return this.parseAsync(input, options).then((data) => ({ success: true, data }), failure)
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
   * A copy with only these root keys.
   *
   * @example
   * filter('name', 'email', 'role').pick('name', 'email')
   */
  pick<U, const Keys extends readonly RootKey<U>[]>(
    this: Filter<U>,
    ...keys: Keys
  ): Filter<Picked<U, Keys>> {
    return this.#withRoot(pickFields(this.#program.root, keys))
  }

  /**
   * A copy without these root keys.
   *
   * @example
   * filter('name', 'email', 'role').omit('role')
   */
  omit<U, const Keys extends readonly RootKey<U>[]>(
    this: Filter<U>,
    ...keys: Keys
  ): Filter<Omitted<U, Keys[number]>> {
    return this.#withRoot(omitFields(this.#program.root, keys))
  }

  /**
   * A copy in which an absent root key stays absent, with no default. A sent key obeys its rules.
   *
   * @example
   * filter({ name: required(String) }).partial().parse({}) // {}
   */
  partial<U>(this: Filter<U>): Filter<Partly<U>>
  partial(...args: unknown[]): Filter {
    return this.#withRoot(partialFields(this.#program.root, args))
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

  #withRoot<U>(root: PlanNode): Filter<U> {
    return new Filter(new Program(root, 'filter'), this.#overrides)
  }

  /** A `Params` as input brings its own options and path. This filter's options override them. */
  #scopeFor(input: unknown, options: Options | undefined): Scope {
    const outer = contentsOf(input)?.scope
    if (outer === undefined) return scopeWith(options, this.#scope)
    if (this.#overrides.length === 0) return scopeWith(options, outer)
    return scopeWith(options, { ...outer, settings: override(outer.settings, this.#overrides) })
  }

  /** A whole schema may accept any JSON, so it also gets the input that is no object. */
  #read(input: unknown, scope: Scope): unknown {
    const isForSchema = this.#program.root.kind === 'schema' && !isReadable(input)
    return isForSchema ? input : withWording(scope, () => readInput(input, scope.settings))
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

function failure(error: unknown): { success: false; error: ParamsError } {
  if (isClientError(error)) return { success: false, error }
  throw error
}

function isParams(input: unknown): boolean {
  return contentsOf(input) !== undefined
}

function isReadable(input: unknown): boolean {
  return isPlainObject(input) || isParams(input) || isPairs(input)
}
