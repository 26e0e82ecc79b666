import { type Field, fieldsOf } from '../input/form'
import type { PlainObject } from '../input/values'
import type { Message } from './framework'

// A flat form loses the order between its names, which says where each row of `pets[][name]` ends.
const orders = new WeakMap<Message, readonly string[]>()

export function rememberOrder(message: Message, names: readonly string[]): void {
  orders.set(message, names)
}

export function hasOrder(message: Message): boolean {
  return orders.has(message)
}

/**
 * The form's values as they are now, one pair each, in the order in which their names were sent.
 * Gives nothing if the app has since nested the form, or added to it a value that is no text.
 */
export function pairsInOrder(message: Message, form: PlainObject): Field[] | undefined {
  const order = orders.get(message)
  if (order === undefined) return undefined
  const unused = new Map<string, unknown[]>()
  for (const [name, held] of fieldsOf(form)) {
    const values = Array.isArray(held) && held.length > 1 ? held.toReversed() : [held]
    if (values.some((value) => typeof value === 'object' && value !== null)) return undefined
    if (held !== undefined) unused.set(name, values)
  }
  const pairs: Field[] = []
  for (const name of order) {
    const values = unused.get(name)
    if (values?.length) pairs.push([name, values.pop()])
  }
  for (const [name, values] of unused) while (values.length > 0) pairs.push([name, values.pop()])
  return pairs
}
