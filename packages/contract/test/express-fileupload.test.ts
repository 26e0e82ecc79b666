import { existsSync } from 'node:fs'
import fileUpload from 'express-fileupload'
import { list, UploadedFile } from 'strong-parameters'
import { EXPRESS, serve } from './support/frameworks'
import { multipart } from './support/loopback'
import { file, temporaryFolder, withContents } from './support/uploaders'

// Without `parseNested`, it also runs through every suite that takes `UPLOADERS`.

describe.each(EXPRESS)('express-fileupload on $name', (framework) => {
  async function submit(options, filter, pairs) {
    const uploads = fileUpload({ ...options, tempFileDir: temporaryFolder() })
    const ask = await serve(framework, { uploads, steps: [framework.permit(filter)] })
    const reply = await ask('/', multipart(pairs))
    return { ...reply, contents: await withContents(reply.value) }
  }

  test.each([{}, { useTempFiles: true }, { parseNested: true }])(
    'a file that it cut off is a 400, under %j',
    async (options) => {
      const limited = { ...options, limits: { fileSize: 4 } }
      const { body } = await submit(limited, { user: ['cv'] }, [['user[cv]', file('too long')]])
      expect([body.status, body.detail]).toEqual([
        400,
        'user[cv] was cut off at a size limit of the multipart parser',
      ])
    },
  )

  test('its own object, with the temporary file, is `raw`', async () => {
    const { value } = await submit({ useTempFiles: true }, 'cv', [['cv', file('a')]])
    expect(existsSync(value.cv.raw.tempFilePath)).toBe(true)
  })

  describe('with parseNested', () => {
    const pets = list({ name: String, photo: UploadedFile })
    const filter = { user: { name: String, cv: UploadedFile, photos: [], tags: [], pets } }
    const nested = (...pairs) => submit({ parseNested: true }, filter, pairs)

    test('joins the tree of files to the tree of fields', async () => {
      const reply = await nested(
        ['user[name]', 'Ada'],
        ['user.cv', file('a')],
        ['user[x]', file('b')],
      )
      expect(reply.contents).toEqual({ user: { name: 'Ada', cv: 'file: a' } })
      expect([reply.value.user.cv.name, reply.dropped]).toEqual(['a.txt', ['user.x']])
    })

    test.each([[['']], [['', '']], [['[]']], [['[]', '[]']], [['[0]', '[1]']], [['[3]', '[70]']]])(
      'makes lists of names that end in %j',
      async (ends) => {
        const reply = await nested(
          ...ends.map((end, at) => [`user[photos]${end}`, file(`${at}`)]),
          ...ends.map((end, at) => [`user[tags]${end}`, `${at}`]),
        )
        const tags = ends.map((_, at) => `${at}`)
        expect(reply.contents).toEqual({ user: { tags, photos: tags.map((at) => `file: ${at}`) } })
      },
    )

    test.each([[['', '']], [['0', '1']], [['2', '9']]])('keeps the rows %j', async (indexes) => {
      const reply = await nested(
        ['user[tags][]', 'x'],
        ...indexes.flatMap((index, at) => [
          [`user[pets][${index}][name]`, `${at}`],
          [`user[pets][${index}][photo]`, file(`${at}`)],
        ]),
      )
      expect(reply.contents.user.pets).toEqual([
        { name: '0', photo: 'file: 0' },
        { name: '1', photo: 'file: 1' },
      ])
    })

    test('reports a name that it put on a list', async () => {
      const reply = await nested(['user[tags][0]', 'a'], ['user[tags][admin]', '1'])
      expect([reply.value, reply.dropped]).toEqual([{ user: { tags: ['a'] } }, ['user.tags.admin']])
    })

    test('takes no path of a file from a field or from another file', async () => {
      const reply = await nested(
        ['user[cv]', file('a')],
        ['user[cv][tempFilePath]', file(__filename)],
        ['user[cv][name]', file('b')],
      )
      expect(reply.contents).toEqual({ user: { cv: 'file: a' } })
    })

    test.each([
      ['.b', file('a')],
      ['.0', file('a')],
      ['.b', '1'],
    ])('refuses 6,000 levels of %s (%#)', async (step, value) => {
      const { body } = await nested([`user${step.repeat(6000)}`, value])
      expect(body.detail).toMatch('limits.depth')
    })
  })
})
