import { channel } from 'node:diagnostics_channel'
import { type Settings, unpermittedMode } from '../options/settings'
import { type Finding, toIssue } from './finding'
import { logLine } from './log-line'
import { refusal } from './refusal'
import type { Scope } from './scope'

const unpermitted = channel('strong-parameters:unpermitted')

export function hasSubscribers(): boolean {
  return unpermitted.hasSubscribers
}

export function settle(findings: readonly Finding[], scope: Scope): void {
  const mode = unpermittedMode(scope.settings)
  const dropped = findings.filter((found) => found.code === 'unpermitted')
  if (dropped.length > 0) announce(dropped, mode, scope)
  const refused =
    mode === 'raise' ? findings : findings.filter(({ code }) => code !== 'unpermitted')
  if (refused.length > 0) throw refusal(refused)
}

function announce(
  dropped: readonly Finding[],
  mode: Settings['onUnpermitted'],
  { settings, request }: Scope,
): void {
  const context = settings.context ?? request?.context() ?? {}
  if (unpermitted.hasSubscribers) unpermitted.publish({ issues: dropped.map(toIssue), context })
  if (typeof mode === 'function') mode(dropped.map(toIssue), context)
  if (mode === 'log') {
    const logger = settings.logger ?? request?.logger() ?? console
    logger.warn(logLine(dropped, context))
  }
}
