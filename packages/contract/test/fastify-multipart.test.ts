import { UploadedFile } from 'strong-parameters'
import { FASTIFY, serve } from './support/frameworks'
import { multipart } from './support/loopback'
import { file } from './support/uploaders'

test('a version of @fastify/multipart without its private buffer gets one warning', async () => {
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const upload = async (framework, before) => {
    const steps = [before, framework.permit.body({ cv: UploadedFile })]
    const ask = await serve(framework, { uploads: { attachFieldsToBody: true }, steps })
    return (await ask('/', multipart([['cv', file('hello')]]))).requestBody.cv
  }
  for (const framework of FASTIFY) await upload(framework, () => {})
  expect(warn).not.toHaveBeenCalled()
  for (const framework of FASTIFY) {
    const cv = await upload(framework, ({ body }) => delete body.cv._buf)
    await expect(cv.bytes()).rejects.toThrow('neither in memory nor on disk')
  }
  expect(warn.mock.calls).toEqual([[expect.stringContaining('@fastify/multipart has no _buf')]])
  warn.mockRestore()
})
