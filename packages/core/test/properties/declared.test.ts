import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { filter } from 'strong-parameters'
import * as codegen from '../../src/filter/codegen/compile'
import * as objects from '../../src/filter/interpreter/object'
import { UnnamedKeys } from '../../src/schema/unnamed'
import * as yupKeys from '../../src/schema/vendors/yup-keys'
import { QUIET, warmUp } from '../support/filtering'
import { outcomeOf, resultsOf } from './apply'
import { holds } from './check'
import { undeclaredPaths } from './checker'
import { anyCase } from './inputs'
import { LIBRARIES } from './libraries'
import { inLibrary, shapeCase } from './shapes'

// Each input is filtered twice: by the interpreter, and again once the filter has generated code.

function assertWithin(declaration, result) {
  deepStrictEqual({ undeclared: undeclaredPaths(declaration, result) }, { undeclared: [] })
}

const ofFilters = fc.property(anyCase, (found) => {
  for (const { result } of resultsOf(found)) assertWithin(found, result)
})

function wholeResultsOf({ spec, inputs }) {
  const declared = filter(spec.schema).with(QUIET)
  const parse = (input) =>
    declared.parse(typeof input === 'string' ? new URLSearchParams(input) : input)
  const round = () => inputs.map((input) => outcomeOf(() => parse(input)))
  const cold = round()
  warmUp(() => declared.parse({}))
  return [...cold, ...round()].filter(({ error }) => !error)
}

/** Leaves out the keys that a library has set to `undefined`. */
const asJson = (result) => JSON.parse(JSON.stringify(result))

const ofWholeSchemas = (library) =>
  fc.property(shapeCase, (found) => {
    const { whole } = inLibrary(library, found)
    for (const { result } of wholeResultsOf(whole)) {
      assertWithin({ fields: [['x', whole.spec]] }, asJson({ x: result }))
    }
  })

const ofPlacedSchemas = (library) =>
  fc.property(shapeCase, (found) => {
    const { placed } = inLibrary(library, found)
    for (const { result } of resultsOf(placed)) assertWithin(placed, asJson(result))
  })

holds('a result holds only declared paths, with values of the declared types', ofFilters)

describe.each(Object.entries(LIBRARIES))('a result lies within a schema of %s', (_, library) => {
  holds('that is whole', ofWholeSchemas(library), 0.1)
  holds('that stands under a key or in a wrapper', ofPlacedSchemas(library), 0.1)

  test('and many generated inputs are accepted', () => {
    const cases = fc.sample(shapeCase, { numRuns: 30, seed: 1 })
    const accepted = cases.filter((found) => {
      try {
        return resultsOf(inLibrary(library, found).placed).length > 0
      } catch (error) {
        if (!fc.PreconditionFailure.isFailure(error)) throw error
        return false
      }
    })
    expect(accepted.length).toBeGreaterThan(cases.length / 3)
  })
})

describe('the checker finds a leak that is planted', () => {
  afterEach(() => jest.restoreAllMocks())

  function expectLeak(property) {
    const { errorInstance } = fc.check(property, { numRuns: 200, seed: 1, endOnFailure: true })
    expect(errorInstance?.actual?.undeclared?.length).toBeGreaterThan(0)
  }

  test('in the interpreter', () => {
    const { applyObject } = objects
    jest.spyOn(objects, 'applyObject').mockImplementation((node, sent, ...rest) => ({
      ...sent,
      ...applyObject(node, sent, ...rest),
    }))
    expectLeak(ofFilters)
  })

  test('in generated code alone', () => {
    jest.spyOn(codegen, 'compile').mockReturnValue((sent) => (sent.admin ? sent : undefined))
    expectLeak(ofFilters)
  })

  test.each([
    ['a whole schema', ofWholeSchemas],
    ['a schema under a key', ofPlacedSchemas],
  ])('in the removal of keys from %s', (_, propertyFor) => {
    jest.spyOn(UnnamedKeys.prototype, 'visit').mockImplementation((_, _sent, output) => output)
    jest.spyOn(yupKeys, 'removeUnnamed').mockImplementation((_, _sent, output) => output)
    expectLeak(propertyFor(LIBRARIES.ArkType))
    expectLeak(propertyFor(LIBRARIES.Yup))
  })
})
