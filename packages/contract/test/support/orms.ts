import { drizzle } from 'drizzle-orm/sql-js'
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { Mongoose, mongo } from 'mongoose'
import { DataTypes, Sequelize } from 'sequelize'
import initSqlJs from 'sql.js'
import { DataSource, EntitySchema } from 'typeorm'

// Each ORM on its own SQLite database in WebAssembly, which needs no binary to be built or fetched.
// MongoDB has no such build, so Mongoose's documents are kept as the BSON that it would be sent.

const CREATE = 'create table users (id integer primary key autoincrement, name text, admin boolean)'

/** Outside the handler's module, where a check of the caller would not look. */
export function assignInto(target, source) {
  return Object.assign(target, source)
}

function tableOf(database) {
  database.run(CREATE)
  return { rows: () => database.exec('delete from users returning name, admin')[0]?.values ?? [] }
}

/** As much of the `sqlite3` package as Sequelize calls. */
function sqlite3Over(database) {
  function execute(sql, ...rest) {
    const done = rest.find((argument) => typeof argument === 'function')
    const statement = database.prepare(sql, typeof rest[0] === 'object' ? rest[0] : undefined)
    const rows = []
    while (statement.step()) rows.push(statement.getAsObject())
    statement.free()
    const lastID = database.exec('select last_insert_rowid()')[0].values[0][0]
    done?.call({ lastID, changes: database.getRowsModified() }, null, rows)
  }
  class Database {
    run = execute
    all = execute
    serialize = (work) => work()
    close = (done) => done()
    constructor(_file, _mode, opened) {
      setImmediate(opened)
    }
  }
  return { Database }
}

/** A Sequelize on an empty database. */
export async function openSequelize() {
  const database = new (await initSqlJs()).Database()
  const dialectModule = sqlite3Over(database)
  const define = { timestamps: false }
  return {
    database,
    sequelize: new Sequelize({ dialect: 'sqlite', dialectModule, logging: false, define }),
  }
}

/** A Mongoose model, and a function that takes out the documents that it has inserted. */
export function mongooseModel(paths) {
  const mongoose = new Mongoose({ autoCreate: false, autoIndex: false })
  const Model = mongoose.model('User', new mongoose.Schema(paths, { versionKey: false }))
  const inserted = []
  Model.collection.insertOne = async (document) => inserted.push(mongo.BSON.serialize(document))
  return {
    Model,
    documents: () => inserted.splice(0).map((bytes) => mongo.BSON.deserialize(bytes)),
  }
}

export const ORMS = {
  async Drizzle() {
    const database = new (await initSqlJs()).Database()
    const users = sqliteTable('users', { name: text(), admin: integer({ mode: 'boolean' }) })
    const db = drizzle(database)
    const save = async (values) => void (await db.insert(users).values(values))
    return { ...tableOf(database), save }
  },

  async Sequelize() {
    const { database, sequelize } = await openSequelize()
    const columns = { name: DataTypes.TEXT, admin: DataTypes.BOOLEAN }
    const User = sequelize.define('user', columns)
    return { ...tableOf(database), save: async (values) => void (await User.create(values)) }
  },

  async Mongoose() {
    const { Model, documents } = mongooseModel({ name: String, admin: Boolean })
    return {
      rows: () =>
        documents().map(({ name = null, admin }) => [
          name,
          admin === undefined ? null : Number(admin),
        ]),
      save: async (values) => void (await Model.create(values)),
    }
  },

  async TypeORM() {
    const columns = {
      id: { type: Number, primary: true, generated: true },
      name: { type: String, nullable: true },
      admin: { type: Boolean, nullable: true },
    }
    const User = new EntitySchema({ name: 'users', columns })
    const source = await new DataSource({
      type: 'sqljs',
      driver: await initSqlJs(),
      entities: [User],
    }).initialize()
    const users = source.getRepository(User)
    const save = async (values) => void (await users.save(users.create(values)))
    const insert = async (values) => void (await users.insert(values))
    return { ...tableOf(source.driver.databaseConnection), save, insert }
  },
}
