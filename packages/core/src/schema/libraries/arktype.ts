import type { JSONSchema, StandardSchema } from '../../plan/standard'
import { DATE_TYPE, OTHER_TYPE } from '../keywords'
import { jsonSchemaOf, type Library, standard } from './library'

const other = (): JSONSchema => ({ type: OTHER_TYPE })

// Left to itself, ArkType throws at these types or writes `{}`, which would open a union.
const OPTIONS = {
  fallback: {
    default: ({ base }: { base: JSONSchema }) => base,
    date: () => ({ type: DATE_TYPE }),
    domain: other,
    proto: other,
    unit: other,
  },
}

export function arktype(schema: StandardSchema): Library {
  const describe = (side: 'input' | 'output'): JSONSchema | undefined =>
    jsonSchemaOf(schema, side, OPTIONS)
  return {
    ...standard(schema),
    mayWait: false,
    isOpenIfEmpty: true,
    // Only a morph or a default makes the two sides differ.
    movesKeys: () => textOf(describe('input')) !== textOf(describe('output')),
    describe: () => describe('input'),
  }
}

function textOf(schema: JSONSchema | undefined): string | undefined {
  return JSON.stringify(schema, (_key, value) => (typeof value === 'bigint' ? `${value}` : value))
}
