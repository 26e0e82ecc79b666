import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import koaMulter from '@koa/multer'
import multer from 'multer'
import { required, UploadedFile } from 'strong-parameters'
import { EXPRESS, KOA, serve } from './support/frameworks'
import { multipart } from './support/loopback'
import { file, temporaryFolder } from './support/uploaders'

const UPLOAD = () => multipart(['photo', 'cv', 'stray'].map((name) => [name, file(name)]))

describe.each([...EXPRESS, ...KOA])('removeUploads on $name', (framework) => {
  const { permit } = framework

  /** The contents of the files that are left, once there are only `count`. */
  async function leftBy(steps, count, options = { removeUploads: true }) {
    const dest = temporaryFolder()
    const uploads = (framework.family === 'Koa' ? koaMulter : multer)({ dest }).any()
    await (await serve(framework, { options, uploads, steps }))('/', UPLOAD())
    // Time enough to delete a file that should have stayed.
    await setTimeout(30)
    for (let turn = 0; turn < 400 && readdirSync(dest).length > count; turn++) await setTimeout(5)
    return readdirSync(dest)
      .map((name) => readFileSync(join(dest, name), 'utf8'))
      .sort()
  }

  describe.each([
    ['permit', permit],
    ['permit.body', permit.body],
  ])('with %s', (_, declare) => {
    test('deletes the files of dropped keys', async () => {
      expect(await leftBy([declare({ photo: UploadedFile })], 1)).toEqual(['photo'])
    })

    test('keeps a file that only a later declaration takes', async () => {
      expect(await leftBy([declare('photo'), declare('cv')], 2)).toEqual(['cv', 'photo'])
    })

    test('deletes all the files of a refused request', async () => {
      expect(await leftBy([declare('photo', { name: required(String) })], 0)).toEqual([])
    })
  })

  test.each([
    ['a body that no declaration has a say in', permit.query('q'), true],
    ['dropped keys while it is off', permit.body('photo'), false],
  ])('keeps the files of %s', async (_, declaration, removeUploads) => {
    expect(await leftBy([declaration], 3, { removeUploads })).toEqual(['cv', 'photo', 'stray'])
  })
})
