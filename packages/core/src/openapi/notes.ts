import type { JSONSchema } from '../schema/standard'
import { BRACKETS, nameOf, type ReadField } from './text-fields'

/** Says in Markdown which names a query or a form takes besides those that are offered, if any. */
export function notesOn(part: 'query' | 'form', fields: readonly ReadField[]): string[] {
  const lines = [...new Set(fields.filter(({ isOffered }) => !isOffered).map(lineFor))]
  const heading = `The ${part} also takes these names, which OpenAPI can't spell:`
  return lines.length > 0 ? [[heading, '', ...lines].join('\n')] : []
}

function lineFor(field: ReadField): string {
  const { schema, isJson, encoding } = field
  if (encoding === BRACKETS) {
    return `- \`${nameOf(field, '<key>')}\`: ${typeOf(Object(schema.additionalProperties))}`
  }
  const repeats = !isJson && (encoding || schema.type === 'array') ? ', repeated for each item' : ''
  return `- \`${field.name}\`: ${isJson ? 'JSON' : typeOf(schema)}${repeats}`
}

function typeOf({ type = 'value', format, items, $ref, enum: values, anyOf }: JSONSchema): string {
  if ($ref !== undefined) return 'the names above it, again'
  if (format === 'binary') return 'file'
  if (Array.isArray(values)) return values.map((value) => `\`${value}\``).join(' or ')
  if (Array.isArray(anyOf)) return anyOf.map(typeOf).join(' or ')
  return type === 'array' ? typeOf(Object(items)) : [format ?? type].flat().join(' or ')
}
