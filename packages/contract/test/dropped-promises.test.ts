import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import Router from '@koa/router'
import { strongParams } from 'strong-parameters-koa'
import request from 'supertest'
import { KOA, PACKAGES } from './support/frameworks'

// Jest hides unhandled rejections from a test, so the apps run in a process of their own.
async function resultsOn(family, packageName) {
  const program = join(__dirname, 'programs/dropped-promises.cjs')
  const { stdout } = await promisify(execFile)(process.execPath, [program, family, packageName])
  return JSON.parse(stdout)
}

test('on Express 4 a refusal in an async handler or middleware is answered, and a bug is left as it is', async () => {
  expect(await resultsOn('Express', 'express4')).toEqual({
    expect: [400],
    parse: [400],
    bug: [200, 'unhandled SyntaxError'],
    'a bug that the handler passes on': [500],
    'a bug that the handler answers': [503, 'logged SyntaxError'],
    middleware: [400],
    'middleware of a router': [400],
    'middleware of a router in a route': [400],
    'middleware of a mounted app': [400],
    'param of a router': [400],
    'param of the app': [400],
    'param that accepts': [200],
    'a bug in middleware': [200, 'unhandled SyntaxError'],
  })
})

describe.each(KOA)('on $name, where middleware does not await next()', ({ name }) => {
  let results: [string, unknown[]][]
  const resultsFor = (pattern) =>
    results.filter(([app]) => pattern.test(app)).map(([, result]) => result)

  beforeAll(async () => {
    results = Object.entries(await resultsOn('Koa', PACKAGES[name]))
  })

  test("no refusal ends the process, and the app's own bugs are left as they are", () => {
    const ending = results.filter(([, result]) => String(result).includes('unhandled'))
    expect(ending).toEqual(results.filter(([app]) => app.startsWith('bug')))
    expect(ending).toHaveLength(6)
  })

  test('a refusal is answered if it comes before the reply', () => {
    expect(
      resultsFor(/^(declaration|handle|deny|expect|async expect), (in the|above other)/),
    ).toEqual(Array(15).fill([400]))
  })

  test('so is what handleErrors throws in its place', () => {
    expect(resultsFor(/^handleErrors throws, (in the|above other)/)).toEqual(
      Array(3).fill([422, 'emitted UnprocessableEntityError']),
    )
  })

  test("one that comes after it goes to the app's error event", () => {
    expect(resultsFor(/^(declaration|expect), (before a wait|above strongParams)/)).toEqual(
      Array(4).fill([404, 'emitted ParameterMissing']),
    )
  })
})

test.each(KOA)('on $name a refusal waits one turn, however far it travels', async ({ Koa }) => {
  let isSecondTurn = false
  const wasLate: boolean[] = []
  const passes = async (_ctx, next) => next().finally(() => wasLate.push(isSecondTurn))
  const refuses = ({ parameters }) => {
    setImmediate(() => setImmediate(() => (isSecondTurn = true)))
    parameters.expect('absent')
  }
  const routes = new Router().get('/', passes, passes, passes, refuses).routes()
  await request(new Koa().use(strongParams()).use(routes).callback()).get('/').expect(400)
  expect(wasLate).toEqual([false, false, false])
})
