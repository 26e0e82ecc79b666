import { channel } from 'node:diagnostics_channel'
import type { Issue } from '../../errors'
import { ParamsError } from '../../errors'
import { formatPath } from '../../format'
import type { Context } from '../../options/options'
import type { Settings } from '../../options/settings'
import { Findings, listOf, summaryOf, toIssue } from '../../report/findings'
import { catchRejection, withContext } from '../../report/log'
import { rootScope, type Scope } from '../../report/scope'
import type { Exchange } from '../exchange'
import { describeError, warnSafely } from './failures'
import type { PartPlan } from './part-plan'
import { type CheckedPart, checkPart, findingsOf } from './run'

const unpermitted = channel('strong-parameters:unpermitted')

const MOST_LOGGED = 20

/** Tells what a declaration would drop or refuse. Nothing in it can fail the request. */
export function dryRun<Request>(
  exchange: Exchange<Request>,
  request: Request,
  plans: readonly PartPlan[],
  settings: Settings,
): void | Promise<void> {
  const scope = rootScope(settings, exchange)
  // Under `'ignore'`, a walk wouldn't keep the keys that it drops.
  const watching: Settings =
    typeof settings.onUnpermitted === 'function' ? settings : { ...settings, onUnpermitted: 'log' }
  const refusals: ParamsError[] = []
  const fail = (error: unknown): undefined => {
    if (error instanceof ParamsError) refusals.push(error)
    else log(`Dry run would fail with ${describeError(error)}`, scope)
  }
  const parts = plans.map((plan) => {
    try {
      const part = checkPart(exchange, request, plan, watching)
      return part instanceof Promise ? part.catch(fail) : part
    } catch (error) {
      return fail(error)
    }
  })
  const finish = (checked: readonly (CheckedPart | undefined)[]): void =>
    tell(
      findingsOf(checked.filter((part) => part !== undefined)) ?? new Findings(),
      refusals,
      scope,
    )
  if (parts.some((part) => part instanceof Promise)) return Promise.all(parts).then(finish)
  finish(parts as (CheckedPart | undefined)[])
}

function tell(findings: Findings, refusals: readonly ParamsError[], scope: Scope): void {
  if (findings.isEmpty && refusals.length === 0) return
  const { onUnpermitted } = scope.settings
  const context = Object.defineProperties(
    { dryRun: true },
    Object.getOwnPropertyDescriptors(contextOf(scope)),
  )
  const issues = (): Issue[] => [
    ...refusals.flatMap((refusal) => refusal.issues),
    ...findings.kept.filter(({ code }) => code !== 'unpermitted').map(toIssue),
    ...findings.drops(),
  ]
  if (unpermitted.hasSubscribers) unpermitted.publish({ issues: issues(), context })
  if (typeof onUnpermitted !== 'function') {
    log(summary(findings, refusals, onUnpermitted === 'raise'), scope)
    return
  }
  try {
    catchRejection(onUnpermitted(issues(), context), scope)
  } catch (error) {
    log(`Dry run would fail with ${describeError(error)}`, scope)
  }
}

/** Without a schema's own messages, which may quote values. */
function summary(findings: Findings, refusals: readonly ParamsError[], raises: boolean): string {
  const causes = refusals.map(({ message }) => message)
  const dropped: string[] = []
  for (const found of findings.kept) {
    if (raises || found.code !== 'unpermitted') causes.push(summaryOf(found))
    else dropped.push(`"${formatPath(found.path, found.source)}" in the ${found.source}`)
  }
  const refused = refusals.length + findings.errors + (raises ? findings.dropped : 0)
  const clauses = [
    ...(refused > 0 ? [`refuse: ${listOf(causes.slice(0, MOST_LOGGED), refused)}`] : []),
    ...(dropped.length > 0
      ? [`drop: ${listOf(dropped.slice(0, MOST_LOGGED), findings.dropped)}`]
      : []),
  ]
  return `Dry run would ${clauses.join('; and would ')}`
}

function log(line: string, scope: Scope): void {
  warnSafely(withContext(line, contextOf(scope)), scope)
}

function contextOf({ settings, request }: Scope): Context {
  return settings.context ?? request?.context() ?? {}
}
