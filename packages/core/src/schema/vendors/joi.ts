import { fromEntries } from '../../data/keys'
import {
  HAS_FALLBACK,
  KEY_FLAGS,
  OUTLINE_TYPES,
  READS_TEXT,
  type SpecialTypes,
  typeOfClass,
} from '../keywords'
import type { JSONSchema, StandardSchema } from '../standard'
import { canWrite, jsonSchemaOf, type Library, standard } from './library'

// No private field is used. Keys are read from `describe()`, because Joi's own JSON Schema leaves
// out `unknown()`, preferences, renames and the flags of a pattern.

interface JoiSchema extends StandardSchema {
  describe(): Description
  prefs(preferences: Preferences): JoiSchema
}

interface Preferences {
  readonly abortEarly?: boolean
  readonly convert?: boolean
  readonly allowUnknown?: boolean
  readonly stripUnknown?: boolean | { readonly objects?: boolean }
  readonly presence?: string
}

interface Condition {
  readonly schema?: Description
  readonly then?: Description
  readonly otherwise?: Description
  readonly switch?: readonly Condition[]
}

interface Description {
  readonly type: string
  readonly flags?: {
    readonly id?: string
    readonly presence?: string
    readonly default?: unknown
    readonly unknown?: boolean
    readonly only?: boolean
    readonly insensitive?: boolean
    readonly failover?: unknown
    readonly empty?: Description
    readonly result?: string
    readonly single?: boolean
  }
  readonly preferences?: Preferences
  readonly allow?: readonly unknown[]
  readonly rules?: readonly { readonly name: string; readonly args?: { constructor: unknown } }[]
  readonly keys?: Readonly<Record<string, Description>>
  readonly patterns?: readonly { readonly regex?: string; readonly rule: Description }[]
  readonly renames?: readonly { readonly from: string | { regex: string }; readonly to: unknown }[]
  readonly items?: readonly Description[]
  readonly ordered?: readonly Description[]
  readonly matches?: readonly Condition[]
  readonly whens?: readonly Condition[]
  readonly shared?: readonly Description[]
  readonly link?: { readonly ref: { path: string[]; type?: string; ancestor?: unknown } }
}

export function joi(standardSchema: StandardSchema): Library {
  const schema = standardSchema as JoiSchema
  // A wrapper may have kept only `~standard`.
  if (typeof schema.describe !== 'function') return standard(schema)
  const toFirstIssue = schema.prefs({ abortEarly: true })
  return {
    ...standard(schema),
    // Joi stops at its first issue unless the schema says otherwise. Rules rely on that, as a regex
    // does on the `max` before it, so Joi is never told to go on.
    run: (value, { isLarge }) => (isLarge ? toFirstIssue : schema)['~standard'].validate(value),
    describe: () => new Converter(OUTLINE_TYPES).root(schema),
    document(options) {
      const published = jsonSchemaOf(schema, options)
      if (!canWrite(options)) return published
      const docs = new Converter(options.types)
      const written = docs.root(schema)
      // Joi's own says more about values, but calls a file an object.
      return docs.hasFile ? written : (published ?? written)
    },
    mayBeOptional() {
      const flags = descriptionOf(schema)?.flags ?? {}
      return flags.presence === 'optional' || flags.default !== undefined
    },
    strips: true,
    // `raw()` puts an object into the output as it was sent, with the keys that Joi had stripped.
    movesKeys() {
      // Saying yes has the keys asked for, and so the reason logged why they can't be read.
      if (descriptionOf(schema) === undefined) return true
      const converter = new Converter(OUTLINE_TYPES)
      converter.root(schema)
      return converter.hasRawContainer
    },
  }
}

/** Nothing for a schema that works, but that Joi can't describe. */
function descriptionOf(schema: JoiSchema): Description | undefined {
  try {
    return schema.describe()
  } catch {
    return undefined
  }
}

/** Turns Joi's description of a schema into a JSON Schema. */
class Converter {
  hasRawContainer = false
  hasFile = false
  readonly #types: SpecialTypes
  readonly #defs = new Map<string, JSONSchema>()

  constructor(types: SpecialTypes) {
    this.#types = types
  }

  root(schema: JoiSchema): JSONSchema {
    const root = this.#convert(schema.describe(), {})
    return this.#defs.size > 0 ? { ...root, $defs: fromEntries(this.#defs) } : root
  }

  #convert(node: Description, inherited: Preferences): JSONSchema {
    const { flags = {}, allow = [], whens = [] } = node
    const preferences = { ...inherited, ...node.preferences }
    this.hasRawContainer ||= flags.result === 'raw' && !SCALARS.includes(node.type)
    for (const shared of node.shared ?? []) this.#convert(shared, preferences)

    let schema = this.#byType(node, preferences)
    if (this.#types === OUTLINE_TYPES && readsText(node, preferences)) {
      schema = { ...schema, [READS_TEXT]: true }
    }
    const values = [...allow, ...(flags.empty?.allow ?? [])].filter(
      (value) => Object(value) !== value,
    )
    const isExact = !flags.insensitive && allow.every((value) => !isReference(value))
    if (flags.only && isExact && values.length > 0) schema = { enum: values }
    else if (values.length > 0) schema = { anyOf: [schema, { enum: values }] }
    if (whens.length > 0) {
      const choices = whens.map((when) => this.#anyOf(outcomesOf(when, ANY), preferences))
      schema = { allOf: [schema, ...choices] }
    }
    if (flags.failover !== undefined) schema = { ...schema, [HAS_FALLBACK]: true }
    if (flags.id !== undefined) this.#defs.set(flags.id, schema)
    return schema
  }

  #byType(node: Description, preferences: Preferences): JSONSchema {
    const { type, matches = [], link } = node
    if (node.flags?.presence === 'forbidden' && node.whens === undefined) return { not: {} }
    switch (type) {
      case 'string':
        return { type, minLength: 1 }
      case 'number':
        return { type: ruleOf(node, 'integer') ? 'integer' : type }
      case 'boolean':
        return { type }
      case 'date':
        return { ...this.#types.date }
      case 'object':
        return this.#object(node, preferences)
      case 'array':
        return this.#array(node, preferences)
      case 'alternatives':
        return this.#anyOf(
          matches.flatMap((match) => match.schema ?? outcomesOf(match)),
          preferences,
        )
      case 'link':
        if (link?.ref.ancestor === 'root' && link.ref.path.length === 0) return { $ref: '#' }
        // Where any other link leads, Joi still refuses unknown keys by itself.
        if (link?.ref.type !== 'local') return {}
        return { $ref: `#/$defs/${encodeURIComponent(link.ref.path.join('.'))}` }
      default:
        return {}
    }
  }

  #anyOf(nodes: readonly Description[], preferences: Preferences): JSONSchema {
    const anyOf = nodes.map((node) => this.#convert(node, preferences))
    return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? {})
  }

  #array({ items, ordered, flags }: Description, preferences: Preferences): JSONSchema {
    const prefixItems = ordered?.map((item) => this.#convert(item, preferences))
    const item = items && this.#anyOf(items, preferences)
    const list = {
      type: 'array',
      ...(prefixItems && { prefixItems }),
      ...(item && { items: item }),
    }
    const single = flags?.single && (prefixItems?.[0] ?? item)
    return single ? { anyOf: [list, single] } : list
  }

  #object(node: Description, preferences: Preferences): JSONSchema {
    const { keys, patterns = [], renames = [] } = node
    const instance = ruleOf(node, 'instance')
    if (instance !== undefined) {
      const type = typeOfClass(instance.args?.constructor)
      this.hasFile ||= type === 'file'
      return { ...this.#types[type] }
    }
    if (keys === undefined && patterns.length === 0) return { type: 'object' }

    const fields = Object.entries(keys ?? {})
    const properties = new Map(
      fields.map(([key, field]) => [key, this.#convert(field, preferences)]),
    )
    const byPattern: [string, JSONSchema][] = []
    let rest = otherKeys(node, preferences)
    for (const { regex, rule } of patterns) {
      if (regex === undefined) rest = this.#convert(rule, preferences)
      else byPattern.push(patternEntry(regex, this.#convert(rule, preferences)))
    }
    for (const { from, to } of renames) {
      const target = properties.get(to as string) ?? {}
      if (typeof from !== 'string') byPattern.push(patternEntry(from.regex, target))
      else if (!properties.has(from)) properties.set(from, target)
    }
    const required = fields
      .filter(([, { flags }]) => (flags?.presence ?? preferences.presence) === 'required')
      .map(([key]) => key)
      .filter((key) => !renames.some(({ to }) => to === key))
    return {
      type: 'object',
      properties: fromEntries(properties),
      ...(required.length > 0 && { required }),
      ...(byPattern.length > 0 && { patternProperties: fromEntries(byPattern) }),
      ...(rest !== undefined && { additionalProperties: rest }),
    }
  }
}

const ANY: Description = { type: 'any' }
const SCALARS = ['string', 'number', 'boolean', 'date']

/** Joi has its own rules for dates, and `raw()` asks for the text itself. */
function readsText({ type, flags }: Description, { convert }: Preferences): boolean {
  const isRaw = flags?.result === 'raw' && (type === 'number' || type === 'boolean')
  return convert !== false && (type === 'date' || isRaw)
}

/** The schemas that a condition can choose. `ifNone` stands for a missing `then` or `otherwise`. */
function outcomesOf(condition: Condition, ifNone?: Description): Description[] {
  const cases = condition.switch ?? [condition]
  const outcomes = [...cases.map(({ then }) => then), cases.at(-1)?.otherwise]
  return outcomes.flatMap((outcome) => outcome ?? ifNone ?? [])
}

/** `additionalProperties` for keys that are kept or refused, and nothing for those stripped. */
function otherKeys(
  { flags }: Description,
  preferences: Preferences,
): JSONSchema | false | undefined {
  const { stripUnknown, allowUnknown } = preferences
  const strips = typeof stripUnknown === 'object' ? stripUnknown.objects : stripUnknown
  if (strips && flags?.unknown === undefined) return undefined
  return (flags?.unknown ?? allowUnknown) ? {} : false
}

/** `regex` is spelled as in code: `/^x-/i`. */
function patternEntry(regex: string, schema: JSONSchema): [string, JSONSchema] {
  const end = regex.lastIndexOf('/')
  const flags = regex.slice(end + 1)
  return [regex.slice(1, end), { ...schema, ...(flags && { [KEY_FLAGS]: flags }) }]
}

function ruleOf(
  { rules }: Description,
  name: string,
): NonNullable<typeof rules>[number] | undefined {
  return rules?.find((rule) => rule.name === name)
}

/** A list of allowed values may start with `{ override: true }`, which is no value. */
function isReference(value: unknown): boolean {
  return Object(value) === value && !Object.hasOwn(value as object, 'override')
}
