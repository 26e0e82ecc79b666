import type {
  Context,
  ErrorHandler,
  Logger,
  Options,
  Source,
  UndeclaredMode,
  Wrapping,
} from './options'

export interface Limits {
  readonly depth: number
  readonly pairs: number
}

/** Options with every default filled in. */
export interface Settings {
  /** `undefined` until something has to ask `NODE_ENV`, which is slow to read. */
  readonly onUnpermitted: Options['onUnpermitted']
  readonly alwaysPermitted: readonly (string | RegExp)[]
  readonly permitAll: boolean
  readonly text: boolean
  readonly logger: Logger | undefined
  readonly context: Context | undefined
  readonly message: Options['message']
  readonly indifferentKeys: boolean
  readonly multiparameterKeys: boolean
  readonly allowDots: boolean
  readonly limits: Limits
  readonly sources: readonly Source[]
  readonly wrap: string | Wrapping | false
  readonly removeUploads: boolean
  readonly handleErrors: boolean | ErrorHandler
  readonly parserErrors: boolean
  readonly onUndeclaredRoute: { readonly body: UndeclaredMode; readonly query: UndeclaredMode }
}

/** The settings that decide how the names of a query or a form nest. */
export type Nesting = Pick<Settings, 'allowDots' | 'limits'>

/** Checked options, as name and value in the order to apply them. */
export type Overrides = readonly (readonly [keyof Settings, unknown])[]

export const DEFAULTS: Settings = {
  onUnpermitted: undefined,
  alwaysPermitted: ['_csrf', '_method'],
  permitAll: false,
  text: false,
  logger: undefined,
  context: undefined,
  message: undefined,
  indifferentKeys: false,
  multiparameterKeys: false,
  allowDots: false,
  limits: { depth: 100, pairs: 10_000 },
  sources: ['path', 'body', 'query'],
  wrap: false,
  removeUploads: false,
  handleErrors: true,
  parserErrors: false,
  onUndeclaredRoute: { body: 'ignore', query: 'ignore' },
}

export function override(base: Settings, overrides: Overrides): Settings {
  if (overrides.length === 0) return base
  const settings: Record<keyof Settings, unknown> = { ...base }
  for (const [name, value] of overrides) {
    const isMerged = name === 'limits' || name === 'onUndeclaredRoute'
    settings[name] = isMerged ? { ...(settings[name] as object), ...(value as object) } : value
  }
  return settings as Settings
}

export function unpermittedMode(settings: Settings): NonNullable<Settings['onUnpermitted']> {
  return settings.onUnpermitted ?? (isProduction() ? 'ignore' : 'log')
}

function isProduction(): boolean {
  // A browser has no `process`. Asking `typeof` first would hide the value that a bundler puts here.
  try {
    return process.env.NODE_ENV === 'production'
  } catch {
    return false
  }
}

/** The defaults with `NODE_ENV` read once, for declarations that will serve many calls. */
export function currentDefaults(): Settings {
  return { ...DEFAULTS, onUnpermitted: unpermittedMode(DEFAULTS) }
}

export function isAlwaysPermitted(key: string, settings: Settings): boolean {
  return settings.alwaysPermitted.some((entry) =>
    typeof entry === 'string' ? entry === key : entry.test(key),
  )
}
