import { evaluate } from '../plan/evaluate'
import { itemOf, OPEN, type Outline, type Variant } from './outline'
import type { Scan } from './scan'

export type GeneratedScan = (scan: Scan, value: unknown, room: number) => boolean

/**
 * `Scan.isClean` for one outline, as code that reads each named key directly. Wherever the outline
 * or the data is not the usual kind, it hands over to the `Scan`.
 */
export function generateScan(root: Outline): GeneratedScan | undefined {
  const outlines = new Map<Outline, number>()
  const idOf = (outline: Outline): number => {
    if (!outlines.has(outline)) outlines.set(outline, outlines.size)
    return outlines.get(outline) as number
  }
  const check = (outline: Outline): string => {
    const id = idOf(outline)
    if (bodyKind(outline) !== undefined) return `if (!scan${id}(scan, held, room - 1)) return false`
    return `if (typeof held !== 'string' && typeof held !== 'number' && typeof held !== 'boolean'
      && !scan.isClean(held, outlines[${id}], room - 1)) return false`
  }

  idOf(root)
  let source = ''
  for (const [outline, id] of outlines) {
    const kind = bodyKind(outline)
    if (kind === undefined) continue
    const handOver = `return scan.isClean(value, outlines[${id}], room)`
    const body =
      kind === 'object'
        ? objectBody(outline.objects[0] as Variant, handOver, check)
        : listBody(outline.lists[0] as Variant, handOver, check)
    source += `function scan${id}(scan, value, room) { ${body} }\n`
  }
  if (bodyKind(root) === undefined) return undefined
  const bindings = { outlines: [...outlines.keys()], hasOwn: Object.prototype.hasOwnProperty }
  return evaluate(`${source} return scan0`, bindings)
}

function bodyKind({ objects, lists }: Outline): 'object' | 'list' | undefined {
  if (objects.length + lists.length !== 1) return undefined
  const [object] = objects
  if (object === undefined) return lists[0]?.firstItems.length === 0 ? 'list' : undefined
  // Reading such a key would find what every object inherits.
  const isReadable = !object.keys.some((key) => key in Object.prototype)
  return isReadable && object.rest === undefined && object.patterns.length === 0
    ? 'object'
    : undefined
}

type Check = (outline: Outline) => string

function objectBody({ keys, fields }: Variant, handOver: string, check: Check): string {
  const reads = keys.map(
    (key, at) => `held = value[${JSON.stringify(key)}]
      if (held !== undefined) { others--; ${check(fields[at] as Outline)} }`,
  )
  return `if (typeof value !== 'object' || value === null || value.constructor !== Object || room < 1) ${handOver}
    let others = 0, held
    for (const key in value) others++
    scan.values += others
    ${reads.join('\n')}
    if (others === 0) return true
    for (const key in value) {
      if (${[...keys.map((key) => `key === ${JSON.stringify(key)}`), 'false'].join(' || ')}) continue
      if (key === '__proto__' || key === 'constructor' || !hasOwn.call(value, key)) return false
      held = value[key]
      ${check(OPEN)}
      others--
    }
    scan.mayHaveUnnamed = true
    return others === 0`
}

function listBody(variant: Variant, handOver: string, check: Check): string {
  return `if (!Array.isArray(value) || room < 1) ${handOver}
    scan.values += value.length
    for (let at = 0; at < value.length; at++) { const held = value[at]; ${check(itemOf(variant, 0))} }
    return true`
}
