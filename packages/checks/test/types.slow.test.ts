import { readFileSync } from 'node:fs'
import ts from 'typescript'
import olderTs from 'typescript-5.9'
import { compile } from './types/support/compile'
import { declarationFilesOf, linesWithAny } from './types/support/published'
import { resultsAsTypes } from './types/support/run-time'
import { compilerSuite } from './types/support/suite'

jest.setTimeout(180_000)

describe('TypeScript 6.0', () => compilerSuite(ts, '6.0'))

describe('TypeScript 5.9', () => compilerSuite(olderTs, '5.9'))

describe('whichever the version', () => {
  test.each(['core', 'express', 'koa', 'fastify'])('%s publishes no any', (name) => {
    const files = declarationFilesOf(name)
    expect(files).not.toEqual([])
    expect(files.flatMap((file) => linesWithAny(ts, readFileSync(file, 'utf8')))).toEqual([])
  })

  test('the search for any finds the type, and not the word', () => {
    const text = "/** any */\ntype A = 'any'\ntype B = Map<string, any>"
    expect(linesWithAny(ts, text)).toEqual(['type B = Map<string, any>'])
  })
})

test('every result that a filter really gives has the type inferred for it', () => {
  const { text, count } = resultsAsTypes()
  expect(count).toBeGreaterThan(3000)
  const compiled = compile(ts, { 'results.ts': text }, { exactOptionalPropertyTypes: true })
  expect(compiled.errors('results.ts')).toEqual([])
})
