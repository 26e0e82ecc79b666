import { createHmac } from 'node:crypto'
import session from 'express-session'
import multer from 'multer'
import { Passport } from 'passport'
import { Strategy } from 'passport-local'
import { DataTypes, Sequelize } from 'sequelize'
import {
  Integer,
  list,
  permit,
  required,
  strongParams,
  strongParamsErrors,
  UploadedFile,
  withDefault,
} from 'strong-parameters-express'

/** The guide's steps, each of which includes those before it. */
export const STEP = { list: 1, log: 2, dryRun: 3, declare: 4, deny: 5 }

// The models only build rows, so nothing connects to a database.
const models = new Sequelize({ dialect: 'postgres', define: { timestamps: false } })
const { STRING, BOOLEAN, INTEGER } = DataTypes
const admin = { type: BOOLEAN, defaultValue: false }
const User = models.define('User', { name: STRING, email: STRING, password: STRING, admin })
const Post = models.define('Post', { title: STRING, authorId: INTEGER, featured: BOOLEAN })
const Team = models.define('Team', { name: STRING })

export const sign = (bytes) => createHmac('sha256', 'key').update(bytes).digest('hex')

/** An app that passes `req.body` to its models, as it stands after one step of the guide. */
export function existingApp(express, step) {
  const declared = (declaration) =>
    step < STEP.dryRun ? [] : [step === STEP.dryRun ? declaration.dryRun() : declaration]
  const users = []
  const passport = passportFor(users)

  const app = express()
  const raw = step >= STEP.declare ? [permit.raw()] : []
  app.post('/webhook', express.raw({ type: 'application/json' }), raw, (req, res) => {
    res.json({ isSigned: sign(req.body) === req.get('x-signature') })
  })
  app.use(express.json(), express.urlencoded({ extended: true }))
  if (step >= STEP.log) {
    const onUndeclaredRoute = step >= STEP.deny ? 'deny' : 'log'
    app.use(strongParams({ onUndeclaredRoute, onUnpermitted: 'log' }))
  }
  app.use(session({ secret: 'key', resave: false, saveUninitialized: false }), passport.session())

  const credentials = declared(
    permit.body({ email: String, password: String }).query({ next: String }),
  )
  app.post('/login', credentials, passport.authenticate('local'), (req, res) => {
    res.json({ name: req.user.name, next: req.query.next })
  })

  const api = express.Router()
  const newUser = permit.body({
    name: required(String),
    email: required(String),
    password: required(String),
  })
  api.post('/users', declared(newUser), async (req, res) => {
    const user = User.build(req.body).set('id', users.length + 1)
    users.push(user)
    res.json({ name: user.name, admin: user.admin })
  })
  const avatar = declared(permit.body({ caption: String, avatar: required(UploadedFile) }))
  api.post('/avatar', multer().single('avatar'), avatar, (req, res) => {
    res.json({ caption: req.body.caption, size: req.file.size })
  })

  const posts = express.Router()
  const search = declared(permit.query({ page: withDefault(Integer, 1), tags: list(String) }))
  posts.get('/', search, (req, res) => res.json({ page: req.query.page }))
  const newPost = declared(permit.body({ title: required(String) }))
  // The dry run is what says to move `setAuthor`.
  const steps = step > STEP.dryRun ? [newPost, setAuthor] : [setAuthor, newPost]
  posts.post('/', steps, (req, res) => {
    res.json(Post.build(req.body))
  })
  app.use('/api', api.use('/teams/:team/posts', posts))

  if (step >= STEP.declare) app.use(strongParamsErrors())

  const addForgottenRoute = () =>
    api.post('/teams', async (req, res) => res.json(Team.build({ name: req.body.name })))
  return { app, addForgottenRoute }
}

function setAuthor(req, _res, next) {
  req.body.authorId = req.user.id
  next()
}

function passportFor(users) {
  const passport = new Passport()
  const verify = (email, password, done) =>
    done(null, users.find((user) => user.email === email && user.password === password) ?? false)
  passport.use(new Strategy({ usernameField: 'email' }, verify))
  passport.serializeUser((user, done) => done(null, user.id))
  passport.deserializeUser((id, done) => done(null, users[id - 1]))
  return passport
}
