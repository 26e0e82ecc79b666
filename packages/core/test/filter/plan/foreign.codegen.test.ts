import { Type } from '@sinclair/typebox'
import { TypeCompiler } from '@sinclair/typebox/compiler'
import { filter, InvalidFilter } from 'strong-parameters'

test('a compiled validator is no filter', () => {
  expect(() => filter({ n: TypeCompiler.Compile(Type.String()) })).toThrow(InvalidFilter)
})
