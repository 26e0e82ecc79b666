import ts from 'typescript'
import olderTs from 'typescript-5.9'
import { compile } from './types/support/compile'
import { resultsAsTypes } from './types/support/run-time'
import { compilerSuite } from './types/support/suite'

jest.setTimeout(180_000)

describe('TypeScript 5.9', () => compilerSuite(olderTs, '5.9'))

test('every result that a filter really gives has the type inferred for it', () => {
  const { text, count } = resultsAsTypes()
  expect(count).toBeGreaterThan(3000)
  const compiled = compile(ts, { 'results.ts': text }, { exactOptionalPropertyTypes: true })
  expect(compiled.errors('results.ts')).toEqual([])
})
