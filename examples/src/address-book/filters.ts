import {
  filter,
  type Infer,
  Integer,
  list,
  nullable,
  pipe,
  required,
  UploadedFile,
} from 'strong-parameters'
import { z } from 'zod'

export const PHOTO_TYPES = ['image/png', 'image/jpeg', 'image/webp']
const TOO_LONG = 'must be at most 200 characters'

// Postgres refuses NUL and half a surrogate pair. Multipart parsers make U+FFFD of bad bytes.
const text = z
  .string()
  .max(200, TOO_LONG)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'must not contain control characters')
  .refine((value) => !value.includes('\uFFFD'), 'must be sent as UTF-8')

const birthday = z
  .date()
  .min(new Date('1800-01-01'), 'must be in 1800 or later')
  .refine((date) => date <= new Date(), 'must not be in the future')

const phone = z
  .object({ label: text.optional(), number: text.optional() })
  .refine((row) => row.number || !row.label, { path: ['number'], error: 'is needed with a label' })

const image = z
  .custom<UploadedFile>()
  .refine(({ type }) => PHOTO_TYPES.includes(type), 'must be a PNG, JPEG or WebP')
  .refine(({ size }) => size <= 2 ** 20, 'must be at most 1 MB')

// The table also has `id` and `admin`. A key that isn't named here never reaches it.
export const user = filter({
  name: pipe(required(String), text),
  email: z.email('must be an email address').max(200, TOO_LONG).nullish(),
  born: nullable(pipe(Date, birthday)),
  favorite: Boolean,
  phones: list(filter(phone)),
  photo: pipe(UploadedFile, image),
})

export type User = Infer<typeof user> & { admin?: boolean }

export const byId = filter({ id: required(Integer) })
export const newUser = filter({ user: required(user) })
export const changes = filter({ user: required(user.omit('photo').partial()) })
export const adminChanges = filter(changes, { user: { admin: Boolean } })

// Without an index limit, `a[4294967294]` followed by `a[b]` keeps multer busy for minutes.
export const limits = { fileSize: 10 * 2 ** 20, files: 2, fields: 100, fieldArrayIndexLimit: 100 }
