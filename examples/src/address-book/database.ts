import { PGlite } from '@electric-sql/pglite'
import { boolean, customType, date, jsonb, pgTable, serial, text } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'

const bytea = customType<{ data: Uint8Array }>({ dataType: () => 'bytea' })

export const users = pgTable('users', {
  id: serial().primaryKey(),
  name: text().notNull(),
  email: text(),
  born: date({ mode: 'date' }),
  favorite: boolean().notNull().default(false),
  phones: jsonb().$type<{ label?: string; number?: string }[]>().notNull().default([]),
  photo: bytea(),
  photoType: text('photo_type'),
  admin: boolean().notNull().default(false),
})

/** Postgres, in memory and inside this process. */
export const db = drizzle(new PGlite())

export async function setUpDatabase(): Promise<void> {
  await db.execute(`
    create table users (
      id serial primary key,
      name text not null,
      email text,
      born date,
      favorite boolean not null default false,
      phones jsonb not null default '[]',
      photo bytea,
      photo_type text,
      admin boolean not null default false
    )`)
  await db.insert(users).values({ name: 'Grace', email: 'grace@example.com', admin: true })
}
