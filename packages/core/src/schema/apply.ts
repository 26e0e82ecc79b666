import type { Path } from '../errors/issue'
import { InvalidFilter } from '../errors/programmer-errors'
import { isKey, keyName, own } from '../input/keys'
import { AS_PLAIN, mapTree } from '../input/map-tree'
import { isPlainObject } from '../input/values'
import type { SchemaNode } from '../plan/nodes'
import type { StandardIssue, StandardResult, StandardSchema } from '../plan/standard'
import { type Finding, finding } from '../report/finding'
import type { Walk } from '../report/walk'

/** `parent` is the object that `sent` was looked for in. */
export function applySchema(
  node: SchemaNode,
  sent: unknown,
  _text: boolean,
  walk: Walk,
  parent?: object,
): unknown {
  const value = mapTree(sent, walk, AS_PLAIN)
  const outcome = validate(node.schema, value, walk.path)
  if (!outcome.issues) return outcome.value
  if (value === undefined && node.need === 'optional') return undefined
  if (outcome.issues.length === 0) {
    return value === undefined ? walk.missing(parent) : walk.invalid('is invalid')
  }
  for (const issue of outcome.issues) walk.add(findingFor(issue, value, walk, parent))
  return undefined
}

function validate(schema: StandardSchema, value: unknown, path: Path): StandardResult<unknown> {
  try {
    const outcome = schema['~standard'].validate(value)
    if (!isThenable(outcome)) return outcome
    // Left unhandled, a rejection would end the process.
    outcome.then(undefined, () => {})
  } catch (cause) {
    throw new InvalidFilter('its schema threw instead of returning issues', path, { cause })
  }
  throw new InvalidFilter(
    'its schema returned a promise; filtering is synchronous, so a schema must not be async or throw in a transform',
    path,
  )
}

function isThenable(outcome: object): outcome is PromiseLike<unknown> {
  return typeof (outcome as Partial<PromiseLike<unknown>>).then === 'function'
}

function findingFor(
  issue: StandardIssue,
  value: unknown,
  walk: Walk,
  outer: object | undefined,
): Finding {
  const steps = stepsOf(issue)
  const path = [...walk.path, ...steps]
  const schemaMessage = issue.message
  const parent = value === undefined ? outer : objectLacking(value, steps)
  return value === undefined || parent !== undefined
    ? finding('missing', path, 'is required', { schemaMessage, parent })
    : finding('invalid', path, 'is invalid', { schemaMessage })
}

/** The issue's path as far as it holds keys. A step into a `Map` or a `Set` may be any value. */
function stepsOf(issue: StandardIssue): Path {
  const steps: (string | number)[] = []
  for (const step of issue.path ?? []) {
    const key = isKey(step) ? step : step?.key
    if (!isKey(key)) break
    steps.push(typeof key === 'number' ? key : keyName(key))
  }
  return steps
}

/** The object that was sent without the last of these steps, if there is one. */
function objectLacking(value: unknown, steps: Path): object | undefined {
  const last = steps.at(-1)
  let holder = value
  for (const step of steps.slice(0, -1)) holder = own(Object(holder), `${step}`)
  if (last === undefined || !isPlainObject(holder)) return undefined
  return Object.hasOwn(holder, last) ? undefined : holder
}

export function mayWait(_schema: StandardSchema): boolean {
  return true
}
