export {
  InvalidParameter,
  MalformedParameters,
  ParameterMissing,
  ParamsError,
  type Problem,
  UnpermittedParameters,
} from './errors/client-errors'
export type { Issue, IssueCode } from './errors/issue'
export {
  ExpectedParameterMissing,
  InvalidFilter,
  UnfilteredParameters,
} from './errors/programmer-errors'
export { type Filter, filter } from './filter'
export type { Infer, ScalarTree } from './infer/shape'
export type { Key } from './input/keys'
export { parseQuery, type Query } from './input/parse-query'
export { UploadedFile } from './input/uploaded-file'
export type { Scalar } from './input/values'
export type { Context, Logger, Options } from './options/options'
export { Params } from './params/params'
export type { FilterItem, SchemaFilter, ValueFilter } from './plan/syntax'
export { either, Integer, jsonField, oneOf, pipe, withDefault } from './plan/value-wrappers'
export { list, nullable, optional, record, required, type Wrapper } from './plan/wrappers'
