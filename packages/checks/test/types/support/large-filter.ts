const FIELDS = [
  'String',
  'required(Number)',
  'nullable(Date)',
  'list(String)',
  '[]',
  '{}',
  'record(Boolean)',
  'required()',
  'list(list(Number))',
]

export const VALUE_FIELDS = [
  'Integer',
  'required(Number)',
  "withDefault(oneOf('a', 'b'), 'a')",
  "list(Integer, { separator: ',' })",
  'either(Integer, String)',
  'pipe(String, filter({ a: Integer }))',
  'jsonField(list(Integer))',
  'withDefault(Boolean, false)',
  'String',
]

const NESTINGS = [
  (inner) => `required(${inner})`,
  (inner) => `[${inner}]`,
  (inner) => `list(${inner})`,
  (inner) => inner,
]

/** A module with a filter five levels deep, whose every field is read. */
export function largeFilter(fieldsPerLevel: number, fields = FIELDS): string {
  const level = (depth) => {
    const names = Array.from({ length: fieldsPerLevel }, (_, index) => `field${depth}_${index}`)
    const bare = names.slice(0, fieldsPerLevel / 4).map((name) => `'${name}'`)
    const keyed = names
      .slice(bare.length)
      .map((name, at) => `${name}: ${fields[at % fields.length]}`)
    if (depth < 5) keyed[0] = `below: ${NESTINGS[depth - 1](level(depth + 1))}`
    return `[${bare.join(', ')}, { ${keyed.join(', ')} }]`
  }
  return `
    import { filter, list, nullable, Params, record, required } from 'strong-parameters'
    import { either, Integer, jsonField, oneOf, pipe, withDefault } from 'strong-parameters'

    // Types are worked out only when used, so each result is checked down to its leaves.
    type Data = undefined | null | string | number | bigint | boolean | Uint8Array | Date
      | { readonly size: number } | Data[] | { [key: string]: Data }

    const parsed = filter(${level(1)}).parse({})
    const permitted = new Params().permit(${level(1)}).toObject()
    const expected = new Params().expect({ root: ${level(1)} })
    export const all: Data[] = [parsed, permitted, expected]
    export const deepest: number | undefined =
      parsed.below.below?.[0]?.below?.[0]?.below?.field5_${fieldsPerLevel / 4 + 1}
  `
}
