import { eq, getTableColumns, type SQL, sql } from 'drizzle-orm'
import { db, users } from './database'
import type { NewUser, UserChanges } from './filters'
import { checkRules } from './rules'

const { admin, photo, photoType, ...publicColumns } = getTableColumns(users)

export const NO_SUCH_USER = { title: 'Not Found', status: 404, detail: 'no user has this id' }

export async function createUser(user: NewUser) {
  checkRules(user)
  const row = {
    ...user,
    // A form also sends the rows that were left blank.
    phones: user.phones?.filter(({ number }) => number),
    photo: await user.photo?.bytes(),
    photoType: user.photo?.type,
  }
  const [created] = await db.insert(users).values(row).returning(publicColumns)
  return created
}

export async function updateUser(id: number, changes: UserChanges) {
  checkRules(changes)
  const [updated] = await db.update(users).set(changes).where(hasId(id)).returning(publicColumns)
  return updated
}

export async function findUser(id: number) {
  const [user] = await db.select(publicColumns).from(users).where(hasId(id))
  return user
}

export async function findPhoto(id: number) {
  const [user] = await db.select({ bytes: photo, type: photoType }).from(users).where(hasId(id))
  return user
}

export async function listUsers() {
  return db.select(publicColumns).from(users).orderBy(users.id)
}

export async function listAdmins() {
  return db.select(publicColumns).from(users).where(eq(admin, true)).orderBy(users.id)
}

export async function listEntries() {
  return db
    .select({ ...publicColumns, admin, photoType })
    .from(users)
    .orderBy(users.id)
}

/** `Number` also permits 1.5 and 1e10, which Postgres would refuse to compare as integers. */
function hasId(id: number): SQL {
  return Number.isInteger(id) && Math.abs(id) < 2 ** 31 ? eq(users.id, id) : sql`false`
}
