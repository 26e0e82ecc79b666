import { MalformedParameters, malformedAt } from '../errors'
import { JSON_AS_FORM, startsLikeJson } from '../format'
import type { Field } from './names'

export function hasJson(fields: readonly Field[]): boolean {
  return fields.some(([name]) => startsLikeJson(name))
}

/** Runs `nest`. JSON is split at each `&`, so beside it any name in an error may be a value. */
export function keepJsonOutOfErrors<T>(fields: readonly Field[], nest: () => T): T {
  try {
    return nest()
  } catch (error) {
    const namesField = error instanceof MalformedParameters && error.issues[0]?.path.length
    if (!namesField || !hasJson(fields)) throw error
    throw malformedAt([JSON_AS_FORM], "can't be read as fields")
  }
}
