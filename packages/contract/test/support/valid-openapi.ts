import { execFileSync } from 'node:child_process'

// The validator is an ES module that finds its schemas by `import.meta`, which Jest can't load.
const VALIDATE = `
  import { readFileSync } from 'node:fs'
  import { Validator } from '@seriousme/openapi-schema-validator'
  console.log(JSON.stringify(await new Validator().validate(JSON.parse(readFileSync(0, 'utf8')))))
`

/** The verdict of a real validator, for any version of OpenAPI. */
export function validated(document) {
  const options = { cwd: __dirname, input: JSON.stringify(document), encoding: 'utf8' } as const
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', VALIDATE], options),
  )
}
