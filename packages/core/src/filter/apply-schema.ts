import type { Path } from '../errors/issue'
import { InvalidFilter } from '../errors/programmer-errors'
import { keyName } from '../input/keys'
import { AS_PLAIN, mapTree } from '../input/map-tree'
import { finding } from '../report/finding'
import type { Trail } from '../report/trail'
import type { SchemaNode } from './plan'
import type { StandardIssue, StandardResult, StandardSchema } from './standard'

export function applySchema(node: SchemaNode, sent: unknown, trail: Trail): unknown {
  const outcome = validate(node.schema, mapTree(sent, trail, AS_PLAIN), trail.path)
  if (!outcome.issues) return outcome.value
  const absent = sent === undefined
  if (absent && node.need === 'optional') return undefined
  if (outcome.issues.length === 0) return trail.invalid('is invalid')
  for (const issue of outcome.issues) {
    const path = [...trail.path, ...pathOf(issue)]
    const extra = { schemaMessage: issue.message }
    trail.add(
      absent
        ? finding('missing', path, 'is required', extra)
        : finding('invalid', path, 'is invalid', extra),
    )
  }
  return undefined
}

export function validate(
  schema: StandardSchema,
  value: unknown,
  path: Path,
): StandardResult<unknown> {
  let outcome: ReturnType<StandardSchema['~standard']['validate']>
  try {
    outcome = schema['~standard'].validate(value)
  } catch (cause) {
    throw new InvalidFilter('its schema threw instead of returning issues', path, { cause })
  }
  if (typeof (outcome as Partial<Promise<unknown>>).then !== 'function') {
    return outcome as StandardResult<unknown>
  }
  // Left unhandled, a rejection would end the process.
  ;(outcome as Promise<unknown>).then(undefined, () => {})
  throw new InvalidFilter(
    'its schema returned a promise; filtering is synchronous, so a schema must not be async or throw in a transform',
    path,
  )
}

function pathOf(issue: StandardIssue): Path {
  return Array.from(issue.path ?? [], (step) => {
    const key = typeof step === 'object' ? step.key : step
    if (typeof key === 'number') return key
    return typeof key === 'symbol' ? keyName(key) : String(key)
  })
}
