import { list, required } from 'strong-parameters'

/** The workload `record`, with a type for each field. */
export const fields = {
  name: required(String),
  email: required(String),
  age: Number,
  active: Boolean,
  tags: list(String),
  address: { city: String, zip: String },
  pets: list({ name: String, kind: String }),
}
