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
export { filter } from './filter/create'
export type { Filter } from './filter/filter'
export { type Chooser, choose } from './filter/plan/choose'
export type { FilterItem, SchemaFilter, ValueFilter } from './filter/plan/syntax'
export type { Wrapper } from './filter/plan/wrapper'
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
  withDefault,
} from './filter/plan/wrappers'
export type { ScalarTree } from './filter/types/forms'
export type { Infer } from './filter/types/shape'
export { parseQuery, type Query } from './form/parse-query'
export type { Context, Logger, Options } from './options/options'
export { Params } from './params/params'
