import { fieldFor } from '../apply/indifferent'
import { fromEntries } from '../input/keys'
import { isPlainObject, type PlainObject } from '../input/values'
import type { Settings } from '../options/settings'
import type { PlanNode } from '../plan/nodes'
import { Findings } from '../report/findings'
import { rootScope } from '../report/scope'
import { settle } from '../report/settle'
import type { Exchange } from '../request/exchange'
import { isPathValue } from '../request/sources'
import { type CheckedPart, checkPart } from './check-part'
import type { PartPlan } from './part-plan'

/** Filters the parts in turn, and replaces them only if none is refused. */
export function applyByPart<Request>(
  exchange: Exchange<Request>,
  request: Request,
  plans: readonly PartPlan[],
  settings: Settings,
  done: CheckedPart[] = [],
): PlainObject | Promise<PlainObject> {
  while (done.length < plans.length) {
    const part = checkPart(exchange, request, plans[done.length] as PartPlan, settings)
    if (part instanceof Promise) {
      return part.then((awaited) =>
        applyByPart(exchange, request, plans, settings, [...done, awaited]),
      )
    }
    done.push(part)
  }
  const findings = findingsOf(done)
  if (findings !== undefined) settle(findings, rootScope(settings, exchange))
  const result: PlainObject = {}
  for (const part of done) {
    replace(exchange, part, settings)
    result[part.plan.name] = part.checked.value
  }
  return result
}

export function findingsOf(parts: readonly CheckedPart[]): Findings | undefined {
  let findings: Findings | undefined
  for (const { plan, checked } of parts) {
    if (checked.findings.isEmpty) continue
    findings ??= new Findings()
    findings.absorb(checked.findings, plan.source)
  }
  return findings
}

function replace<Request>(
  exchange: Exchange<Request>,
  { plan: { source }, program, checked: { value }, isWrapped }: CheckedPart,
  settings: Settings,
): void {
  const { parts } = exchange
  if (source === 'path') {
    const others = Object.entries(parts.standing('path') ?? {}).filter(
      ([key, held]) => !isPathValue(held) || !names(program.root, key, settings),
    )
    parts.replace(
      source,
      isPlainObject(value) ? { ...fromEntries(others), ...value } : value,
      settings,
    )
    return
  }
  if (source === 'body') exchange.replaceBody(value, settings, isWrapped)
  else parts.replace(source, value, settings)
  exchange.covered[source] = true
}

/** A named parameter that is not in the result has been dropped, so its raw value must not stay. */
function names(root: PlanNode, key: string, settings: Settings): boolean {
  if (root.kind === 'pipe') return names(root.first, key, settings)
  if (root.kind === 'either') return root.options.some((option) => names(option, key, settings))
  return root.kind === 'object' && fieldFor(root, key, settings) !== undefined
}
