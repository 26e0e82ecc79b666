import { own } from '../data/keys'
import { isBranch } from '../data/values'
import type { SchemaNode } from '../filter/plan/nodes'
import { escapeText, nearMiss, printable } from '../format'
import { PENDING } from '../report/answers'
import { warn } from '../report/log'
import type { Walk } from '../report/walk'
import { prepareInput, type SchemaInput } from './input'
import { addIssues } from './issues'
import { type Profile, profileOf } from './profile'
import type { Validation } from './run'
import type { StandardSchema } from './standard'
import { reportUnnamed, UnnamedKeys } from './unnamed'
import { retry, validate } from './validate'
import type { OnUnnamed } from './vendors/library'

/**
 * Filters one value by a schema: prepares it (input.ts), validates it (validate.ts), removes the
 * keys that the schema doesn't name (unnamed.ts) and records the issues (issues.ts).
 * `parent` is the object that `sent` was looked for in.
 */
export function applySchema(
  node: SchemaNode,
  sent: unknown,
  text: boolean,
  walk: Walk,
  parent?: object,
): unknown {
  const profile = profileOf(node.schema)
  if (profile.library.warning !== undefined) warnOnce(profile, profile.library.warning, walk)
  const input = prepareInput(sent, node.whole ? profile.outline : undefined, walk)
  const validation = validateOnce(node, profile, input, text, walk)
  if (validation === PENDING) return undefined
  const mayHaveUnnamed = input.mayHaveUnnamed || validation.value !== input.plain
  return outputOf(node, profile, validation, mayHaveUnnamed, text, walk, parent)
}

/** The rest of `applySchema`, for a caller that has run the schema once on small, clean JSON. */
export function finish(
  node: SchemaNode,
  profile: Profile,
  first: Validation,
  mayHaveUnnamed: boolean,
  text: boolean,
  walk: Walk,
): unknown {
  const context = { profile, path: walk.path, canWait: false, isLarge: false }
  const input = { tagged: first.value, plain: first.value }
  const last = retry(node, input, text, context, first) as Validation
  return outputOf(node, profile, last, mayHaveUnnamed || last !== first, text, walk)
}

/** Records a validation's issues and unnamed keys, and gives its output. */
function outputOf(
  node: SchemaNode,
  profile: Profile,
  validation: Validation,
  mayHaveUnnamed: boolean,
  text: boolean,
  walk: Walk,
  parent?: object,
): unknown {
  const { value, result, positions } = validation
  let output = result.issues ? undefined : result.value
  // Only a whole schema reports its unnamed keys. Any other is left to strip them, if it does.
  const mayKeepKeys = !profile.library.strips && !node.onlyChecks && !result.issues
  if (node.whole || (mayKeepKeys && (isBranch(value) || isBranch(output)))) {
    output = withoutUnnamed(node, profile, validation, mayHaveUnnamed, text, walk)
  }
  if (profile.failure !== undefined) warnOnce(profile, failureWarning(profile), walk)
  if (result.issues && !(value === undefined && node.need === 'optional')) {
    addIssues(result.issues, value, positions, walk, parent)
  }
  return output
}

/** False where a schema is known to be synchronous. */
export function mayWait(schema: StandardSchema): boolean {
  return profileOf(schema).library.mayWait
}

function validateOnce(
  node: SchemaNode,
  profile: Profile,
  input: SchemaInput,
  text: boolean,
  walk: Walk,
): Validation | typeof PENDING {
  // The input is already refused with as many issues as an error holds.
  if (walk.isFull) return { value: input.plain, result: { issues: [] }, positions: undefined }
  const isLarge = profile.isLarge(input.values)
  if (!walk.canWait) {
    const context = { profile, path: walk.path, canWait: false, isLarge }
    return validate(node, input, text, context) as Validation
  }
  // After waiting, the walk starts again. `once` keeps a synchronous schema from running twice too.
  const context = { profile, path: walk.path.slice(), canWait: true, isLarge }
  return walk.once(node, input.plain, () => validate(node, input, text, context))
}

/** Gives a schema's output without the keys that it doesn't name, and reports them if it is whole. */
function withoutUnnamed(
  { whole = false }: SchemaNode,
  profile: Profile,
  validation: Validation,
  mayHaveUnnamed: boolean,
  text: boolean,
  walk: Walk,
): unknown {
  const { value, result, positions } = validation
  const { library, description } = profile
  const output = result.issues ? undefined : result.value
  if (library.removeUnnamed && !result.issues) {
    return library.removeUnnamed(
      value,
      output,
      whole ? reporterFor(validation, text, walk) : () => {},
    )
  }
  const isUnknown = !description.isDescribed && profile.failure === undefined
  if (whole && isUnknown && !library.strips && isBranch(value)) {
    warnOnce(profile, undescribedWarning(profile.vendor), walk)
  }
  if (!mayHaveUnnamed) return output

  const unnamed = new UnnamedKeys(library.strips, {
    walk,
    reportsKeys: whole,
    text,
    positions,
    hasRefused: library.tracksBranches ? result.hasRefused : undefined,
    checksShapes: library.takesListsForObjects && !result.issues,
  })
  // Where the keys are already gone, the output is only needed to tell a union's branch.
  const needsOutput = library.strips ? description.hasUnions : !profile.movesKeys
  if (needsOutput) return unnamed.visit(description.outline, value, output)
  unnamed.visit(description.outline, value, undefined)
  return output
}

/** Reports the keys that a library finds by itself, under the indexes that the client sent. */
function reporterFor({ value, positions }: Validation, text: boolean, walk: Walk): OnUnnamed {
  return (steps, key, fields) => {
    const depth = walk.path.length
    let holder = value
    for (const step of steps) {
      walk.path.push(positions?.get(holder)?.[step as number] ?? step)
      holder = own(Object(holder), `${step}`)
    }
    const isNamed = (name: string): boolean => Object.hasOwn(fields, name)
    reportUnnamed(key, isNamed, (sent) => nearMiss(sent, Object.keys(fields)), text, walk)
    walk.path.length = depth
  }
}

function undescribedWarning(vendor: string): string {
  return `A whole schema of "${printable(String(vendor))}" doesn't describe its keys, so keys that it doesn't name may get through unreported. Name the keys in a filter, as in pipe({ name: String }, schema), or give the schema a Standard JSON Schema`
}

function failureWarning({ vendor, failure, library }: Profile): string {
  const keys = library.strips ? 'are not reported' : 'may get through'
  return `A schema of "${printable(String(vendor))}" doesn't describe its keys, as its JSON Schema can't be made: "${escapeText(String(failure))}". So text and dates are not converted for it, and keys that it doesn't name ${keys}. Change that part of the schema, or put a filter in front, as in pipe({ n: Number }, schema)`
}

function warnOnce({ warned }: Profile, warning: string, { scope }: Walk): void {
  if (warned.has(warning)) return
  warned.add(warning)
  warn(warning, scope)
}
