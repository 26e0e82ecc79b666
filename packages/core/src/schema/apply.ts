import type { SchemaNode } from '../filter/plan/nodes'
import { PENDING } from '../report/answers'
import type { Walk } from '../report/walk'
import { addIssues } from './issues'
import { type Judgement, judge, reconsider } from './judge'
import { type Offer, offerOf } from './offer'
import { type Profile, profileOf } from './profile'
import { run } from './run'
import type { StandardSchema } from './standard'
import { UnnamedKeys } from './unnamed'
import type { Verdict } from './vendors/library'

/** `parent` is the object that `sent` was looked for in. */
export function applySchema(
  node: SchemaNode,
  sent: unknown,
  text: boolean,
  walk: Walk,
  parent?: object,
): unknown {
  const profile = profileOf(node.schema)
  if (typeof sent !== 'object' && !walk.canWait && !walk.isFull) {
    return applyToScalar(node, profile, sent, text, walk, parent)
  }
  const offer = offerOf(sent, node.whole ? profile : undefined, walk)
  const judgement = judgementOf(node, profile, offer, text, walk)
  if (judgement === PENDING) return undefined
  const mayHaveUnnamed = offer.mayHaveUnnamed || judgement.value !== offer.plain
  return finish(node, profile, judgement, mayHaveUnnamed, text, walk, parent)
}

/** The commonest case, such as `z.email()`, in which a value that is taken needs nothing more. */
function applyToScalar(
  node: SchemaNode,
  profile: Profile,
  value: unknown,
  text: boolean,
  walk: Walk,
  parent: object | undefined,
): unknown {
  const asking = { profile, path: walk.path, canWait: false, isLarge: false }
  const verdict = run(asking, value) as Verdict
  if (!verdict.issues) return verdict.value
  const first = { value, verdict, positions: undefined }
  const last = reconsider(node, offerOf(value, undefined, walk), text, asking, first) as Judgement
  return finish(node, profile, last, false, text, walk, parent)
}

/** Notes a judgement's issues and the keys that a whole schema doesn't name, and gives its output. */
export function finish(
  node: SchemaNode,
  profile: Profile,
  { value, verdict, positions }: Judgement,
  mayHaveUnnamed: boolean,
  text: boolean,
  walk: Walk,
  parent?: object,
): unknown {
  let output = verdict.issues ? undefined : verdict.value
  if (node.whole && mayHaveUnnamed) {
    const hasRefused = profile.library.watchesBranches ? verdict.hasRefused : undefined
    const checksShapes = profile.library.takesListsForObjects && !verdict.issues
    const reporting = { walk, text, positions, hasRefused, checksShapes }
    const unnamed = new UnnamedKeys(profile.library.strips, reporting)
    if (profile.needsOutput) output = unnamed.visit(profile.outline, value, output)
    else unnamed.visit(profile.outline, value, undefined)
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
  return walk.once(node, offer.plain, () => judge(node, offer, text, asking))
}

/** False where a schema is known to be synchronous. */
export function mayWait(schema: StandardSchema): boolean {
  return profileOf(schema).library.mayWait
}
