import { eq } from 'drizzle-orm'
import { db, users } from './database'
import type { User } from './filters'

export const NO_SUCH_USER = { title: 'Not Found', status: 404, detail: 'no user has this id' }

export async function listUsers({ favorite }: { favorite?: boolean } = {}) {
  const condition = favorite === undefined ? undefined : eq(users.favorite, favorite)
  return db.select().from(users).where(condition).orderBy(users.id)
}

export async function findUser(id: number) {
  return (await db.select().from(users).where(eq(users.id, id)))[0]
}

export async function createUser({ photo, ...user }: User) {
  // A form also sends the rows that were left blank.
  const phones = user.phones?.filter(({ number }) => number)
  // A real app would put the file in storage, and keep its address.
  const url =
    photo && `data:${photo.type};base64,${Buffer.from(await photo.bytes()).toString('base64')}`
  const row = { ...user, phones, photo: url }
  return (await db.insert(users).values(row).returning())[0]
}

export async function updateUser(id: number, changes: Partial<Omit<User, 'photo'>>) {
  return (await db.update(users).set(changes).where(eq(users.id, id)).returning())[0]
}
