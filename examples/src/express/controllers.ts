import type { Response } from 'express'
import type { Handler } from 'strong-parameters-express'
import * as users from '../address-book/users'
import type { create, list, show, update } from './declarations'

export const listUsers: Handler<typeof list> = async (req, res) => {
  res.json(await users.listUsers(req.query))
}

export const createUser: Handler<typeof create> = async (req, res) => {
  res.status(201).json(await users.createUser(req.body.user))
}

export const showUser: Handler<typeof show> = async (req, res) => {
  sendUser(res, await users.findUser(req.params.id))
}

export const updateUser: Handler<typeof update> = async (req, res) => {
  sendUser(res, await users.updateUser(req.params.id, req.body.user))
}

function sendUser(res: Response, user: object | undefined): void {
  res.status(user ? 200 : 404).json(user ?? users.NO_SUCH_USER)
}
