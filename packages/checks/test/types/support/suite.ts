import { readdirSync } from 'node:fs'
import { compile, FIXTURES } from './compile'
import { largeFilter, VALUE_FIELDS } from './large-filter'
import { linesWithAny } from './published'

const fixtures = readdirSync(FIXTURES).filter((name) => name.endsWith('.types.ts'))

const SETTINGS = [
  { settings: 'strict', options: {} },
  {
    settings: 'exactOptionalPropertyTypes and the DOM library',
    options: {
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      lib: ['es2023', 'dom', 'dom.iterable'],
    },
  },
]

const IMPORTS = `
  import { expectTypeOf } from 'expect-type'
  import { filter, list, nullable, optional, Params, record, required } from 'strong-parameters'
  import { either, Integer, jsonField, oneOf, pipe, withDefault } from 'strong-parameters'
  import type { Filter, Scalar, ScalarTree } from 'strong-parameters'
`

/** The tests that each supported version of TypeScript must pass. */
export function compilerSuite(ts, version) {
  test('is the version that it claims to be', () => {
    expect(ts.versionMajorMinor).toBe(version)
  })

  describe.each(SETTINGS)('with $settings', ({ options }) => {
    let compiled: ReturnType<typeof compile> | undefined
    beforeAll(() => {
      compiled = compile(ts, Object.fromEntries(fixtures.map((name) => [name, undefined])), options)
    })
    afterAll(() => {
      compiled = undefined
    })

    test.each(fixtures)('%s holds', (name) => {
      expect(compiled.errors(name)).toEqual([])
    })

    test('the built declarations are what is checked, not the source', () => {
      const ours = compiled.program
        .getSourceFiles()
        .map(({ fileName }) => fileName)
        .filter((path) => /packages\/(core|express|koa|fastify)\/(src|dist)\//.test(path))
      expect(ours).toContainEqual(expect.stringMatching(/core\/dist\/index\.d\.ts$/))
      expect(ours.filter((path) => path.includes('/src/'))).toEqual([])
    })
  })

  test.each([
    ['is right', 'filter({ a: Number }).parse({})', 0],
    ['has a wrong value', 'filter({ a: String }).parse({})', 1],
    ['has a key that should be optional', 'filter({ a: required(Number) }).parse({})', 1],
    ['has a key too many', "filter('b', { a: Number }).parse({})", 1],
    ['is any', "JSON.parse('{}')", 1],
    ['holds any', '{} as { a?: any }', 1],
    ['is never', '{} as never', 1],
  ])('an assertion on a type that %s gives the fitting number of errors', (_, value, count) => {
    const text = `${IMPORTS} expectTypeOf(${value}).toEqualTypeOf<{ a?: number }>()`
    expect(compile(ts, { 'claim.ts': text }).errors('claim.ts')).toHaveLength(count)
  })

  test.each([
    [
      "filter('name', { age: required(Number), tags: [], prefs: {} })",
      'Filter<{ age: number; name?: Scalar; tags?: Scalar[]; prefs?: ScalarTree; }>',
    ],
    [
      'filter({ pets: [[{ born: nullable(Date) }]], grid: list(list(Number)), titles: record(String) }).parse({})',
      '{ pets?: { born?: Date | null; }[]; grid?: number[][]; titles?: { [key: string]: string; }; }',
    ],
    [
      "filter({ home: filter('city') }, { home: { zip: String } }).parse({})",
      '{ home?: { city?: Scalar; zip?: string; }; }',
    ],
    [
      "new Params().expect({ id: Number }, { user: ['name'] }, { page: optional(Number) })",
      '[number, { name?: Scalar; }, number | undefined]',
    ],
    [
      "new Params().permit('name', { home: ['city'] })",
      // biome-ignore lint/suspicious/noTemplateCurlyInString: a template literal type
      'Params<{ name?: Scalar; home?: { city?: Scalar; } | { city?: Scalar; }[] | { [index: `${number}`]: { city?: Scalar; }; }; }>',
    ],
    [
      "filter({ a: withDefault(oneOf('x'), 'x'), b: either(Integer, ['c']), d: jsonField(['e']) })",
      'Filter<{ a: "x"; b?: number | { c?: Scalar; }; d?: { e?: Scalar; }; }>',
    ],
    [
      "filter('a', 'b', { c: required(Integer) }).omit('a').pick('b', 'c')",
      'Filter<{ c: number; b?: Scalar; }>',
    ],
    ['filter({ c: required(Integer) }).partial()', 'Filter<{ c?: number; }>'],
  ])('hovering over %s shows a flat type', (expression, hover) => {
    const files = { 'hover.ts': `${IMPORTS} const value = ${expression}` }
    const compiled = compile(ts, files, { exactOptionalPropertyTypes: true })
    expect(compiled.hovers('hover.ts').value).toBe(hover)
  })

  describe('a slip gets an error that names the cure', () => {
    const LIST = 'for a list, write list(String) or list({ sku: String })'
    const SLIPS = [
      ['filter({ tags: [String] })', LIST],
      ['filter({ items: [{ sku: String }] })', LIST],
      ['permit.body({ tags: [String] })', LIST],
      ['permit.body({ order: { items: [{ sku: required(String) }] } })', LIST],
      ['permit.body([String])', LIST],
      ['permit.query({ ids: required([Integer]) })', LIST],
      ['permit({ items: [{ sku: String }] })', LIST],
      ['const hoisted = { tags: [String] }; permit.body(hoisted)', LIST],
      ["choose(() => 'a', { a: { items: [{ sku: String }] } })", LIST],
      ['new Params().expect({ items: [{ sku: String }] })', LIST],
      ['new Params().permit({ tags: [String] })', LIST],
      ["choose(() => 'guest', { admin: ['role'] })", "Property 'guest' is missing"],
      [
        "permit.body('name').handle((req: { body: { name?: Scalar; role?: string } }) => req)",
        `'needs keys that the declaration does not give': "body[role]"`,
      ],
    ]
    let compiled: ReturnType<typeof compile> | undefined
    beforeAll(() => {
      const imports = `${IMPORTS} import { choose, permit } from 'strong-parameters-express'\n`
      const files = SLIPS.map(([slip], index) => [`slip${index}.ts`, imports + slip])
      compiled = compile(ts, Object.fromEntries(files))
    })
    afterAll(() => {
      compiled = undefined
    })

    test.each(SLIPS)('%s', (slip, cure) => {
      const index = SLIPS.findIndex(([other]) => other === slip)
      expect(compiled.errors(`slip${index}.ts`)).toEqual([expect.stringContaining(cure)])
    })
  })

  test.each(['', '-express', '-koa', '-fastify'])(
    'a library that exports what strong-parameters%s makes can emit its own declarations',
    (adapter) => {
      const name = `strong-parameters${adapter}`
      const route = `
        export const route = sp.permit('q', { user }).with({ sources: ['body'] })
        export const result = route.from({})
        export const byRole = sp.choose(() => 'admin', { admin: { user, prefs: {} }, member: ['q'] })
        export const edit = sp.permit.params({ id: sp.Integer }).query(list(['q'])).body(byRole)
        export const controller: sp.Handler<typeof edit> = () => {}
        export const made = { controller, handled: edit.handle(controller), parts: edit.from({}) }
        export const others = [sp.permit.raw(), sp.permit.later(), edit.dryRun(), edit.describe({})] as const`
      const text = `
        import * as sp from '${name}'
        const { filter, list, nullable, optional, record, required } = sp
        export const wrappers = [list(), required(nullable(Date)), record(list(['a'])), optional(sp.UploadedFile)] as const
        export const user = filter('name', { id: required(), prefs: {}, pets: [['name']], file: sp.UploadedFile })
        export const nested = required(user)
        export const merged = filter(user, { boss: nested, pets: list({ age: Number }) }, ['a'] as string[])
        export const schema = user.toJSONSchema()
        declare const size: { '~standard': { version: 1; vendor: 'test'; validate: (value: unknown) => { value: number[] }; types?: { input: string; output: number[] } } }
        export const values = {
          a: sp.Integer, b: sp.withDefault(sp.oneOf('x', 1), 1), c: sp.either(user, ['d'], list(Date, { separator: ',' })),
          e: sp.pipe(String, size), f: sp.jsonField({ g: required(user) }), h: sp.withDefault(filter(size), ''),
        }
        export const valued = filter(values)
        export const derived = [valued.pick('a', 'c'), valued.omit('a'), valued.partial(), valued.pick(...(['b'] as 'b'[]))] as const
        export const whole = filter(size).with({ text: true })
        const raw = new sp.Params()
        export const permitted = raw.permit({ home: ['city'] })
        export const expected = raw.expect('id', { prefs: {} }, { user })
        ${adapter && route}`
      const compiled = compile(ts, { 'library.ts': text }, { declaration: true })
      expect(compiled.errors('library.ts')).toEqual([])

      const emitted = compiled.declarations('library.ts')
      const imported = [...emitted.matchAll(/(?:import\(|from )["']([^"']+)/g)].map(([, id]) => id)
      expect(imported).toContain(name)
      expect(imported.filter((id) => !/^(strong-parameters(-\w+)?|buffer)$/.test(id))).toEqual([])
      expect(linesWithAny(ts, emitted)).toEqual([])
      const again = compile(ts, { 'library.d.ts': emitted }, { skipLibCheck: false })
      expect(again.errors('library.d.ts')).toEqual([])
    },
  )

  test('a library that exports an unfiltered Params can emit its own declarations', () => {
    const text = `${IMPORTS} export const params = new Params()`
    expect(compile(ts, { 'raw.ts': text }, { declaration: true }).errors('raw.ts')).toEqual([])
  })

  test("the core's declarations need neither the DOM library nor @types/node", () => {
    const text = `
      import { filter, UploadedFile } from 'strong-parameters'
      export * as adapter from 'strong-parameters/adapter'
      export const size: number = filter({ file: UploadedFile }).parse({}).file?.size ?? 0
      // @ts-expect-error: a scalar has not become any for want of Blob
      export const name: string | undefined = filter('name').parse({}).name`
    const options = { skipLibCheck: false, types: [], lib: ['es2022'] }
    const compiled = compile(ts, { 'bare.ts': text }, options)
    expect(compiled.errors()).toEqual([])
    const loaded = compiled.program.getSourceFiles().map(({ fileName }) => fileName)
    expect(loaded.filter((path) => !/core\/dist\/|lib\.(es|dec)|bare\.ts/.test(path))).toEqual([])
  })

  test.each([
    ['typed values', undefined],
    ['defaults, alternatives and pipes', VALUE_FIELDS],
  ])(
    'the work for a filter of %s, five levels deep, is small and in step with its fields',
    (_, fields) => {
      const [hundred, twoHundred] = [20, 40].map((fieldsPerLevel) => {
        const compiled = compile(ts, { 'large.ts': largeFilter(fieldsPerLevel, fields) })
        expect(compiled.errors('large.ts')).toEqual([])
        return compiled.program.getInstantiationCount()
      })
      expect(hundred).toBeLessThan(70_000)
      expect(twoHundred / hundred).toBeLessThan(2.2)
    },
  )
}
