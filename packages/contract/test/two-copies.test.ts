import { FRAMEWORKS, serve } from './support/frameworks'
import { json } from './support/loopback'
import { holderOf } from './support/parts'

/** Loads an adapter and its core once more, as a second installed copy would be. */
function anotherCopy(family) {
  let copy = {}
  jest.isolateModules(() => {
    copy = require(`strong-parameters-${family.toLowerCase()}`)
  })
  return copy
}

describe.each(FRAMEWORKS)('a declaration from another installed copy on $name', (framework) => {
  const { permit } = anotherCopy(framework.family)

  test.each([
    ['permit', permit],
    ['permit.body', permit.body],
  ])("of %s is under the app's options, and gets its error replies", async (_, declare) => {
    expect(permit).not.toBe(framework.permit)
    const ask = await serve(framework, {
      options: { onUnpermitted: 'raise' },
      steps: [declare('name')],
    })
    expect(await ask('/', json({ admin: true }))).toMatchObject({
      status: 400,
      errors: ['unpermitted admin'],
    })
    expect((await ask('/', json({ name: 'Ada' }))).requestBody).toEqual({ name: 'Ada' })
  })

  test("sees what was sent and the app's edits, as parameters does", async () => {
    const second = permit.body('role', 'name')
    const ask = await serve(framework, {
      steps: [
        framework.permit.body('role'),
        (request) => delete holderOf(request).body.role,
        second,
      ],
      handler: (request) => [second.from(request).body, request.parameters.toUnsafeObject()],
    })
    const reply = await ask('/', json({ role: 'admin', name: 'Ada', age: 36 }))
    expect(reply.value).toEqual([{ name: 'Ada' }, { name: 'Ada', age: 36 }])
  })
})
