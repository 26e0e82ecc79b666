import type { StandardIssue, StandardSchema } from '../standard'
import type { Library, Verdict } from './library'
import { late } from './zod-late'

type Parsed =
  { success: true; data: unknown } | { success: false; error: { issues: StandardIssue[] } }

interface Zod3Schema extends StandardSchema {
  safeParse(value: unknown): Parsed
  safeParseAsync(value: unknown): Promise<Parsed>
}

export function isZod3(schema: StandardSchema): schema is Zod3Schema {
  return 'safeParseAsync' in schema
}

export function runZod3(schema: Zod3Schema): Library['run'] {
  return (value, canWait) => {
    if (canWait) return schema.safeParseAsync(value).then(verdictOf)
    try {
      return verdictOf(schema.safeParse(value))
    } catch (error) {
      return late(error)
    }
  }
}

function verdictOf(parsed: Parsed): Verdict {
  return parsed.success ? { value: parsed.data } : { issues: parsed.error.issues }
}
