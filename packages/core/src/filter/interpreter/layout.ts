import { nearMiss } from '../../format'
import type { Hint } from '../../report/findings'
import { mattersWhenAbsent, type ObjectNode, type PlanNode } from '../plan/nodes'
import { noted } from '../plan/uniform'

interface Field {
  readonly key: string
  readonly field: PlanNode
  readonly position: number
}

/** An object's fields, arranged for the interpreter. */
interface Layout {
  readonly all: readonly Field[]
  readonly byKey: ReadonlyMap<string, Field>
  readonly matteringWhenAbsent: readonly Field[]
  readonly hint: Hint
}

export const layoutOf = noted(({ fields }: ObjectNode): Layout => {
  const all = [...fields].map(([key, field], position) => ({
    key,
    field,
    position,
  }))
  return {
    all,
    byKey: new Map(all.map((field) => [field.key, field])),
    matteringWhenAbsent: all.filter(({ field }) => mattersWhenAbsent(field)),
    hint: (key) => nearMiss(key, fields.keys()),
  }
})

/**
 * The fields worth applying, in declared order. Visiting them all would let each `{}` in a long
 * list cost as much as the declaration is wide.
 */
export function fieldsToVisit(
  { all, byKey, matteringWhenAbsent }: Layout,
  sentKeys: readonly string[],
  respelled: ReadonlyMap<string, string> | undefined,
  onlySent: boolean,
): readonly Field[] {
  if (!onlySent && sentKeys.length * 3 >= all.length) return all
  const always = onlySent ? [] : matteringWhenAbsent
  if (sentKeys.length === 0) return always
  const fields = always.slice()
  for (const key of respelled ? [...sentKeys, ...respelled.keys()] : sentKeys) {
    const field = byKey.get(key)
    if (field === undefined || fields.includes(field)) continue
    // An insertion sort, as there are few and they mostly come in order.
    let at = fields.length
    for (; at > 0 && (fields[at - 1] as Field).position > field.position; at--) {
      fields[at] = fields[at - 1] as Field
    }
    fields[at] = field
  }
  return fields
}
