import type { SchemaOutput, StandardSchema } from '../../schema/standard'
import type { Wrapper } from '../plan/wrapper'
import type { Entry, OfFields } from './entries'
import type { IsFilled } from './needs'
import type { Shape } from './shape'
import type { ValueOf } from './values'

/**
 * What the arguments of a declaration by part give: an object of fields, a whole schema's output,
 * or the value of one wrapper.
 *
 * @example
 * type Rows = PartShape<[Wrapper<'list', ['name']>]> // { name?: Scalar }[]
 */
export type PartShape<Filters> = [Filters] extends [readonly [infer Only]]
  ? unknown extends Only
    ? Shape<Filters>
    : [Only] extends [StandardSchema | Wrapper]
      ? [Only] extends [OfFields]
        ? Shape<Filters>
        : WholeValue<Only>
      : Shape<Filters>
  : Shape<Filters>

type WholeValue<D> = D extends StandardSchema
  ? SchemaOutput<D>
  : ValueOf<Entry<'part', D>, false, IsFilled<Entry<'part', D>>, true>
