import { describe } from '../json-schema/describe'
import type { Source } from '../options/options'
import type { Settings } from '../options/settings'
import { addField } from '../plan/merge'
import { type ObjectNode, objectNode, type PlanNode, someNode } from '../plan/nodes'
import type { JSONSchema } from '../plan/standard'
import { ARRAY_KEY } from '../request/body'

/**
 * What an adapter knows of a route that it wants described.
 *
 * @example
 * const route: RouteFacts = { pathKeys: ['id'], hasBody: true, target: 'openapi-3.0' }
 */
export interface RouteFacts {
  readonly pathKeys: readonly string[]
  readonly hasBody: boolean
  /** A Standard JSON Schema target. */
  readonly target: string
}

/**
 * A JSON Schema for each part of a request that a route's declarations read.
 *
 * @example
 * const { path, query, body, hasFiles }: RouteDescription = layer.describe(hooks, configs, route)
 */
export interface RouteDescription {
  readonly path: JSONSchema | undefined
  readonly query: JSONSchema | undefined
  readonly body: JSONSchema | undefined
  readonly hasFiles: boolean
}

/** A key is read from any of its sources, but is documented once, where clients usually put it. */
export function describeRoute(
  declarations: readonly { root: ObjectNode; settings: Settings }[],
  { pathKeys, hasBody, target }: RouteFacts,
): RouteDescription {
  const fields: Record<Source, Map<string, PlanNode>> = {
    path: new Map(),
    body: new Map(),
    query: new Map(),
  }
  let closed = false
  for (const { root, settings } of declarations) {
    const sources = settings.sources.filter((source) => source !== 'body' || hasBody)
    for (const [key, node] of root.fields) {
      const inPath = sources.includes('path') && pathKeys.includes(key)
      const source = inPath ? 'path' : sources.find((other) => other !== 'path')
      if (source !== undefined) addField(fields[source], key, node)
      if (source === 'body') closed = settings.onUnpermitted === 'raise'
    }
  }
  const hasFiles = [...fields.body.values()].some((node) => someNode(node, isFile))
  const schemaOf = (source: Source): JSONSchema | undefined => {
    const declared = fields[source]
    if (declared.size === 0) return undefined
    const isJson = source === 'body' && !hasFiles
    const array = isJson && declared.size === 1 ? declared.get(ARRAY_KEY) : undefined
    const dialect = { target, side: 'docs', closed: closed && isJson } as const
    const node = array ?? objectNode(declared, false)
    return describe(isJson ? node : asText(node), dialect)
  }
  return { path: schemaOf('path'), query: schemaOf('query'), body: schemaOf('body'), hasFiles }
}

function isFile(node: PlanNode): boolean {
  return node.kind === 'scalar' && node.type === 'file'
}

/** Text has no `null`, and its untyped scalars are strings. */
function asText(node: PlanNode): PlanNode {
  const text = { ...node, nullable: false }
  if (text.kind === 'scalar' && text.type === 'any') return { ...text, type: 'string' }
  if (text.kind === 'list') return { ...text, item: asText(text.item) }
  if (text.kind !== 'object') return text
  return { ...text, fields: new Map([...text.fields].map(([key, field]) => [key, asText(field)])) }
}
