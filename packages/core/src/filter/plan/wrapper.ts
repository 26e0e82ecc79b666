export type WrapperKind =
  | 'list'
  | 'record'
  | 'required'
  | 'nullable'
  | 'optional'
  | 'Integer'
  | 'oneOf'
  | 'withDefault'
  | 'either'
  | 'pipe'
  | 'jsonField'

/**
 * What `list`, `required`, `oneOf` and the other wrappers return. An `Inner` of `undefined` means
 * any scalar.
 *
 * @example
 * const ids: Wrapper<'list', NumberConstructor> = list(Number)
 */
export class Wrapper<Kind extends WrapperKind = WrapperKind, Inner = unknown> {
  // For the types alone.
  declare protected readonly kind: Kind
  declare protected readonly inner: Inner
  /**
   * The arguments as given. They are checked by the declaration that uses them, which knows the
   * path.
   * @internal
   */
  readonly call: readonly [kind: WrapperKind, ...args: unknown[]]

  /** @internal */
  constructor(kind: Kind, args: readonly unknown[]) {
    this.call = [kind, ...args]
  }
}
