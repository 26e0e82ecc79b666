import type { Scope } from '../../report/scope'
import { hasSubscribers } from '../../report/settle'
import { Walk } from '../../report/walk'
import { finish } from '../../schema/apply'
import { OBJECT } from '../../schema/outline'
import { profileOf } from '../../schema/profile'
import { run } from '../../schema/run'
import { Scan } from '../../schema/scan'
import type { Verdict } from '../../schema/vendors/library'
import type { SchemaNode } from '../plan/nodes'
import type { Conclude, FastPath } from './fast-path'

/**
 * The fast path for a whole schema at the root. Clean JSON that the schema takes needs no walk. As
 * `undefined` means "nothing done", it is only for a schema whose output is sure to be an object.
 */
export function wholeSchemaPath(
  node: SchemaNode,
  reportsDrops: (scope: Scope) => boolean,
): FastPath | undefined {
  const profile = profileOf(node.schema)
  const { kinds, variants } = profile.outline
  const isPlain = variants.every((each) => !each.isReshaped && !each.isForgiving)
  if (kinds !== OBJECT || !isPlain || !profile.library.marksTransforms) return undefined
  if (!node.whole || node.need === 'required') return undefined
  const isStrict = variants.some((variant) => variant.isStrict)
  // Its results are read before the app's code runs, so one serves every call.
  const scan = new Scan()

  const within = (scope: Scope, conclude: Conclude): ((data: unknown) => unknown) | undefined => {
    const { settings, path, origins } = scope
    if (settings.text || origins !== undefined) return undefined
    const asking = { profile, path, canWait: false, isLarge: false }
    const room = settings.limits.depth - path.length
    const reports = reportsDrops(scope)
    return (data) => {
      scan.values = 1
      scan.mayHaveUnnamed = false
      if (data === null || typeof data !== 'object' || !profile.scan(scan, data, room)) return
      const { values, mayHaveUnnamed } = scan
      if (profile.isLarge(values) || (mayHaveUnnamed && isStrict)) return
      const verdict = run(asking, data) as Verdict
      if (!verdict.issues && !(mayHaveUnnamed && (reports || hasSubscribers())))
        return verdict.value
      const walk = new Walk(scope)
      const judgement = { value: data, verdict, positions: undefined }
      return conclude(finish(node, profile, judgement, mayHaveUnnamed, false, walk), walk)
    }
  }
  return {
    run: (data, scope, isParams, conclude) =>
      isParams ? undefined : within(scope, conclude)?.(data),
    boundTo: within,
  }
}
