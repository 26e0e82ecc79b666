import { filter, list, nullable, Params, required, UploadedFile } from 'strong-parameters'
import { parsed, refusalOf } from '../support/filtering'

const photo = new File(['pixels'], 'me.png', { type: 'image/png' })
const emptyInput = new File([], '')

function form(...pairs) {
  const data = new FormData()
  for (const [name, value] of pairs) data.append(name, value)
  return data
}

describe('UploadedFile', () => {
  test('describes a File, and keeps it as raw', () => {
    const file = new UploadedFile(photo)
    expect({ ...file }).toEqual({ name: 'me.png', type: 'image/png', size: 6 })
    expect(file.raw).toBe(photo)
  })

  test('gives a bare Blob no name and a generic type', () => {
    expect({ ...new UploadedFile(new Blob(['a'])) }).toEqual({
      name: '',
      type: 'application/octet-stream',
      size: 1,
    })
  })

  test('can be read again and again', async () => {
    const file = new UploadedFile(photo)
    expect(await new Response(file.stream()).text()).toBe('pixels')
    expect(Buffer.from(await file.bytes()).toString()).toBe('pixels')
    expect(await file.bytes()).toHaveLength(6)
  })

  test.each([[undefined], ['me.png'], [{ name: 'me.png', open: 'x' }]])(
    'cannot be made from %j',
    (source) => {
      expect(() => new UploadedFile(source)).toThrow(
        new TypeError('UploadedFile takes a File or a Blob'),
      )
    },
  )

  test('as a filter wraps a File, and refuses JSON that looks like one', () => {
    const declared = filter({ a: UploadedFile })
    const imitation = JSON.parse(JSON.stringify(new UploadedFile(photo)))
    expect(declared.parse({ a: photo }).a.raw).toBe(photo)
    expect(() => declared.parse({ a: imitation })).toThrow('a must be a file, but got an object')
  })
})

describe('FormData', () => {
  test('is nested text, with files placed by field name', () => {
    const declared = filter({
      user: { age: Number, avatar: UploadedFile, scans: list(UploadedFile) },
    })
    const { user } = declared.parse(
      form(['user[age]', '36'], ['user[avatar]', photo], ['user[scans]', photo]),
    )
    expect(user).toEqual({
      age: 36,
      avatar: expect.any(UploadedFile),
      scans: [expect.any(UploadedFile)],
    })
  })

  test('has an undeclared file reported like any other key', () => {
    expect(parsed(filter('a'), form(['b', photo])).dropped).toEqual(['b'])
  })

  test('has a file refused where a string was declared', () => {
    expect(() => filter({ a: String }).parse(form(['a', photo]))).toThrow(
      'a must be a string, but got a file',
    )
  })

  test('keeps an empty file that has a name', () => {
    expect(filter('a').parse(form(['a', new File([], 'empty.txt')])).a.size).toBe(0)
  })
})

describe('an empty file input', () => {
  const sent = form(['a', emptyInput])

  test.each([['a'], [{ a: UploadedFile }], ['b']])(
    'is absent, and not reported, for %p',
    (declared) => {
      expect(parsed(filter(declared), sent)).toStrictEqual({ result: {}, dropped: [] })
    },
  )

  test('is null under nullable, and missing under required', () => {
    expect(filter({ a: nullable(UploadedFile) }).parse(sent)).toEqual({ a: null })
    expect(refusalOf(() => filter({ a: required(UploadedFile) }).parse(sent))).toEqual([
      'missing: a is required',
    ])
  })

  test('is left out of lists and free objects', () => {
    const data = form(['a[]', emptyInput], ['b[c]', emptyInput], ['b[d][]', emptyInput])
    expect(new Params(data).permit({ a: [], b: {} }).toObject()).toStrictEqual({
      a: [],
      b: { d: [] },
    })
  })

  test('does not hide a file sent before it under the same name', () => {
    const declared = filter({ a: UploadedFile })
    expect(declared.parse(form(['a', photo], ['a', emptyInput])).a.name).toBe('me.png')
    expect(declared.parse(form(['a', emptyInput], ['a', emptyInput]))).toStrictEqual({})
  })
})
