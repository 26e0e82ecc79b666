import fc from 'fast-check'
import * as library from 'strong-parameters'
import { z } from 'zod'
import { DOCUMENTERS, serveDocumented } from '../support/documented-apps'
import { FORM } from '../support/loopback'
import { file, withContents } from '../support/uploaders'

// Declarations are generated as source text, so that a failure shows the one at fault. The values
// come from the document alone: whatever it offers, the route must read as it was meant.

const RUNS = Number(process.env.PROPERTY_RUNS ?? 40)
const seed = Number(process.env.PROPERTY_SEED ?? 1)
const MULTIPART = 'multipart/form-data'

function declarations(...more) {
  const scalar = fc.constantFrom('String', 'Integer', 'Number', 'Boolean', "oneOf('a', 'b')")
  const around = (inner, ...forms) =>
    fc.tuple(inner, fc.constantFrom(...forms)).map(([text, form]) => form.replaceAll('_', text))
  const flat = around(
    scalar,
    '_',
    'list(_)',
    'nullable(list(_))',
    ...[',', '|', ' ', ';'].map((separator) => `list(_, { separator: '${separator}' })`),
    'list({ a: _ })',
    'record(_)',
    'pipe(list(_), z.array(z.any()).max(9))',
  )
  const fixed = fc.constantFrom(
    '{}',
    'jsonField({ n: required(Integer) })',
    'z.array(z.number()).optional()',
    'z.array(z.object({ a: z.string() })).optional()',
    'z.object({ a: z.number() }).nullish()',
    'z.record(z.string(), z.array(z.string())).optional()',
    'z.union([z.number(), z.object({ gt: z.number() })]).optional()',
    ...more,
  )
  const nested = (inner) =>
    fc.oneof(
      around(inner, 'list({ a: _ })', 'list(list(String))', 'record({ a: _ })', '{ a: _ }'),
      around(flat, 'list(_)', 'record(_)', 'either(Integer, { gt: _ })'),
      around(scalar, 'either(_, list(_))', 'either(_, record(_))', 'either(_, list({ a: _ }))'),
      fc.tuple(inner, inner).map(([a, b]) => `{ a: ${a}, b: ${b} }`),
    )
  const leaf = fc.oneof(flat, fixed)
  const field = fc.oneof(leaf, around(flat, 'required(_)'), nested(leaf), nested(nested(leaf)))
  return fc.tuple(field, field).map(([x, y]) => `x: ${x}, y: ${y}`)
}

const build = (fields) =>
  new Function('z', ...Object.keys(library), `return { ${fields} }`)(z, ...Object.values(library))

/** What to give the client for a schema, and what that means. `pick` chooses among alternatives. */
function sampleOf(schema, pick) {
  const options = schema.anyOf ?? schema.allOf?.slice(0, 1)
  if (options) return sampleOf(options[pick(options.length)], pick)
  if (schema.description === 'JSON' || schema.properties?.n) return ['{"n":1}', { n: 1 }]
  if (schema.format === 'binary' || schema.type === 'file') return [file('f'), 'file: f']
  if (schema.type === 'array') {
    const items = [sampleOf(schema.items, pick), sampleOf(schema.items, pick)]
    return [items.map(([sent]) => sent), items.map(([, meant]) => meant)]
  }
  if (schema.type === 'object') {
    const inner = schema.additionalProperties === true ? schema : schema.additionalProperties
    const fields = Object.entries(schema.properties ?? { k: inner }).map(([key, field]) => [
      key,
      field === schema ? [{ deep: 'x' }, { deep: 'x' }] : sampleOf(field, pick),
    ])
    return [0, 1].map((side) => Object.fromEntries(fields.map(([key, pair]) => [key, pair[side]])))
  }
  const values =
    schema.enum ?? { string: ['x', 'é&='], integer: [7, -2], number: [1.5, 3] }[schema.type]
  const value = (values ?? [true, false])[pick(2)]
  return [value, value]
}

/** A value for each offered name, but for just one of the alternatives `n` and `n[gt]`. */
function inputFor(offered, pick) {
  const [sent, meant] = [{}, {}]
  for (const [name, schema] of pick(2) ? offered : offered.toReversed()) {
    const clashes = (other) => other.startsWith(`${name}[`) || name.startsWith(`${other}[`)
    if (Object.keys(sent).some(clashes)) continue
    const keys = name.replaceAll(']', '').split('[')
    const parent = keys.slice(0, -1).reduce((branch, key, at) => {
      branch[key] ??= keys[at + 1] === '0' ? [] : {}
      return branch[key]
    }, meant)
    ;[sent[name], parent[keys.at(-1)]] = sampleOf(schema, pick)
  }
  return { sent, meant }
}

function offeredIn({ parameters = [], requestBody }, type) {
  const form = requestBody?.content[type]?.schema
  const within = parameters.filter((one) => one.in === (type ? 'formData' : 'query'))
  return form
    ? Object.entries(form.properties)
    : within.map((one) => [one.name, one.schema ?? one.content?.['application/json'].schema ?? one])
}

describe.each(DOCUMENTERS)('swagger-client with $dialect on $framework.name', (documenter) => {
  const { permit, name } = documenter.framework
  const isSwagger2 = documenter.dialect === 'Swagger 2'
  // Swagger 2 shows a list of files as one file.
  const files = isSwagger2 ? ['UploadedFile'] : ['UploadedFile', 'list(UploadedFile)']
  const parts = [
    ['a query', undefined, declarations()],
    ['a multipart body', MULTIPART, declarations(...files).map((it) => `${it}, z: UploadedFile`)],
    ['a form', FORM, declarations().map((it) => `${it}, z: list(String, { separator: ',' })`)],
  ]
  // Where there is room for only one kind of body, that is JSON.
  if (isSwagger2 || name === 'Fastify 4') parts.pop()

  test.each(parts)('sends %s that the route reads as it was meant', async (_, type, generator) => {
    const picks = fc.infiniteStream(fc.nat())
    const cases = fc.sample(fc.tuple(generator, picks), { numRuns: RUNS, seed })
    const routes = cases.map(([fields], at) => [
      `/${at}`,
      permit[type ? 'body' : 'query'](build(fields)),
    ])
    const { document, call } = await serveDocumented(documenter, routes)
    for (const [at, [fields, numbers]] of cases.entries()) {
      const operation = document.paths[`/${at}`].post
      const offered = offeredIn(operation, type)
      const words = operation.description ?? ''
      const isShown = (key) =>
        offered.some(([one]) => one[0] === key) || words.includes(`\`${key}[`)
      expect([fields, ['x', 'y'].every(isShown)]).toEqual([fields, true])

      // Swagger 2 can't offer a record, so it can't build a request for a route that requires one.
      if (isSwagger2 && fields.includes('required(record')) continue
      const { sent, meant } = inputFor(offered, (count) => numbers.next().value % count)
      const read = await call(`/${at}`, type ? { type, body: sent } : { parameters: sent })
      expect([fields, read]).toEqual([fields, await withContents(meant)])
    }
  })
})
