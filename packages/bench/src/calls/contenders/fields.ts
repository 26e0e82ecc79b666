import { type FilterItem, list, required } from 'strong-parameters'

/** The workload `record`, with a type for each field. */
export const fields: Extract<FilterItem, Record<string, unknown>> = {
  name: required(String),
  email: required(String),
  age: Number,
  active: Boolean,
  tags: list(String),
  address: { city: String, zip: String },
  pets: list({ name: String, kind: String }),
}
