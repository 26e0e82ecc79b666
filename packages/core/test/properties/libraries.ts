import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import Joi from 'joi'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod3'
import { ArkType2, Effect3, Effect4 } from '../schema/es-modules'

// How each library spells each kind of shape (shapes.ts). `object` gets `[key, schema, isOptional]`
// for each field. `copied` adds a transform of the app's, and `refined` a test that no JSON Schema shows.

const copy = (value) => structuredClone(value)
const passes = (value) => `${JSON.stringify(value)}`.length % 5 !== 0
const shapeOf = (fields, optional, required = (schema) => schema) =>
  Object.fromEntries(
    fields.map(([key, schema, isOptional]) => [key, (isOptional ? optional : required)(schema)]),
  )

const zodLike = (z, copied, refined, finish = (schema) => schema) => ({
  string: z.string(),
  number: z.number(),
  anything: z.unknown(),
  object: (fields) => z.object(shapeOf(fields, (schema) => z.optional(schema))),
  list: (item) => z.array(item),
  tuple: (items) => z.tuple(items),
  record: (value) => z.record(z.string(), value),
  either: (options) => z.union(options),
  nullable: (schema) => z.nullable(schema),
  copied,
  refined,
  finish,
})

const valibotCopied = (schema) => v.pipe(schema, v.transform(copy))
const valibotRefined = (schema) => v.pipe(schema, v.check(passes))
const zodRefined = (schema) => schema.refine(passes)

const arktype = (type) => ({
  string: type('string'),
  number: type('number'),
  anything: type('unknown'),
  object: (fields) =>
    type(
      Object.fromEntries(fields.map(([key, it, isOptional]) => [isOptional ? `${key}?` : key, it])),
    ),
  list: (item) => item.array(),
  tuple: (items) => type(items),
  record: (value) => type({ '[string]': value }),
  either: ([first, second]) => first.or(second),
  nullable: (schema) => schema.or('null'),
  copied: (schema) => schema.pipe(copy),
  refined: (schema) => schema.narrow(passes),
  finish: (schema) => schema,
})

const yupNullable = (schema) =>
  yup.lazy((value) => (value === null ? yup.mixed().nullable() : schema))

const YUP = {
  string: yup.string(),
  number: yup.number(),
  anything: yup.mixed().nullable(),
  // Without keys, Yup's `object()` is an open one.
  object: (fields) =>
    fields.length > 0 ? yup.object(shapeOf(fields, (it) => it)) : yup.object().noUnknown(),
  list: (item) => yup.array(item),
  tuple: (items) => yup.tuple(items),
  record: (value) =>
    yup.lazy((sent) => YUP.object(Object.keys(Object(sent)).map((key) => [key, value]))),
  either: ([first, second]) =>
    yup.lazy((value) => (first.isValidSync(value, { strict: true }) ? first : second)),
  nullable: (schema) => schema.nullable?.() ?? yupNullable(schema),
  copied: (schema) => schema.transform?.(copy) ?? schema,
  refined: (schema) => schema.test?.(passes) ?? schema,
  finish: (schema) => schema,
}

const joi = (finish) => ({
  string: Joi.string(),
  number: Joi.number(),
  anything: Joi.any(),
  object: (fields) =>
    Joi.object(
      shapeOf(
        fields,
        (it) => it,
        (it) => it.required(),
      ),
    ),
  list: (item) => Joi.array().items(item),
  tuple: (items) => Joi.array().ordered(...items),
  record: (value) => Joi.object().pattern(/^/, value),
  either: (options) => Joi.alternatives(...options),
  nullable: (schema) => schema.allow(null),
  copied: (schema) => schema.custom(copy),
  refined: (schema) =>
    schema.custom((value, { error }) => (passes(value) ? value : error('any.invalid'))),
  finish,
})

const effect = (S, spellings) => ({
  string: S.String,
  number: S.Number,
  anything: S.Unknown,
  object: (fields) => S.Struct(shapeOf(fields, S.optional)),
  list: (item) => S.Array(item),
  nullable: (schema) => S.NullOr(schema),
  copied: (schema) => S.suspend(() => schema),
  // Its type is `{}`, which holds any value but `null`.
  emptyTakesAnyKind: true,
  ...spellings,
})

const effect4 = (finish) =>
  effect(Effect4, {
    tuple: (items) => Effect4.Tuple(items),
    record: (value) => Effect4.Record(Effect4.String, value),
    either: (options) => Effect4.Union(options),
    refined: (schema) => schema.check(Effect4.makeFilter(passes)),
    finish,
  })

export const LIBRARIES = {
  'Zod 4': zodLike(z, (schema) => schema.transform(copy), zodRefined),
  'Zod Mini': zodLike(
    mini,
    (schema) => mini.pipe(schema, mini.transform(copy)),
    (schema) => schema.check(mini.refine(passes)),
  ),
  'Zod 3': zodLike(z3, (schema) => schema.transform(copy), zodRefined),
  Valibot: zodLike(v, valibotCopied, valibotRefined),
  'Valibot with a JSON Schema': zodLike(v, valibotCopied, valibotRefined, toStandardJsonSchema),
  ArkType: arktype(type),
  'ArkType 2.0': arktype(ArkType2.type),
  Yup: YUP,
  Joi: joi((schema) => schema),
  'Joi with stripUnknown': joi((schema) => schema.prefs({ stripUnknown: true })),
  'Effect 4': effect4(Effect4.toStandardSchemaV1),
  'Effect 4 with a JSON Schema': effect4((schema) =>
    Effect4.toStandardJSONSchemaV1(Effect4.toStandardSchemaV1(schema)),
  ),
  'Effect 3': effect(Effect3, {
    tuple: (items) => Effect3.Tuple(...items),
    record: (value) => Effect3.Record({ key: Effect3.String, value }),
    either: (options) => Effect3.Union(...options),
    refined: Effect3.filter(passes),
    finish: Effect3.standardSchemaV1,
  }),
}
