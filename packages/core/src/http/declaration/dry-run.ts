import { type Issue, ParamsError } from '../../errors'
import { formatPath } from '../../format'
import type { Context } from '../../options/options'
import type { Settings } from '../../options/settings'
import { type Finding, type Findings, listOf, summaryOf, toIssue } from '../../report/findings'
import { catchRejection, withContext } from '../../report/log'
import { publishUnpermitted } from '../../report/report'
import { rootScope } from '../../report/scope'
import { addedKeys, adviceOnAdded, isAmong } from '../added-keys'
import { ROUTE_PARTS } from '../state'
import { describeError } from './failures'
import { type Filtered, filterInput, findingsOf, type Run } from './run'

const MOST_LOGGED = 20

/** Reports what a declaration would drop or refuse. Nothing that it finds can fail the request. */
export function dryRun<Request>(run: Run<Request>): void | Promise<void> {
  const { exchange, declaration, plans, settings } = run
  exchange.state.accept({ declaration, plans, settings, isDryRun: true, result: undefined })
  // Under `'ignore'`, the dropped keys would only be counted.
  const keeping: Settings =
    typeof settings.onUnpermitted === 'function' ? settings : { ...settings, onUnpermitted: 'log' }
  const refusals: ParamsError[] = []
  const fail = (error: unknown): undefined => {
    if (error instanceof ParamsError) refusals.push(error)
    else log(`Dry run would fail with ${describeError(error)}`, run)
  }
  const inputs = plans.map((plan) => {
    try {
      const filtered = filterInput({ ...run, settings: keeping }, plan)
      return filtered instanceof Promise ? filtered.catch(fail) : filtered
    } catch (error) {
      return fail(error)
    }
  })
  const finish = (filtered: readonly (Filtered | undefined)[]): void => {
    try {
      report(findingsOf(filtered.filter((input) => input !== undefined)), refusals, run)
    } catch (error) {
      log(`Dry run would fail with ${describeError(error)}`, run)
    }
    exchange.afterDeclaration()
  }
  if (inputs.some((input) => input instanceof Promise)) return Promise.all(inputs).then(finish)
  finish(inputs as (Filtered | undefined)[])
}

function report<Request>(
  findings: Findings,
  refusals: readonly ParamsError[],
  run: Run<Request>,
): void {
  if (findings.isEmpty && refusals.length === 0) return
  const { exchange, settings } = run
  const { onUnpermitted } = settings
  const context = Object.defineProperties(
    { dryRun: true },
    Object.getOwnPropertyDescriptors(contextOf(run)),
  )
  const issues = (): Issue[] => [
    ...refusals.flatMap((refusal) => refusal.issues),
    ...findings.kept.filter(({ code }) => code !== 'unpermitted').map(toIssue),
    ...findings.drops(),
  ]
  publishUnpermitted(issues, context)
  const added = droppedOfApp(findings, run)
  const paths = added.map(({ path }) => path)
  const isInQuery = added.some(({ source }) => source === 'query')
  const advice = added.length > 0 ? [adviceOnAdded(paths, isInQuery)] : []
  if (typeof onUnpermitted !== 'function') {
    log([summary(findings, refusals, onUnpermitted === 'raise'), ...advice].join('. '), run)
    return
  }
  // An issue has no place for the advice.
  for (const line of advice) log(line, run)
  catchRejection(onUnpermitted(issues(), context), rootScope(settings, exchange))
}

/** The dropped keys that the app's own middleware had added. */
function droppedOfApp<Request>(
  { kept }: Findings,
  { exchange, settings }: Run<Request>,
): Finding[] {
  return ROUTE_PARTS.flatMap((part) => {
    const drops = kept.filter(({ code, source }) => code === 'unpermitted' && source === part)
    const added = drops.length > 0 ? addedKeys(exchange, part, settings) : []
    return drops.filter(({ path }) => isAmong(added, path))
  })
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

function log<Request>(line: string, run: Run<Request>): void {
  run.exchange.warn(withContext(line, contextOf(run)), run.settings)
}

function contextOf<Request>({ exchange, settings }: Run<Request>): Context {
  return settings.context ?? exchange.context()
}
