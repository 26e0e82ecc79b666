import { type FilterItem, list, required } from 'strong-parameters'

/** A person, as this library declares one. */
export const fields: Extract<FilterItem, Record<string, unknown>> = {
  name: required(String),
  email: required(String),
  age: Number,
  active: Boolean,
  tags: list(String),
  address: { city: String, zip: String },
  pets: list({ name: String, kind: String }),
}

/** The query that comes with a person in a request. */
export const queryFields = { page: Number, source: String }
