import { filter, type Options } from 'strong-parameters'
import { z } from 'zod'
import type { Call, Contender } from '../contender'
import { person, table } from './zod'

/** `filter(schema)`, of the very schemas that the contender `Zod` runs by themselves. */
export function whole(options: Options): Contender {
  const using = (schema: z.ZodObject) => (): Call => {
    const declared = filter(schema).with(options)
    return (input) => declared.parse(input)
  }
  return { record: using(person(z.object)), rows: using(table) }
}
