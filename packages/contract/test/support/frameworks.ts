import { expressDriver } from './express'
import { fastifyDriver } from './fastify'
import { koaDriver } from './koa'
import { send } from './loopback'

export const EXPRESS = [
  expressDriver('Express 4', require('express4')),
  expressDriver('Express 5', require('express')),
]

export const KOA = [koaDriver('Koa 2', require('koa2')), koaDriver('Koa 3', require('koa'))]

export const FASTIFY = [
  fastifyDriver('Fastify 4', require('fastify4'), {
    formbody: require('formbody7'),
    multipart: require('multipart8'),
    swagger: require('swagger8'),
  }),
  fastifyDriver('Fastify 5', require('fastify'), {
    formbody: require('@fastify/formbody'),
    multipart: require('@fastify/multipart'),
    swagger: require('@fastify/swagger'),
  }),
]

export const FRAMEWORKS = [...EXPRESS, ...KOA, ...FASTIFY]

/** The name under which a program of its own loads each framework. */
export const PACKAGES = {
  'Express 4': 'express4',
  'Express 5': 'express',
  'Koa 2': 'koa2',
  'Koa 3': 'koa',
  'Fastify 4': 'fastify4',
  'Fastify 5': 'fastify',
}

export const FORM_SETUPS = FRAMEWORKS.flatMap((framework) =>
  ['flat', 'extended', 'raw'].map((parser) => ({ framework, parser })),
)

/**
 * Starts an app, and gives a function that sends it a request. Beside the reply, that tells what
 * happened inside: the handler's return `value` (by default `permitted`), the `requestBody` that
 * the handler saw, and the paths that were `dropped`. `errors` lists the reply's issues in short.
 */
export async function serve(framework, { options = {}, handler = permitted, ...rest }) {
  let seen = { dropped: [] }
  const onUnpermitted = (issues) => seen.dropped.push(...issues.map(({ path }) => path.join('.')))
  const origin = await framework.start({
    parser: 'flat',
    mounts: [],
    path: '/',
    steps: [],
    ...rest,
    options: options && { onUnpermitted, ...options },
    handler(request) {
      seen.requestBody = framework.bodyOf(request)
      // Not `async`, so that a handler's synchronous throw reaches the framework as one.
      return Promise.resolve(handler(request)).then((value) => {
        seen.value = value
      })
    },
  })
  const observe = async (act) => {
    seen = { dropped: [] }
    const reply = await act()
    const errors = reply?.body?.errors?.map(({ code, path }) => `${code} ${path.join('.')}`.trim())
    return { ...reply, ...seen, errors }
  }
  const ask = (url, init) => observe(() => send(origin + url, init))
  return Object.assign(ask, { origin, observe })
}

function permitted(request) {
  return request.permitted
}
