import { Checked } from '../../report/findings'
import type { Scope } from '../../report/scope'
import { Walk } from '../../report/walk'
import { finish } from '../../schema/apply'
import { OBJECT } from '../../schema/outline'
import { profileOf } from '../../schema/profile'
import { run } from '../../schema/run'
import { mayHaveUnnamed, sizeIfClean } from '../../schema/scan'
import type { Result } from '../../schema/vendors/library'
import type { SchemaNode } from '../plan/nodes'
import type { Compiled } from './compiled'

/**
 * Stands in for generated code in `filter(schema)`. It hands plain JSON straight to the schema, and
 * needs a walk only if there is something to report. That halves the time of a call.
 * It is only for object schemas that strip unnamed keys by themselves and transform nothing.
 */
export function compileWholeSchema(
  node: SchemaNode,
  reportsDrops: (scope: Scope) => boolean,
): Compiled | undefined {
  const profile = profileOf(node.schema)
  const { outline, hasNonJsonTypes, hasUnions } = profile.description
  const { kinds, variants } = outline
  const isPlain = variants.every((each) => !each.isTransformed && !each.hasFallback)
  if (kinds !== OBJECT || !isPlain || !profile.library.marksTransforms) return undefined
  if (!node.whole || node.need === 'required') return undefined
  // A union may accept an unconverted date by the wrong alternative.
  if (hasNonJsonTypes && hasUnions) return undefined
  const isStrict = variants.some((variant) => variant.isStrict)

  return (data, scope, isParams) => {
    const { settings, path, origins } = scope
    if (isParams || settings.text || origins !== undefined) return undefined
    if (data === null || typeof data !== 'object') return undefined
    const values = sizeIfClean(data, settings.limits.depth - path.length)
    if (values === 0 || profile.isLarge(values)) return undefined
    // The schema strips unnamed keys, so they are only looked for if something else comes of them.
    const looksAtKeys = (isStrict || reportsDrops(scope)) && mayHaveUnnamed(outline, data)
    if (looksAtKeys && isStrict) return undefined
    const result = run({ profile, path, canWait: false, isLarge: false }, data) as Result
    if (!result.issues && !looksAtKeys) return result.value
    const walk = new Walk(scope)
    const validation = { value: data, result, positions: undefined }
    const value = finish(node, profile, validation, looksAtKeys, false, walk)
    return new Checked(value, walk.findings)
  }
}
