import { PGlite } from '@electric-sql/pglite'
import { bigserial, boolean, date, jsonb, pgTable, text } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'

export const users = pgTable('users', {
  id: bigserial({ mode: 'number' }).primaryKey(),
  name: text().notNull(),
  email: text(),
  born: date({ mode: 'date' }),
  favorite: boolean().notNull().default(false),
  phones: jsonb().$type<{ label?: string; number?: string }[]>().notNull().default([]),
  photo: text(),
  admin: boolean().notNull().default(false),
})

/** Postgres, in memory and inside this process. */
export const db = drizzle(new PGlite())

export async function setUpDatabase(): Promise<void> {
  await db.execute(`
    create table users (
      id bigserial primary key,
      name text not null,
      email text,
      born date,
      favorite boolean not null default false,
      phones jsonb not null default '[]',
      photo text,
      admin boolean not null default false
    )`)
  await db.insert(users).values({ name: 'Grace', email: 'grace@example.com', admin: true })
}
