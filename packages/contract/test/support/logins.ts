import { promisify } from 'node:util'
import { doubleCsrf } from 'csrf-csrf'
import { Passport } from 'passport'
import { Strategy } from 'passport-local'
import { native } from './route-apps'

// passport-local and csrf-csrf, as steps for `serveRoutes`.

const local = () =>
  new Strategy((name, password, done) => done(null, password === 'secret' && { name }))

export const AUTHENTICATORS = {
  Express: () => new Passport().use(local()).authenticate('local', { session: false }),
  Koa: () => {
    const { KoaPassport } = require('koa-passport')
    return new KoaPassport().use(local()).authenticate('local', { session: false })
  },
  Fastify: () => {
    const { Authenticator } = require('@fastify/passport')
    const signIn = async (request, reply, error, user) => {
      if (error) throw error
      if (user) request.user = user
      else await reply.code(401).send()
    }
    const passport = new Authenticator().use(local())
    const hook = passport.authenticate('local', { session: false }, signIn)
    // As `passport.initialize()` would, which also wants a session plugin.
    return (request, reply) => hook(Object.assign(request, { passport }), reply)
  },
}

/** What `res.cookie` does on Express, which csrf-csrf calls to hand out its token. */
const cookieSetter = (res) => ({
  cookie: (name, value) => res.setHeader('set-cookie', `${name}=${encodeURIComponent(value)}`),
})

// Koa and Fastify have no `req` with both cookies and a body, so their apps put one together.
const likeExpress = ({ request, body }) => ({
  method: request.method,
  cookies: (request.raw ?? request.req).cookies,
  body,
})

export function csrfOn({ family }) {
  const { doubleCsrfProtection, generateCsrfToken } = doubleCsrf({
    getSecret: () => 'a secret for this test',
    getSessionIdentifier: () => 'one',
    getCsrfTokenFromRequest: (req) => req.body._csrf,
  })
  if (family === 'Express') {
    return {
      protect: native(doubleCsrfProtection),
      issue: ({ request, res }) => generateCsrfToken(request, res),
    }
  }
  return {
    async protect(view) {
      await promisify(doubleCsrfProtection)(likeExpress(view), cookieSetter(view.res))
    },
    issue: (view) => generateCsrfToken(likeExpress(view), cookieSetter(view.res)),
  }
}
