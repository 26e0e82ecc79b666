import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { declarationFilesOf, linesWithAny } from './types/support/published'
import { compilerSuite } from './types/support/suite'

jest.setTimeout(180_000)

describe('TypeScript 6.0', () => compilerSuite(ts, '6.0'))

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
