import { errorOf } from './filtering'

export { errorOf }

/** The code and the path of each issue that a call is refused with. */
export function issuesOf(call) {
  return errorOf(call).issues.map(({ code, path }) => [code, ...path])
}

/** A Standard Schema that belongs to no library. */
export function standardSchema(validate, jsonSchema?) {
  return { '~standard': { version: 1, vendor: 'test', validate, jsonSchema } } as const
}

/** A schema that takes anything, and describes itself as `description`. */
export function describedAs(description) {
  const convert = () => description
  return standardSchema((value) => ({ value }), { input: convert, output: convert })
}
