import { drizzle } from 'drizzle-orm/sql-js'
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { DataTypes, Sequelize } from 'sequelize'
import initSqlJs from 'sql.js'
import { DataSource, EntitySchema } from 'typeorm'

// Each ORM on its own SQLite database in WebAssembly, which needs no binary to be built or fetched.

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

export const ORMS = {
  async Drizzle() {
    const database = new (await initSqlJs()).Database()
    const users = sqliteTable('users', { name: text(), admin: integer({ mode: 'boolean' }) })
    const db = drizzle(database)
    const save = async (values) => void (await db.insert(users).values(values))
    return { ...tableOf(database), save }
  },

  async Sequelize() {
    const database = new (await initSqlJs()).Database()
    const dialectModule = sqlite3Over(database)
    const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule, logging: false })
    const columns = { name: DataTypes.TEXT, admin: DataTypes.BOOLEAN }
    const User = sequelize.define('user', columns, { timestamps: false })
    return { ...tableOf(database), save: async (values) => void (await User.create(values)) }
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
