import { filter, type Options } from 'strong-parameters'
import { z } from 'zod'
import type { Contender } from '../contender'
import { person } from './zod'

/** `filter(schema)`, of the very schema that the contender `Zod` runs by itself. */
export function whole(options: Options): Contender {
  const declared = filter(person(z.object)).with(options)
  return { record: () => (input) => declared.parse(input) }
}
