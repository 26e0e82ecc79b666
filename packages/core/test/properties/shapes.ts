import fc from 'fast-check'
import { filter, pipe, required } from 'strong-parameters'
import { toQuery } from './inputs'
import { often } from './specs'

// A shape is a spec (specs.ts) that every schema library can spell.

const KEYS = ['a', 'b', 'c']

const rarely = fc.constantFrom(false, false, false, true)
const kind = (name, parts = {}) =>
  fc.record({
    kind: fc.constant(name),
    nullable: rarely,
    isCopied: rarely,
    isRefined: rarely,
    ...parts,
  })

const { object: shape } = fc.letrec((tie) => {
  const pair = fc.tuple(tie('value'), tie('value'))
  const field = fc
    .tuple(tie('value'), fc.boolean())
    .map(([it, isOptional]) => ({ ...it, isOptional }))
  return {
    object: kind('filter', {
      fields: fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), field), {
        selector: ([key]) => key,
        maxLength: 3,
      }),
    }),
    value: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'value' },
      often(4, fc.constantFrom('string', 'string', 'number', 'anything').chain(kind)),
      often(4, tie('object')),
      often(2, kind('list', { item: tie('value') })),
      kind('tuple', { items: pair }),
      kind('record', { item: tie('value') }),
      kind('either', { options: pair }),
      kind('either', { options: fc.tuple(tie('object'), tie('object')) }),
    ),
  }
})

function schemaOf(library, shape) {
  const { kind, fields, item, items, options } = shape
  const inner = (it) => schemaOf(library, it)
  const parts = item ? inner(item) : (items ?? options)?.map(inner)
  let schema = fields
    ? library.object(fields.map(([key, field]) => [key, inner(field), field.isOptional]))
    : parts
      ? library[kind](parts)
      : library[kind]
  if (shape.isRefined) schema = library.refined(schema)
  if (shape.isCopied) schema = library.copied(schema)
  return shape.nullable ? library.nullable(schema) : schema
}

/** What the library's schema for a shape declares. */
function meaningOf(library, shape) {
  const inner = (it) => meaningOf(library, it)
  if (library.emptyTakesAnyKind && shape.fields?.length === 0) {
    const emptyList = { kind: 'list', item: { kind: 'nothing' } }
    return { ...shape, kind: 'either', options: [shape, { kind: 'scalar' }, emptyList] }
  }
  return {
    ...shape,
    ...(shape.fields && { fields: shape.fields.map(([key, field]) => [key, inner(field)]) }),
    ...(shape.item && { item: inner(shape.item) }),
    ...(shape.items && { items: shape.items.map(inner) }),
    ...(shape.options && { options: shape.options.map(inner) }),
  }
}

const stray = fc.constantFrom('x', 1, { admin: 1 }, { a: { admin: 1 } }, [{ admin: 1 }])

/** Data that mostly fits, with stray keys that another alternative may name. */
const dataFor = (shape) => fc.oneof(often(12, fitting(shape)), stray)

function fitting({ kind, fields, item, items, options }) {
  if (options) return fc.oneof(...options.map(dataFor))
  if (items)
    return fc
      .tuple(...items.map(dataFor), fc.option(stray, { freq: 2 }))
      .map((all) => (all.at(-1) === 1 ? all : all.slice(0, -1)))
  if (kind === 'list') return fc.array(dataFor(item), { maxLength: 2 })
  if (kind === 'record') return dataFor(item).map((k) => ({ k }))
  if (!fields) return { string: fc.constant('x'), number: fc.constant(1), anything: stray }[kind]
  const strays = fc.array(fc.tuple(fc.constantFrom('admin', ...KEYS), stray), { maxLength: 1 })
  const named = fc.tuple(...fields.map(([key, it]) => fc.tuple(fc.constant(key), dataFor(it))))
  return fc.tuple(strays, named).map((entries) => Object.fromEntries(entries.flat()))
}

/** Where a schema may stand: the spec around its own, and the data around its own. */
const PLACES = {
  'under a key': [(it) => it],
  'whole, under a key': [(it) => ({ ...it, schema: filter(it.schema) })],
  required: [(it) => ({ ...it, need: required, nullable: true })],
  'in a list': [(item) => ({ kind: 'list', item }), (data) => [data]],
  'in a record': [(item) => ({ kind: 'record', item }), (k) => ({ k })],
  'in rows': [(it) => ({ kind: 'rows', fields: [['a', it]] }), (a) => [{ a }]],
  'in either': [(it) => ({ kind: 'either', options: [{ kind: 'number' }, it] })],
  'in jsonField': [(item) => ({ kind: 'json', item }), JSON.stringify],
  'first in a pipe': [(item) => ({ kind: 'pipe', item })],
  'after an open filter': [(it) => ({ ...it, schema: pipe({}, it.schema) })],
}

const style = fc.constantFrom(undefined, undefined, 'indices', 'brackets')

/** A shape, a place for it, and a few inputs, which are JSON or else forms of that `style`. */
export const shapeCase = shape.chain((shape) =>
  fc.record({
    shape: fc.constant(shape),
    place: fc.constantFrom(...Object.keys(PLACES)),
    mode: fc.constantFrom('filter', 'permit', 'expect'),
    data: fc.array(dataFor(shape), { minLength: 2, maxLength: 4 }),
    style,
  }),
)

/** The case in one library: its `spec` with the schema, and a case for apply.ts that holds it. */
export function inLibrary(library, { shape, place, mode, data, style }) {
  let schema: unknown
  try {
    schema = library.finish(schemaOf(library, shape))
  } catch (error) {
    // ArkType refuses a union in which a morph's alternative overlaps another.
    fc.pre(!/indeterminate/.test(error.message))
    throw error
  }
  const spec = { kind: 'library', schema, item: meaningOf(library, shape) }
  const [around, wrap = (value) => value] = PLACES[place]
  const inputs = data.map((each) => ({ x: wrap(each) }))
  // A form can't spell an empty object or list, and would leave a gap in its place.
  const isForm = style !== undefined && !/\{\}|\[\]/.test(JSON.stringify(data))
  const sent = (all) => all.map((each) => (isForm ? toQuery(each, style) : each))
  return {
    whole: { spec, inputs: sent(data) },
    placed: { fields: [['x', around(spec)]], mode, inputs: sent(inputs) },
  }
}
