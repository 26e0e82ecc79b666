import { expectTypeOf } from 'expect-type'
import { type FilterItem, filter, list, Params, type Scalar } from 'strong-parameters'

// `{ items: [{ sku: String }] }` is a compile error. These are like it, but mean what they say.

const order = filter({
  rails: [{ tags: [] }],
  keys: [{ sku: String }, 'note'],
  rows: [[{ sku: String }]],
  listed: list([{ sku: String }]),
  shared: [filter({ sku: String })],
})
expectTypeOf(order.parse({})).toEqualTypeOf<{
  rails?: { tags?: Scalar[] }
  keys?: { sku?: string; note?: Scalar }
  rows?: { sku?: string }[]
  listed?: { sku?: string }[]
  shared?: { sku?: string }
}>()
filter([{ sku: String }])

// As in Rails, `permit` takes a list there too
new Params().permit({ items: [{ sku: String }] })

// Filters that the types don't spell out
declare const item: FilterItem
declare const keys: string[]
filter({ a: item, b: [item], c: keys, d: ['id', ...keys], e: [...keys, { sku: String }] })
export const under = <const X extends FilterItem>(x: X) => filter({ a: x, b: [x] })
export const beside = <const X extends readonly FilterItem[]>(...x: X) =>
  filter({ a: x, b: ['id', ...x] })
