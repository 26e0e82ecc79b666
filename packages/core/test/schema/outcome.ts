/** The error that a call throws. */
export function thrownBy(call) {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error('Expected the call to throw')
}

/** The code and the path of each issue that a call is refused with. */
export function issuesOf(call) {
  return thrownBy(call).issues.map(({ code, path }) => [code, ...path])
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
