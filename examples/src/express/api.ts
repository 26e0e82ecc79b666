import { type Response, Router } from 'express'
import { permit, required } from 'strong-parameters-express'
import { newUser, userChanges } from '../address-book/filters'
import * as users from '../address-book/users'

const show = permit({ id: required(Number) })
const create = permit({ user: required(newUser) })
const update = permit(show.filter, { user: required(userChanges) }).with({ onUnpermitted: 'raise' })

export const api = Router()

api.get('/users', async (_req, res) => res.json(await users.listUsers()))

api.get('/admins', async (_req, res) => res.json(await users.listAdmins()))

api.post('/users', create, async (req, res) => {
  res.status(201).json(await users.createUser(create.from(req).user))
})

api.get('/users/:id', show, async (req, res) => {
  sendUser(res, await users.findUser(show.from(req).id))
})

api.patch('/users/:id', update, async (req, res) => {
  const { id, user } = update.from(req)
  sendUser(res, await users.updateUser(id, user))
})

api.get('/users/:id/photo', show, async (req, res) => {
  const photo = await users.findPhoto(show.from(req).id)
  if (!photo?.bytes || !photo.type) return res.sendStatus(404)
  // The type is only the client's word, so browsers must not guess a livelier one.
  res.type(photo.type).set('X-Content-Type-Options', 'nosniff').send(photo.bytes)
})

function sendUser(res: Response, user: object | undefined): void {
  res.status(user ? 200 : 404).json(user ?? users.NO_SUCH_USER)
}
