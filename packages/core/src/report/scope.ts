import type { Path } from '../errors'
import { checkOptions } from '../options/check'
import type { Context, Logger } from '../options/options'
import { DEFAULTS, override, type Settings } from '../options/settings'
import { worded } from './wording'

/** The three ways to apply filters. A route declaration is a `filter`. */
export type Mode = 'permit' | 'expect' | 'filter'

/** What the lower layers may ask of the request that their data came from. */
export interface RequestLink {
  /** The framework's own request, as the app's callbacks get it. */
  readonly request: unknown
  warn(line: string, settings: Settings): void
  logger(): Logger | undefined
  context(): Context
  /** Notes what a filter has made of the request's `parameters`: nothing, if it has refused them. */
  filtered(result: unknown, settings: Settings): void
  /** Notes that `parameters` has given the app data without filtering it. */
  revealed(data: unknown): void
  /** Notes that `require` or `fetch` returned something other than a `Params`. */
  handedOut(path: Path, value: unknown, siblings: () => string[]): void
}

/** What merging a request's sources found out about its root keys. */
export interface Origins {
  /** Keys that are never reported: those of the path. */
  readonly unreported: ReadonlySet<string>
  /** The keys of a form or a query that holds JSON. Any of them may be a piece of a value. */
  readonly besideJson: ReadonlySet<string>
  /** Keys whose value was not used, because an earlier source has the same key. */
  readonly hidden: readonly { readonly key: string; readonly cause: string }[]
  /** Makes the error for a body that no parser has read, if there is one. */
  readonly unreadBody: (() => Error) | undefined
}

/** The context of some data: its settings, its path from the root, and its request. */
export interface Scope {
  readonly settings: Settings
  readonly path: Path
  readonly request: RequestLink | undefined
  /** Set only at the root of a request's parameters. */
  readonly origins: Origins | undefined
}

const ROOT: Path = []

export function rootScope(settings: Settings, request?: RequestLink, origins?: Origins): Scope {
  return { settings, path: ROOT, request, origins }
}

const DEFAULT_SCOPE = rootScope(DEFAULTS)

export function scopeWith(options: unknown, base: Scope = DEFAULT_SCOPE): Scope {
  if (options === undefined) return base
  return { ...base, settings: override(base.settings, checkOptions(options)) }
}

/** Throws if the request has a body that no parser has read, as the parameters are incomplete. */
export function assertBodyRead(scope: Scope): void {
  const { origins } = scope
  if (origins?.unreadBody !== undefined) throw worded(origins.unreadBody(), scope)
}
