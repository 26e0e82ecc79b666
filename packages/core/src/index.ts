export type { Key } from './data/keys'
export { UploadedFile } from './data/uploaded-file'
export type { Scalar } from './data/values'
export type { Issue, IssueCode } from './errors'
export {
  ExpectedParameterMissing,
  InvalidFilter,
  InvalidParameter,
  MalformedParameters,
  ParameterMissing,
  ParamsError,
  type Problem,
  UnfilteredParameters,
  UnpermittedParameters,
} from './errors'
export { type Filter, filter } from './filter/filter'
export { type Chooser, choose } from './filter/plan/choose'
export type { FilterItem, SchemaFilter, ValueFilter } from './filter/plan/syntax'
export {
  either,
  Integer,
  jsonField,
  list,
  nullable,
  oneOf,
  optional,
  pipe,
  record,
  required,
  type Wrapper,
  withDefault,
} from './filter/plan/wrappers'
export type { Infer, ScalarTree } from './filter/types/shape'
export { parseQuery, type Query } from './form/parse-query'
export type { Context, Logger, Options } from './options/options'
export { Params } from './params/params'
