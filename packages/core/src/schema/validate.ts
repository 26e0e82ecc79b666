import { InvalidFilter } from '../errors'
import type { SchemaNode } from '../filter/plan/nodes'
import { andThen, type MaybePromise } from '../report/answers'
import { MOST_ISSUES } from '../report/findings'
import { Conversion } from './conversion'
import type { SchemaInput } from './input'
import { issueTree, type Positions } from './issues'
import { OPEN, STRING } from './outline'
import { isDeepEqual } from './plain'
import { reviewRefusal } from './refusal'
import { isTypeError, type RunContext, run, type Validation } from './run'
import { withoutUnnamedKeys } from './unnamed'

/** Runs a schema on what was sent, and a second time if something had to be converted. */
export function validate(
  node: SchemaNode,
  input: SchemaInput,
  text: boolean,
  context: RunContext,
): MaybePromise<Validation> {
  const first = runOn(node, input.plain, input.mayHaveUnnamed, undefined, context)
  if (!(first instanceof Promise)) return retry(node, input, text, context, first)
  return first.then((settled) => retry(node, input, text, context, settled))
}

/** What follows the first run. Gives `first` if there is nothing to convert or to review. */
export function retry(
  node: SchemaNode,
  input: Pick<SchemaInput, 'tagged' | 'plain'>,
  text: boolean,
  context: RunContext,
  first: Validation,
): MaybePromise<Validation> {
  const { issues } = first.result
  // Only in an object or a list can a union have accepted text that should be converted.
  if (!issues && typeof input.plain !== 'object') return first
  const last = retryConverted(node, input, text, context, first)
  return issues ? reviewed(last, input.plain, context) : last
}

function reviewed(
  last: MaybePromise<Validation>,
  sent: unknown,
  context: RunContext,
): MaybePromise<Validation> {
  return andThen(last, (settled) =>
    settled.result.issues ? reviewRefusal(settled, sent, context) : settled,
  )
}

function runOn(
  node: SchemaNode,
  value: unknown,
  mayHaveUnnamed: boolean,
  positions: Positions | undefined,
  context: RunContext,
): MaybePromise<Validation> {
  const { profile } = context
  // Once the app's code has moved an unnamed key, it can't be found in the output.
  const removesFirst = mayHaveUnnamed && !node.onlyChecks && profile.movesKeys
  const given = removesFirst ? withoutUnnamedKeys(profile.outline, value) : value
  const result = run(context, given)
  if (!(result instanceof Promise)) return { value, result, positions }
  return result.then((settled) => ({ value, result: settled, positions }))
}

/** Converts what the first run shows to need it, and runs again. Gives `first` if nothing does. */
function retryConverted(
  node: SchemaNode,
  { tagged, plain }: Pick<SchemaInput, 'tagged' | 'plain'>,
  text: boolean,
  context: RunContext,
  first: Validation,
): MaybePromise<Validation> {
  const { issues } = first.result
  if (plain === undefined) return first
  const { library, description } = context.profile
  const { outline, hasUnions, hasNonJsonTypes } = description
  // A union may accept text by the wrong alternative. Other schemas must refuse it to get it converted.
  if (outline === OPEN || (!issues && !hasUnions)) return first
  // Merged data may hold text under a tag, though it isn't text as a whole.
  const hasText = text || tagged !== plain
  if (!hasText && !hasNonJsonTypes) return first

  const hasStopped =
    issues !== undefined &&
    (first.result.hasStopped === true ||
      context.isLarge ||
      issues.length >= MOST_ISSUES ||
      library.mayHaveStopped(issues))
  const conversion = new Conversion(context.path, hasUnions)
  const state = { text, issues: issues && issueTree(issues), isUnchecked: hasStopped }
  const value = conversion.convert(tagged, outline, state)
  if (value === undefined) return validateBlank(node, context, first)
  if (isDeepEqual(value, plain)) return first

  // Converting never turns accepted input into a refusal.
  const better = (second: Validation): Validation =>
    second.result.issues && !issues ? first : second
  // A `preprocess` that only takes strings is no mistake of the app's, where only strings are sent.
  const recover = (error: unknown): Validation => {
    const isFromPreprocess =
      conversion.hasPreprocessed && error instanceof InvalidFilter && isTypeError(error.cause)
    if (isFromPreprocess) return first
    throw error
  }
  try {
    const second = runOn(node, value, true, conversion.positions, context)
    return second instanceof Promise ? second.then(better, recover) : better(second)
  } catch (error) {
    return recover(error)
  }
}

/** A refused blank counts as absent. A required string is the exception, and keeps its own issue. */
function validateBlank(
  node: SchemaNode,
  context: RunContext,
  first: Validation,
): MaybePromise<Validation> {
  const accepted = (value: unknown): Validation => ({
    value,
    result: { value, issues: undefined },
    positions: undefined,
  })
  if (node.nullable) return accepted(null)
  const isItem = typeof context.path.at(-1) === 'number'
  if (isItem || node.fallback !== undefined) return accepted(undefined)
  const takesString = (context.profile.outline.kinds & STRING) !== 0
  return andThen(runOn(node, undefined, false, undefined, context), (absent) => {
    if (absent.result.issues && takesString && node.need !== 'optional') return first
    return node.partial ? accepted(undefined) : absent
  })
}
