import { filter, list, nullable, Params, record } from 'strong-parameters'
import { parsed, refusalOf, watch } from '../../support/filtering'

const PETS = filter({ pets: [['name', { ok: Boolean, tags: [], home: ['city'] }]] })
const TWO = { pets: [{ name: 'a' }, { name: 'b' }] }

const fromParser = (declared, form) => parsed(declared, form, { text: true })

describe('a scalar', () => {
  test('takes the last repeat, as a checkbox follows its hidden field', () => {
    expect(parsed(filter('ok'), 'ok=0&ok=1')).toEqual({ result: { ok: '1' }, dropped: [] })
    expect(parsed(filter({ ok: Boolean }), 'ok=0&ok=1').result).toEqual({ ok: true })
    expect(parsed(filter({ a: record(Number) }), 'a[b]=x&a[b]=2').result).toEqual({ a: { b: 2 } })
  })

  test.each([[[]], [[{ b: '1' }]], [['1', ['2']]]])('refuses the list %j', (a) => {
    expect(() => fromParser(filter('a'), { a })).toThrow('a must be a scalar, but got a list')
  })
})

describe('a list of scalars', () => {
  test.each([
    ['tag=a', ['a']],
    ['tag=a&tag=b', ['a', 'b']],
    ['tag[]=a', ['a']],
    ['tag[1]=b&tag[0]=a', ['a', 'b']],
    ['tag=', ['']],
  ])('is read from %s', (query, tag) => {
    expect(parsed(filter({ tag: [] }), query)).toEqual({ result: { tag }, dropped: [] })
    expect(Params.fromQuery(query).permit({ tag: [] }).toObject()).toEqual({ tag })
  })

  test('leaves out empty text, or makes it null', () => {
    expect(parsed(filter({ a: list(Number) }), 'a=&a=1').result).toEqual({ a: [1] })
    expect(parsed(filter({ a: list(nullable(Number)) }), 'a=&a=1').result).toEqual({ a: [null, 1] })
  })

  test('nests into a grid', () => {
    const grid = filter({ a: list(list(Number)) })
    expect(parsed(grid, 'a[0][]=1&a[0][]=2&a[1][0]=3&a[2]=4').result).toEqual({
      a: [[1, 2], [3], [4]],
    })
  })

  test('reports keys that are no index, and refuses an object that has none', () => {
    expect(parsed(filter({ a: [] }), 'a[0]=x&a[b]=y')).toEqual({
      result: { a: ['x'] },
      dropped: ['a.b'],
    })
    expect(() => parsed(filter({ a: [] }), 'a[b]=y')).toThrow('a must be a list, but got an object')
  })
})

describe('a list of objects', () => {
  test.each([
    'pets[][name]=a&pets[][name]=b',
    'pets[7][name]=a&pets[1700000000000][name]=b',
    'pets[1700000000000][name]=b&pets[7][name]=a',
    'pets[10][name]=b&pets[009][name]=a',
    'pets[0][name]=b&pets[-1][name]=a',
    'pets[-1][name]=a&pets[99999999999][name]=b',
    'pets[-2][name]=b&pets[-10][name]=a',
    'pets[90071992547409931][name]=b&pets[90071992547409930][name]=a',
    'pets[name]=a&pets[name]=b',
  ])('is read from %s', (query) => {
    expect(parsed(PETS, query)).toEqual({ result: TWO, dropped: [] })
  })

  test('has issues under the index that was sent', () => {
    const paths = []
    const onUnpermitted = (issues) => paths.push(...issues.map(({ path }) => path))
    PETS.parse(new URLSearchParams('pets[7][x]=1&pets[08][x]=1'), { onUnpermitted })
    expect(paths).toEqual([
      ['pets', 7, 'x'],
      ['pets', '08', 'x'],
    ])
  })

  test('is not read from a bare value', () => {
    expect(() => parsed(PETS, 'pets=a')).toThrow('pets must be a list of objects, but got a string')
  })

  test('keeps its indexes under an object filter of permit', () => {
    const { result } = watch((options) =>
      Params.fromQuery('pets[7][name]=a', options)
        .permit({ pets: ['name'] })
        .toObject(),
    )
    expect(result).toEqual({ pets: { 7: { name: 'a' } } })
  })
})

describe('rows that a parser has merged into one', () => {
  test('are dealt out again', () => {
    const pets = [{ name: ['a', 'b'], home: { city: ['x', 'y'] } }]
    expect(fromParser(PETS, { pets }).result.pets).toEqual([
      { name: 'a', home: { city: 'x' } },
      { name: 'b', home: { city: 'y' } },
    ])
  })

  test('are dealt out when the field has alternatives that are all scalars', () => {
    const declared = filter({ pets: [[{ name: Number }, { name: String }]] })
    expect(fromParser(declared, { pets: [{ name: ['a', 'b'] }] }).result).toEqual(TWO)
  })

  test('are dealt out under another spelling', () => {
    expect(
      parsed(PETS, { pets: [{ Name: ['a', 'b'] }] }, { text: true, indifferentKeys: true }).result,
    ).toEqual(TWO)
  })

  test('have their undeclared columns reported, whatever the length', () => {
    expect(fromParser(PETS, { pets: [{ name: ['a', 'b'], x: ['1', '2'], y: '1' }] })).toEqual({
      result: TWO,
      dropped: ['pets.0.x', 'pets.0.y', 'pets.1.x'],
    })
  })

  test.each([[{ ok: '1' }], [{ ok: ['1', '0', '1'] }], [{ tags: ['x', 'y'] }]])(
    'are malformed beside the column %j',
    (column) => {
      expect(
        refusalOf(() => fromParser(PETS, { pets: [{ name: ['a', 'b'], ...column }] })),
      ).toEqual([expect.stringMatching(/^malformed: pets has columns of unequal length/)])
    },
  )

  test.each([[['0', '1']], [['', 'on']]])(
    'stay one row for a hidden field and its checkbox, %j',
    (ok) => {
      expect(fromParser(PETS, { pets: [{ name: 'a', ok, tags: ['x', 'y'] }] }).result).toEqual({
        pets: [{ name: 'a', ok: true, tags: ['x', 'y'] }],
      })
    },
  )
})

test.each([
  ['a', ['0', '1']],
  [{ a: [] }, 'x'],
  [{ a: [] }, { 0: 'x' }],
  [{ a: [['b']] }, { b: 'x' }],
  [{ a: [['b']] }, [{ b: ['x', 'y'] }]],
])('JSON gets none of these readings: %j refuses %j', (declared, a) => {
  expect(refusalOf(() => parsed(filter(declared), { a }))).toEqual([
    expect.stringMatching(/^invalid/),
  ])
})
