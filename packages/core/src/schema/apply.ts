import type { SchemaNode } from '../plan/nodes'
import type { StandardSchema } from '../plan/standard'
import { PENDING } from '../report/answers'
import type { Walk } from '../report/walk'
import { addIssues } from './issues'
import { type Judgement, judge } from './judge'
import { type Offer, offerOf } from './offer'
import { type Profile, profileOf } from './profile'
import { UnnamedKeys } from './unnamed'

/** `parent` is the object that `sent` was looked for in. */
export function applySchema(
  node: SchemaNode,
  sent: unknown,
  text: boolean,
  walk: Walk,
  parent?: object,
): unknown {
  const profile = profileOf(node.schema)
  const offer = offerOf(sent, node.whole ? profile.outline : undefined, walk)
  const judgement = judgementOf(node, profile, offer, text, walk)
  if (judgement === PENDING) return undefined
  const { value, verdict, positions } = judgement
  let output = verdict.issues ? undefined : verdict.value
  if (node.whole && (offer.mayHaveUnnamed || value !== offer.plain)) {
    const unnamed = new UnnamedKeys(profile.library.strips, { walk, text, positions })
    const pruned = unnamed.visit(profile.outline, value, profile.movesKeys ? undefined : output)
    if (!profile.movesKeys) output = pruned
  }
  if (verdict.issues && !(value === undefined && node.need === 'optional')) {
    addIssues(verdict.issues, value, positions, walk, parent)
  }
  return output
}

function judgementOf(
  node: SchemaNode,
  profile: Profile,
  offer: Offer,
  text: boolean,
  walk: Walk,
): Judgement | typeof PENDING {
  // The input is refused with all the issues that an error holds, so the schema needn't run.
  if (walk.isFull) return { value: offer.plain, verdict: { issues: [] }, positions: undefined }
  const isLarge = profile.isLarge(offer.values)
  if (!walk.canWait) {
    const asking = { profile, path: walk.path, canWait: false, isLarge }
    return judge(node, offer, text, asking) as Judgement
  }
  // Even a synchronous schema goes through `once`, as the walk may be made again.
  const asking = { profile, path: walk.path.slice(), canWait: true, isLarge }
  return walk.once(node, () => judge(node, offer, text, asking))
}

/** False where a schema is known to be synchronous. */
export function mayWait(schema: StandardSchema): boolean {
  return profileOf(schema).library.mayWait
}
