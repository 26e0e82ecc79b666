// Filters a megabyte of rows by one schema, and prints the status.
import { filter } from '../../../dist/index.js'

const wide = (field) => Object.fromEntries([...'abcdefghij'].map((key) => [key, field]))
const nested = (depth) => (depth === 0 ? '{}' : `{"d":"x","k":[${nested(depth - 1)}]}`)

const CASES = {
  async Yup() {
    const { array, object, string } = await import('yup')
    return [object({ r: array(object(wide(string().required()))) }), '{}']
  },
  async Joi() {
    const { default: Joi } = await import('joi')
    return [Joi.object({ r: Joi.array().items(Joi.object(wide(Joi.string().required()))) }), '{}']
  },
  async 'ArkType 2.0'() {
    const { type } = await import('arktype2')
    return [type({ r: type(wide('string')).array() }), '{}']
  },
  async 'a recursive Zod union with a date'() {
    const { z } = await import('zod')
    const k = z.lazy(() => z.array(tree)).optional()
    const tree = z.union([z.object({ d: z.date(), k }), z.object({ k })])
    return [z.object({ r: z.array(tree) }), nested(14)]
  },
}

const [schema, row] = await CASES[process.argv[2]]()
const data = JSON.parse(`{"r":[${Array(Math.floor(1_000_000 / (row.length + 1))).fill(row)}]}`)
const parsing = filter(schema).parseAsync(data, { onUnpermitted: 'log', logger: { warn() {} } })
console.log(
  await parsing.then(
    () => 200,
    (error) => error.status,
  ),
)
