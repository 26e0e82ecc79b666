import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import koaMulter from '@koa/multer'
import Joi from 'joi'
import multer from 'multer'
import { filter, jsonField, required, UploadedFile } from 'strong-parameters'
import { EXPRESS, KOA, serve } from './support/frameworks'
import { multipart } from './support/loopback'
import { holderOf } from './support/parts'
import { file, temporaryFolder } from './support/uploaders'

const UPLOAD = () => multipart(['photo', 'cv', 'stray'].map((name) => [name, file(name)]))

describe.each([...EXPRESS, ...KOA])('removeUploads on $name', (framework) => {
  const { permit } = framework

  /** The contents of the files that are left, once there are only `count`. */
  async function leftBy(steps, count, options = { removeUploads: true }, init = UPLOAD()) {
    const dest = temporaryFolder()
    const uploads = (framework.family === 'Koa' ? koaMulter : multer)({ dest }).any()
    await (await serve(framework, { options, uploads, steps }))('/', init).catch((error) =>
      expect(error.message).toBe('fetch failed'),
    )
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

  const photo = permit.body({ photo: UploadedFile })

  test.each([
    ['replaces it', (body) => Object.assign(body, { photo: 'a path' })],
    ['deletes its key', (body) => delete body.photo],
  ])('keeps a permitted file when a handler %s', async (_, edit) => {
    const steps = [photo.with({ removeUploads: true }), (request) => edit(holderOf(request).body)]
    expect(await leftBy(steps, 1, {})).toEqual(['photo'])
  })

  test('keeps a file that a declaration permits before another one turns it on', async () => {
    const forget = (request) => delete request.permitted.body.photo
    const steps = [photo, forget, permit.body('cv').with({ removeUploads: true })]
    expect(await leftBy(steps, 2, {})).toEqual(['cv', 'photo'])
  })

  test.each([
    ['expect', ({ parameters }) => parameters.expect('photo'), ['photo']],
    ['permit', ({ parameters }) => parameters.permit('cv'), ['cv']],
    ['a filter', ({ parameters }) => filter('photo').parse(parameters), ['photo']],
    ['an expect that fails', ({ parameters }) => parameters.expect('photo', 'name'), []],
    ['a require that fails', ({ parameters }) => parameters.require('user').permit('cv'), []],
  ])('deletes the files that `parameters` drops in %s', async (_, step, left) => {
    expect(await leftBy([step], left.length)).toEqual(left)
  })

  const ALL = ['cv', 'photo', 'stray']
  const page = ({ parameters }) => parameters.permit('page')

  test.each([
    ['permit.raw()', permit.raw()],
    ['a dry run', photo.dryRun()],
    ['a declaration that turns it off', photo.with({ removeUploads: false })],
  ])('leaves the files to %s, whatever `parameters` is asked for', async (_, step) => {
    expect([await leftBy([page, step], 3), await leftBy([step, page], 3)]).toEqual([ALL, ALL])
  })

  test.each([
    ['require', ({ parameters }) => parameters.require('cv'), ['cv']],
    ['permitAll', ({ parameters }) => parameters.permitAll().toObject(), ALL],
  ])('keeps the files that `parameters` hands out in %s', async (_, step, left) => {
    expect(await leftBy([page, step], left.length)).toEqual(left)
  })

  test('deletes what a declaration drops, though a logger has looked at it', async () => {
    expect(await leftBy([photo, ({ parameters }) => parameters.toUnsafeObject()], 1)).toEqual([
      'photo',
    ])
  })

  test('keeps the files of a request that a declaration which turns it off refuses', async () => {
    const named = permit.body({ name: required(String) }).with({ removeUploads: false })
    expect(await leftBy([named], 3)).toEqual(ALL)
  })

  test('deletes a permitted file when a later declaration refuses the request', async () => {
    expect(await leftBy([photo, permit.query({ q: required(String) })], 0)).toEqual([])
  })

  test('keeps a file that a schema has cloned', async () => {
    const upload = Joi.object({ size: Joi.number() }).instance(UploadedFile).unknown()
    const steps = [permit.body(Joi.object({ photo: upload }).prefs({ stripUnknown: true }))]
    expect(await leftBy(steps, 3)).toContain('photo')
  })

  test("deletes the files of a request that 'deny' refuses", async () => {
    expect(
      await leftBy([], 0, {
        removeUploads: true,
        onUndeclaredRoute: 'deny',
        logger: { warn() {} },
      }),
    ).toEqual([])
  })

  test('deletes a file that a jsonField has read', async () => {
    const init = multipart([
      ['photo', file('photo')],
      ['meta', file('{"a":1}')],
    ])
    const steps = [permit.body('photo', { meta: jsonField({ a: Number }) })]
    expect(await leftBy(steps, 1, undefined, init)).toEqual(['photo'])
  })

  test('keeps the file of a second declaration when the client leaves before it', async () => {
    const leave = ({ res }) => once(res.destroy(), 'close').then(() => setTimeout(10, ['cv']))
    expect(await leftBy([photo, permit.body(leave)], 2)).toEqual(['cv', 'photo'])
  })

  test.each([
    ['a body that no declaration has a say in', permit.query('q'), true],
    ['dropped keys while it is off', permit.body('photo'), false],
  ])('keeps the files of %s', async (_, declaration, removeUploads) => {
    expect(await leftBy([declaration], 3, { removeUploads })).toEqual(['cv', 'photo', 'stray'])
  })
})
