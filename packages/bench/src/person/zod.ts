import { z } from 'zod'

/** A person, as Zod declares one. */
export function personSchema(
  object: (shape: z.ZodRawShape) => z.ZodObject = z.object,
): z.ZodObject {
  return object({
    name: z.string(),
    email: z.string(),
    age: z.number(),
    active: z.boolean(),
    tags: z.array(z.string()),
    address: object({ city: z.string(), zip: z.string() }),
    pets: z.array(object({ name: z.string(), kind: z.string() })),
  })
}

/** The query that comes with a person in a request. */
export function querySchema(): z.ZodObject {
  return z.object({ page: z.coerce.number(), source: z.string() })
}
