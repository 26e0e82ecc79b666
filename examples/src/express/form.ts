import type { Request, Response } from 'express'
import { listRoutes, ParamsError } from 'strong-parameters-express'
import { newUser } from '../address-book/filters'
import { createUser, listUsers } from '../address-book/users'
import { page } from './views/page'
import type { Submission } from './views/panels'

export async function showPage(req: Request, res: Response): Promise<void> {
  res.send(page(await listUsers(), listRoutes(req.app)))
}

/** Under `permit.later()`, `req.body` is empty, and `req.parameters` holds what was sent. */
export async function submitForm(req: Request, res: Response): Promise<void> {
  const submission: Submission = { sent: req.parameters, dropped: [], errors: [] }
  try {
    const permitted = newUser.parse(req.parameters, {
      onUnpermitted: (issues) => submission.dropped.push(...issues),
    })
    submission.permitted = permitted
    await createUser(permitted.user)
  } catch (error) {
    if (!(error instanceof ParamsError)) throw error
    submission.errors.push(...error.issues)
  }
  res.status(submission.permitted ? 201 : 400)
  res.send(page(await listUsers(), listRoutes(req.app), submission))
}
