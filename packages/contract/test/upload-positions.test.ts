import { list, nullable, pipe, UploadedFile } from 'strong-parameters'
import { z } from 'zod'
import { serve } from './support/frameworks'
import { typed } from './support/loopback'
import { UPLOADERS, withContents } from './support/uploaders'

// As a browser writes them. `FormData` leaves the `filename` of an empty input out.
const part = (name, rest, content) =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${rest}\r\n\r\n${content}\r\n`
const text = (name, content) => part(name, '', content)
const file = (name, content) =>
  part(name, '; filename="a.txt"\r\nContent-Type: text/plain', content)
const empty = (name) => part(name, '; filename=""\r\nContent-Type: application/octet-stream', '')

const photos = list(nullable(UploadedFile))

describe.each(UPLOADERS)('$name', ({ framework, uploads }) => {
  async function submit(fields, parts, options = {}) {
    const steps = [framework.permit.body(fields)]
    const ask = await serve(framework, { uploads: uploads(), steps, options })
    const reply = await ask(
      '/',
      typed('multipart/form-data; boundary=b', `${parts.join('')}--b--\r\n`),
    )
    return reply.status === 200 ? withContents(reply.requestBody) : reply.body.detail
  }

  test('a file keeps its index after an input that was left empty', async () => {
    const captions = [text('captions[0]', 'None'), text('captions[1]', 'Rex')]
    const parts = [...captions, empty('photos[0]'), file('photos[1]', 'rex')]
    expect(await submit({ captions: list(String), photos }, parts)).toEqual({
      captions: ['None', 'Rex'],
      photos: [null, 'file: rex'],
    })
  })

  test('and after empty text, as some clients send for null', async () => {
    const parts = [text('user[photos][0]', ''), file('user[photos][1]', 'rex')]
    expect(await submit({ user: { photos } }, parts)).toEqual({
      user: { photos: [null, 'file: rex'] },
    })
  })

  test('only a list that takes null keeps the gaps, also in a pipe', async () => {
    const checked = list(nullable(pipe(UploadedFile, z.any())))
    const parts = [file('a[0]', 'x'), file('a[3]', 'y'), file('b[0]', 'x'), file('b[3]', 'y')]
    expect(await submit({ a: checked, b: list(UploadedFile) }, parts)).toEqual({
      a: ['file: x', null, null, 'file: y'],
      b: ['file: x', 'file: y'],
    })
  })

  test('the gaps of all lists together count against limits.pairs', async () => {
    const past = (name, limit) => `${name} has items past the limit of ${limit} (limits.pairs)`
    const limits = { pairs: 10 }
    const two = [file('a[6]', 'x'), file('b[6]', 'y')]
    expect(await submit({ a: photos, b: photos }, two, { limits })).toBe(past('b', 10))
  })

  test('an index past limits.pairs, such as a timestamp, is no position', async () => {
    const parts = [file('photos[1700000000002]', 'y'), file('photos[1700000000001]', 'x')]
    expect(await submit({ photos }, parts)).toEqual({ photos: ['file: x', 'file: y'] })
    const limits = { pairs: 10 }
    const at = (index) => submit({ photos }, [file(`photos[${index}]`, 'x')], { limits })
    expect((await at(9)).photos).toHaveLength(10)
    expect(await at(10)).toEqual({ photos: ['file: x'] })
  })
})
