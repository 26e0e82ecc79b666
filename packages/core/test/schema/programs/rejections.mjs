// Has schemas reject in every way that leaves a promise behind, and prints what each call threw.
// An unhandled rejection ends this process with an error.
import { setTimeout as delay } from 'node:timers/promises'
import * as yup from 'yup'
import { z } from 'zod'
import { filter } from '../../../dist/index.js'

const fail = () => {
  throw new Error('down')
}
const rejectsAfter = (time) => () => delay(time).then(fail)
const waits = (value) => delay(5, value)
const poison = { length: { toString: 1 } }

const CASES = {
  'a Yup test': [yup.object({ a: yup.string().test(async () => delay(0).then(fail)) }), { a: 'a' }],
  refinement: [z.string().refine(rejectsAfter(0))],
  superRefine: [z.string().superRefine(rejectsAfter(0))],
  transform: [z.string().transform(rejectsAfter(0))],
  codec: [z.codec(z.string(), z.string(), { decode: rejectsAfter(0), encode: fail })],
  custom: [z.custom(rejectsAfter(0))],
  'two refinements': [z.string().refine(rejectsAfter(10)).refine(rejectsAfter(0))],
  'a throw after a rejection': [z.string().refine(rejectsAfter(0)).refine(fail)],
  'a throw beside a rejection': [
    z.object({ a: z.string().refine(rejectsAfter(0)), b: z.string().default(fail) }),
    { a: 'a' },
  ],
  "Zod's own throws": [
    z.object({ a: z.preprocess(waits, z.string().min(1)), b: z.string().min(1) }),
    { a: poison, b: poison },
  ],
}

const outcomes = {}
for (const [name, [schema, input = 'text']] of Object.entries(CASES)) {
  outcomes[name] = []
  for (const method of ['parse', 'parseAsync']) {
    try {
      await filter(schema)[method](input)
    } catch (error) {
      outcomes[name].push(error.status ?? error.cause?.message ?? error.name)
    }
  }
}
await delay(50)
console.log(JSON.stringify(outcomes))
