import { currentDefaults, type Overrides, override, type Settings } from './settings'

/**
 * An app's checked options, from `RequestLayer.configure`.
 *
 * @example
 * const config: AppConfig = layer.configure({ onUnpermitted: 'raise' })
 */
export interface AppConfig {
  readonly '~config': true
}

/** Options laid over whichever settings a request brings, worked out once for each. */
export class OptionsLayer implements AppConfig {
  declare readonly '~config': true
  readonly overrides: Overrides
  readonly #alone: Settings
  readonly #over = new WeakMap<Settings, Settings>()

  constructor(overrides: Overrides) {
    this.overrides = overrides
    this.#alone = override(currentDefaults(), overrides)
  }

  over(outer: Settings | undefined): Settings {
    if (outer === undefined) return this.#alone
    if (this.overrides.length === 0) return outer
    if (!this.#over.has(outer)) this.#over.set(outer, override(outer, this.overrides))
    return this.#over.get(outer) as Settings
  }
}

/** The settings under these apps, outermost first. */
export function settingsOf(configs: readonly AppConfig[]): Settings | undefined {
  return configs.reduce<Settings | undefined>(
    (outer, config) => (config as OptionsLayer).over(outer),
    undefined,
  )
}
