import { Router } from 'express'
import { filter, ParamsError, required } from 'strong-parameters-express'
import { newUserWithPhoto } from '../address-book/filters'
import { createUser, listEntries } from '../address-book/users'
import { readUploads } from './uploads'
import { page } from './views/page'
import type { Submission } from './views/panels'

const entry = filter({ user: required(newUserWithPhoto) })

export const form = Router()

form.get('/', async (_req, res) => res.send(page(await listEntries())))

// This route filters in its handler, so that a refusal can show the form again.
form.post('/', async (req, res) => {
  const refusedUploads = await readUploads(req, res)
  const submission: Submission = { sent: req.parameters, dropped: [], errors: refusedUploads }
  try {
    const permitted = entry.parse(req.parameters, {
      onUnpermitted: (issues) => submission.dropped.push(...issues),
    })
    submission.permitted = permitted
    if (refusedUploads.length === 0) await createUser(permitted.user)
  } catch (error) {
    if (!(error instanceof ParamsError)) throw error
    submission.errors.push(...error.issues)
  }
  res.status(submission.errors.length > 0 ? 400 : 201).send(page(await listEntries(), submission))
})
