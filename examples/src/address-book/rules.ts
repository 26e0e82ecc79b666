import { InvalidParameter, type Issue } from 'strong-parameters'
import type { NewUser } from './filters'

export const PHOTO_TYPES = ['image/png', 'image/jpeg', 'image/webp']

const LONGEST_TEXT = 200
// Postgres refuses NUL, and half a surrogate pair in JSON.
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u
// What the body parsers put in place of bytes that aren't UTF-8.
const UNDECODED = '\uFFFD'

/** Writes a path as a form names its field: `user[phones][0][number]`. */
export function fieldName(path: Issue['path']): string {
  return path.map((key, depth) => (depth === 0 ? key : `[${key}]`)).join('')
}

/**
 * Filters decide keys and types; which values make sense is the app's business. Throwing the
 * library's own error gives both kinds of mistake the same 400 reply.
 */
export function checkRules({ name, email, born, phones = [], photo }: Partial<NewUser>): void {
  const issues: Issue[] = []
  const refuse = (keys: Issue['path'], cause: string): void => {
    const path = ['user', ...keys]
    issues.push({ code: 'invalid', path, message: `${fieldName(path)} ${cause}` })
  }
  const checkText = (keys: Issue['path'], text: string): void => {
    if (text.length > LONGEST_TEXT) refuse(keys, `must be at most ${LONGEST_TEXT} characters`)
    if (UNPRINTABLE.test(text)) refuse(keys, 'must not contain control characters')
    if (text.includes(UNDECODED)) refuse(keys, 'must be sent as UTF-8')
  }

  if (name?.trim() === '') refuse(['name'], 'must not be blank')
  if (name) checkText(['name'], name)
  if (email) checkText(['email'], email)
  if (email && !email.includes('@')) refuse(['email'], 'must contain an @')
  if (born && (born.getUTCFullYear() < 1800 || born > new Date())) {
    refuse(['born'], 'must be between 1800 and today')
  }
  phones.forEach(({ label = '', number = '' }, row) => {
    checkText(['phones', row, 'label'], label)
    checkText(['phones', row, 'number'], number)
    if (label && !number) refuse(['phones', row, 'number'], 'is needed beside a label')
  })
  if (photo && !PHOTO_TYPES.includes(photo.type)) refuse(['photo'], 'must be a PNG, JPEG or WebP')

  if (issues[0]) throw new InvalidParameter(issues[0].message, issues)
}
