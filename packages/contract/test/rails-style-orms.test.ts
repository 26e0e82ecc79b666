import { Schema } from 'mongoose'
import { DataTypes } from 'sequelize'
import { Integer, list, Params, required } from 'strong-parameters'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json } from './support/loopback'
import { mongooseModel, ORMS, openSequelize } from './support/orms'

const SPELLINGS = {
  expect: (params) => params.expect({ user: ['name'] }),
  'require and permit': (params) => params.require('user').permit('name').toObject(),
}

const SLIPS = {
  'a Params': (params) => params.require('user'),
  'a permitted Params': (params) => params.require('user').permit('name'),
  'a Params as a value': (params) => ({ name: params.get('user') }),
  'a permitted Params as a value': (params) => ({ name: params.get('user').permit('name') }),
}

const USER = { user: { name: 'Ada', admin: true } }

describe.each(['Sequelize', 'Mongoose'])('the Rails style with %s', (name) => {
  let orm: Awaited<ReturnType<(typeof ORMS)['Sequelize']>>
  beforeAll(async () => {
    orm = await ORMS[name]()
  })

  describe.each(FRAMEWORKS)('on $name', (framework) => {
    const route = (take) =>
      serve(framework, { handler: ({ parameters }) => orm.save(take(parameters)) })

    test.each(Object.entries(SPELLINGS))('saves only what %s permits', async (_, take) => {
      const ask = await route(take)
      await ask('/', json(USER))
      await ask('/', form('user[name]=Bo&user[admin]=1'))
      expect((await ask('/', json({ user: 'x' }))).status).toBe(400)
      expect(orm.rows()).toEqual([
        ['Ada', null],
        ['Bo', null],
      ])
    })

    test.each(Object.entries(SLIPS))('fails, and saves nothing, when given %s', async (_, take) => {
      const ask = await route(take)
      expect((await ask('/', json(USER))).status).toBe(500)
      expect(orm.rows()).toEqual([])
    })
  })
})

describe('Mongoose', () => {
  test.each([
    ['a string', String],
    ['a list of strings', [String]],
    ['a number', Number],
    ['a boolean', Boolean],
    ['a date', Date],
    ['bytes', Buffer],
    ['an id', Schema.Types.ObjectId],
    ['anything', Schema.Types.Mixed],
    ['a map', { type: Map, of: String }],
    ['nested paths', { a: String }],
    ['a subdocument', new Schema({ a: String })],
    ['rows', [{ a: String }]],
  ])('saves no Params where it wants %s', async (_, type) => {
    const { Model, documents } = mongooseModel({ value: type })
    for (const sent of [{ a: 'x' }, {}]) {
      const value = new Params({ sent }).get('sent')
      await expect(async () => Model.create({ value })).rejects.toThrow()
    }
    expect(documents()).toEqual([])
  })

  test('saves no list of them as strings', async () => {
    const { Model } = mongooseModel({ tags: [String] })
    const tags = new Params({ tags: ['a', { b: 1 }] }).get('tags')
    await expect(Model.create({ tags })).rejects.toThrow('Cast to [string] failed')
  })

  test('makes no condition of a Params', () => {
    const { Model } = mongooseModel({ name: String })
    const name = new Params({ name: { a: 1 } }).get('name')
    expect(() => Model.find({ name }).cast()).toThrow('Cast to string failed')
  })
})

describe.each(FRAMEWORKS)('nested rows on $name', (framework) => {
  const pets = list({ id: Integer, name: required(String), _destroy: Boolean })
  // A hidden field precedes each checkbox, as in Rails' forms.
  const SENT = form(
    'pets[0][id]=1&pets[0][name]=Max&pets[0][_destroy]=0&pets[0][secret]=x&' +
      'pets[1][id]=2&pets[1][name]=Tom&pets[1][_destroy]=0&pets[1][_destroy]=1',
  )

  test('are updated by Sequelize unless their box is ticked', async () => {
    const { sequelize, database } = await openSequelize()
    database.run('create table pets (id integer primary key, name text, secret text)')
    database.run("insert into pets (name) values ('Rex'), ('Tom')")
    const Pet = sequelize.define('pet', { name: DataTypes.TEXT, secret: DataTypes.TEXT })
    const ask = await serve(framework, {
      async handler({ parameters }) {
        for (const { id, _destroy, ...values } of parameters.expect({ pets })) {
          await (_destroy ? Pet.destroy({ where: { id } }) : Pet.update(values, { where: { id } }))
        }
      },
    })
    await ask('/', SENT)
    expect(database.exec('select * from pets')[0].values).toEqual([[1, 'Max', null]])
  })

  test('are saved by Mongoose unless their box is ticked', async () => {
    const { Model, documents } = mongooseModel({
      pets: [{ _id: false, name: String, secret: String }],
    })
    const ask = await serve(framework, {
      handler: ({ parameters }) =>
        Model.create({ pets: parameters.expect({ pets }).filter((pet) => !pet._destroy) }),
    })
    await ask('/', SENT)
    expect(documents().map((document) => document.pets)).toEqual([[{ name: 'Max' }]])
  })
})
