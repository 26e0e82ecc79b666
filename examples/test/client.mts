// Compiled against the types that openapi-typescript generates from a running app's document.
import createClient from 'openapi-fetch'
import type { paths } from './api.d.mts'

const [baseUrl, authorization] = process.argv.slice(2)
const visitor = createClient<paths>({ baseUrl })
const admin = createClient<paths>({ baseUrl, headers: { authorization } })

const phones = [{ label: 'home', number: '555 0100' }]
const { data: user } = await visitor.POST('/users', {
  body: { user: { name: 'Zoë', email: 'zoe@example.com', born: '1815-12-10', phones } },
})
if (!user) throw new Error('no user was created')
const params = { path: { id: user.id } }

// The generator types a file as a string, and leaves multipart to a serialiser.
const uploaded = await visitor.POST('/users', {
  body: { 'user[name]': 'Ada', 'user[photo]': 'ada.png' },
  bodySerializer(fields) {
    const form = new FormData()
    for (const [name, value] of Object.entries(fields)) {
      const file = new File([new Uint8Array([0, 255])], String(value), { type: 'image/png' })
      form.append(name, name === 'user[photo]' ? file : String(value))
    }
    return form
  },
})

const promotion = { params, body: { user: { name: 'Zoë', admin: true } } }
const refused = await visitor.PATCH('/users/{id}', promotion)
await admin.PATCH('/users/{id}', promotion)
const others = await visitor.GET('/users', { params: { query: { favorite: false } } })
await admin.PATCH('/users/{id}', { params, body: { user: { admin: false, email: null } } })
const shown = await visitor.GET('/users/{id}', { params })

// What the types refuse, the app refuses too.
const mistakes = await Promise.all([
  // @ts-expect-error A user needs a name.
  visitor.POST('/users', { body: { user: { favorite: true } } }),
  // @ts-expect-error An id is a number.
  visitor.GET('/users/{id}', { params: { path: { id: 'ada' } } }),
  // @ts-expect-error The query's `favorite` is a boolean.
  visitor.GET('/users', { params: { query: { favorite: 'perhaps' } } }),
  // @ts-expect-error So is a user's, for either role.
  admin.PATCH('/users/{id}', { params, body: { user: { favorite: 'perhaps' } } }),
])

console.log(
  JSON.stringify({
    created: [user.name, user.born, user.phones],
    uploaded: uploaded.data?.photo,
    refused: refused.error?.errors.map(({ code, path }) => ({ code, path })),
    admins: others.data?.filter((other) => other.admin).map(({ name }) => name),
    shown: [shown.data?.admin, shown.data?.email],
    mistakes: mistakes.map(({ response }) => response.status),
  }),
)
