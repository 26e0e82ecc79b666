import mongoose from 'mongoose'
import {
  type CreationOptional,
  type InferAttributes,
  type InferCreationAttributes,
  Model,
} from 'sequelize'
import { Integer, list, nullable, type Params, required } from 'strong-parameters'

declare const params: Params

const fields = { name: required(String), age: nullable(Integer) }
const pets = list({ name: required(String), _destroy: Boolean })

class Row extends Model<InferAttributes<Row>, InferCreationAttributes<Row>> {
  declare id: CreationOptional<number>
  declare name: string
  declare age: number | null
}

// Sequelize takes typed keys, by either spelling
Row.create(params.expect({ user: fields }))
Row.create(params.require('user').permit(fields).toObject())
new Row().update(params.expect({ user: { name: String } }))
// @ts-expect-error: a bare key is any scalar
Row.create(params.expect({ user: ['name'] }))
// @ts-expect-error: the same through permit
Row.create(params.require('user').permit('name').toObject())
// @ts-expect-error: the name may be absent
Row.create(params.expect({ user: { name: String } }))
// @ts-expect-error: a Params is no row
Row.create(params.require('user').permit(fields))

const name = { type: String, required: true } as const
const Owner = mongoose.model('Owner', new mongoose.Schema({ name, age: Number, pets: [{ name }] }))

// Mongoose does too, with nested rows
Owner.create(params.expect({ user: fields }))
Owner.create(params.require('user').permit(fields).toObject())
Owner.create(params.expect({ user: { ...fields, pets } }))
// @ts-expect-error: a bare key is any scalar
Owner.create(params.expect({ user: ['name'] }))
// @ts-expect-error: the same through permit
Owner.create(params.require('user').permit('name').toObject())
