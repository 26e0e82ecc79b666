import { isDeepStrictEqual } from 'node:util'
import { InvalidFilter } from '../errors'
import type { SchemaNode } from '../filter/plan/nodes'
import { MOST_ISSUES } from '../report/findings'
import { isTypeError } from './blame'
import type { Offer } from './offer'
import { OPEN, STRING } from './outline'
import { refusedPlaces } from './refused-places'
import { type Asking, andThen, type Eventual, run } from './run'
import { type Positions, TextConversion } from './text'
import { UnnamedKeys } from './unnamed'
import type { Verdict } from './vendors/library'

/** A schema's last word on a value. */
export interface Judgement {
  /** The data that the verdict is about, with any text converted. */
  readonly value: unknown
  readonly verdict: Verdict
  readonly positions: Positions | undefined
}

/** Runs a schema on what was sent, and once more if it refuses text that reads as something else. */
export function judge(
  node: SchemaNode,
  offer: Offer,
  text: boolean,
  asking: Asking,
): Eventual<Judgement> {
  const first = ask(node, offer.plain, offer.mayHaveUnnamed, undefined, asking)
  return andThen(first, (judgement) => reconsider(node, offer, text, asking, judgement))
}

function ask(
  node: SchemaNode,
  value: unknown,
  mayHaveUnnamed: boolean,
  positions: Positions | undefined,
  asking: Asking,
): Eventual<Judgement> {
  const { profile } = asking
  // Once the app's code has moved an unnamed key, it can't be found in the output.
  const isPruned = node.whole && mayHaveUnnamed && profile.movesKeys
  const given = isPruned ? new UnnamedKeys(false).visit(profile.outline, value, value) : value
  const answer = run(asking, given)
  if (answer instanceof Promise) return answer.then((verdict) => ({ value, verdict, positions }))
  return { value, verdict: answer, positions }
}

/** The judgement after the second run, if the first calls for one. */
export function reconsider(
  node: SchemaNode,
  { tagged, plain }: Offer,
  text: boolean,
  asking: Asking,
  first: Judgement,
): Eventual<Judgement> {
  const { issues } = first.verdict
  // Data that is no text as a whole may hold some under a tag.
  if (!issues || plain === undefined || (!text && tagged === plain)) return first
  const { outline } = asking.profile
  if (outline === OPEN) return first
  const conversion = new TextConversion(asking.path)
  // A schema that was stopped early has not seen all of the data.
  const isUnseen = asking.isLarge || issues.length >= MOST_ISSUES
  const value = conversion.convert(tagged, outline, {
    text,
    place: refusedPlaces(issues),
    isUnseen,
  })
  if (value === undefined) return blank(node, asking, first)
  if (isDeepStrictEqual(value, plain)) return first

  // A `preprocess` may take only strings, which is no mistake where only strings can be sent.
  const excuse = (error: unknown): Judgement => {
    if (conversion.isGuess && error instanceof InvalidFilter && isTypeError(error.cause))
      return first
    throw error
  }
  try {
    const second = ask(node, value, true, conversion.positions, asking)
    return second instanceof Promise ? second.catch(excuse) : second
  } catch (error) {
    return excuse(error)
  }
}

/** A blank that the schema has refused counts as absent, unless it is a string that must be sent. */
function blank(node: SchemaNode, asking: Asking, first: Judgement): Eventual<Judgement> {
  const settled = (value: unknown): Judgement => ({
    value,
    verdict: { value, issues: undefined },
    positions: undefined,
  })
  if (node.nullable) return settled(null)
  const isItem = typeof asking.path.at(-1) === 'number'
  if (isItem || node.fallback !== undefined) return settled(undefined)
  const takesString = (asking.profile.outline.kinds & STRING) !== 0
  return andThen(ask(node, undefined, false, undefined, asking), (absent) => {
    if (absent.verdict.issues && takesString && node.need !== 'optional') return first
    return node.partial ? settled(undefined) : absent
  })
}
