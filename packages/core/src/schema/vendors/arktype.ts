import { MOST_ISSUES } from '../../report/findings'
import { DATE_TYPE, OTHER_TYPE } from '../keywords'
import type { JSONSchema, StandardSchema } from '../standard'
import { jsonSchemaOf, type Library, standard } from './library'

/** ArkType's state for one run. Its count of errors has one name in version 2 and another in 3. */
interface Traversal {
  readonly errN?: number
  readonly currentErrorCount?: number
}

interface ArkSchema extends StandardSchema {
  readonly $: {
    type(definition: 'unknown'): {
      pipe(morph: typeof stopEarly, then: StandardSchema): StandardSchema
    }
  }
}

const other = (): JSONSchema => ({ type: OTHER_TYPE })

// Left to itself, ArkType throws at these types or writes `{}`, which would open a union.
const OPTIONS = {
  fallback: {
    default: ({ base }: { base: JSONSchema }) => base,
    // JSON Schema has no items after a rest, so they are described as more of it.
    arrayPostfix: ({ base, elements }: { base: JSONSchema; elements: readonly JSONSchema[] }) => ({
      ...base,
      items: { anyOf: [base.items ?? {}, ...elements] },
    }),
    date: () => ({ type: DATE_TYPE }),
    domain: other,
    proto: other,
    unit: other,
  },
}

export function arktype(schema: StandardSchema): Library {
  const describe = (side: 'input' | 'output'): JSONSchema | undefined =>
    jsonSchemaOf(schema, side, OPTIONS)
  let bounded: StandardSchema | undefined
  const runBounded: Library['run'] = (value) => {
    bounded ??= (schema as ArkSchema).$.type('unknown').pipe(stopEarly, schema)
    return bounded['~standard'].validate(value)
  }
  return {
    ...standard(schema),
    runBounded:
      typeof (schema as Partial<ArkSchema>).$?.type === 'function' ? runBounded : undefined,
    mayWait: false,
    isOpenIfEmpty: true,
    takesListsForObjects: true,
    // Only a morph or a default makes the two sides differ.
    movesKeys: () => textOf(describe('input')) !== textOf(describe('output')),
    describe: () => describe('input'),
  }
}

/** ArkType stops at the first error within a union. This has it do so anywhere after a hundred. */
function stopEarly(value: unknown, traversal: Traversal): unknown {
  const get = (): boolean =>
    (traversal.errN ?? traversal.currentErrorCount ?? 0) >= MOST_ISSUES ||
    Reflect.get(Object.getPrototypeOf(traversal), 'failFast', traversal)
  // Without a prototype, or a polluted `value` would make the descriptor invalid.
  const accessor = { __proto__: null, get, configurable: true }
  Object.defineProperty(traversal, 'failFast', accessor)
  return value
}

function textOf(schema: JSONSchema | undefined): string | undefined {
  return JSON.stringify(schema, (_key, value) => (typeof value === 'bigint' ? `${value}` : value))
}
