import type { Request, RequestHandler, Response } from 'express'
import { type Handler, type Issue, listRoutes, permit } from 'strong-parameters-express'
import { newUser } from '../address-book/filters'
import { createUser, listUsers } from '../address-book/users'
import { type Outcome, page } from './views/page'
import type { Traffic } from './views/panels'

/** The same fields as `POST /users`. A refusal gets the page again, in place of a problem reply. */
export const form = permit.body(newUser).with({
  message: afterLabel,
  handleErrors: (error, req, res) => sendPage(req, res.status(error.status), { error }),
})

/** The page puts a field's label before each message. The schemas' own are worded for that. */
function afterLabel({ code, expected, cause }: Issue): string | undefined {
  if (cause !== undefined) return undefined
  if (code === 'missing') return 'is required'
  return expected === 'date' ? 'must be a date, such as 1815-12-10' : 'is not valid'
}

export const showForm: RequestHandler = (req, res) => sendPage(req, res)

export const saveForm: Handler<typeof form> = async (req, res) => {
  await createUser(req.body.user)
  await sendPage(req, res.status(201), { permitted: req.body })
}

/** Only for the panels that show the library at work. An app of your own needs nothing like it. */
export const noteTraffic: RequestHandler = (req, res, next) => {
  const dropped: Issue[] = []
  newUser.safeParse(req.parameters, { onUnpermitted: (issues) => dropped.push(...issues) })
  res.locals.traffic = { sent: req.parameters.toUnsafeObject(), dropped } satisfies Traffic
  next()
}

async function sendPage(
  req: Pick<Request, 'app'>,
  res: Response,
  outcome?: Outcome,
): Promise<void> {
  res.send(page(await listUsers(), listRoutes(req.app), outcome, res.locals.traffic))
}
