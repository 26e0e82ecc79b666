import type { Issue } from '../errors'
import type { Context } from '../options/options'
import { type Settings, unpermittedMode } from '../options/settings'
import { type Checked, type Finding, type Findings, MOST_ISSUES, refusal } from './findings'
import { catchRejection, logLine, warn } from './log'
import type { Scope } from './scope'
import { worded } from './wording'

const CHANNEL = 'strong-parameters:unpermitted'

const channel = openChannel()

/** Node's diagnostics channel. Browsers and edge runtimes have none, and so no subscribers. */
function openChannel(): import('node:diagnostics_channel').Channel | undefined {
  try {
    // Bundlers tolerate a missing module inside `try`. Some refuse the `node:` prefix even there.
    // biome-ignore lint/style/useNodejsImportProtocol: see above
    return require('diagnostics_channel').channel(CHANNEL)
  } catch {
    // A bundle in ES module format has no `require`, even on Node.
    return globalThis.process?.getBuiltinModule?.('node:diagnostics_channel').channel(CHANNEL)
  }
}

export function hasSubscribers(): boolean {
  return channel?.hasSubscribers === true
}

/**
 * Publishes `{ issues, context }` to the diagnostics channel. The issues are made only if needed.
 */
export function publishUnpermitted(issues: () => readonly Issue[], context: Context): void {
  if (channel?.hasSubscribers) channel.publish({ issues: issues(), context })
}

/** How many dropped keys will be reported by name. The rest need only be counted. */
export function dropsWanted(settings: Settings): number {
  const mode = unpermittedMode(settings)
  if (typeof mode === 'function' || hasSubscribers()) return Infinity
  return mode === 'ignore' ? 0 : MOST_ISSUES
}

/** Ends a call of a filter: reports, and gives the result or throws. */
export function conclude({ value, findings }: Checked, scope: Scope): unknown {
  let result: unknown
  try {
    reportOrThrow(findings, scope)
    result = value
  } finally {
    scope.request?.filtered(result, scope.settings)
  }
  return result
}

/** Reports the dropped keys, and throws if the findings refuse the input. */
export function reportOrThrow(findings: Findings, scope: Scope): void {
  const refused = report(findings, scope)
  if (refused !== undefined) throw worded(refusal(refused, findings.dropped), scope)
}

/** Reports the dropped keys, and gives the findings that refuse the input, if any do. */
export function report(findings: Findings, scope: Scope): readonly Finding[] | undefined {
  const { kept } = findings
  if (kept.length === 0) return undefined
  if (findings.dropped === 0) return kept
  const mode = unpermittedMode(scope.settings)
  try {
    announce(findings, mode, scope)
  } catch (thrown) {
    // Frameworks take `undefined` or `'route'` for no error, and would go on with the raw data.
    if (Object(thrown) === thrown) throw thrown
    throw new Error('The onUnpermitted callback or the logger threw a value that is no Error', {
      cause: thrown,
    })
  }
  if (mode === 'raise') return kept
  return findings.errors > 0 ? kept.filter(({ code }) => code !== 'unpermitted') : undefined
}

function announce(findings: Findings, mode: Settings['onUnpermitted'], scope: Scope): void {
  const context = scope.settings.context ?? scope.request?.context() ?? {}
  publishUnpermitted(() => findings.drops(), context)
  if (typeof mode === 'function') catchRejection(mode(findings.drops(), context), scope)
  else if (mode === 'log') warn(logLine(findings, context), scope)
}
