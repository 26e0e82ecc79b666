import type { Contender } from '../contender'

type Ours = typeof import('./ours')
type Whole = typeof import('./whole')
type Zod = typeof import('./zod')

// Loaded on demand, so that a process holds only its own contender.
export const CONTENDERS = {
  'By hand': () => (require('./hand') as typeof import('./hand')).hand,
  parse: () => (require('./ours') as Ours).parsing({ onUnpermitted: 'ignore' }),
  'parse, reporting': () => (require('./ours') as Ours).parsing({ onUnpermitted: 'raise' }),
  expect: () => (require('./ours') as Ours).inline,
  parseQuery: () => (require('./ours') as Ours).query,
  'Real routes': () => (require('./paths') as typeof import('./paths')).paths,
  'Whole schema': () => (require('./whole') as Whole).whole({ onUnpermitted: 'ignore' }),
  'Whole schema, reporting': () => (require('./whole') as Whole).whole({ onUnpermitted: () => {} }),
  Sury: () => (require('./sury') as typeof import('./sury')).sury,
  'Zod, compiled': () => (require('./zod') as Zod).zod(true),
  Zod: () => (require('./zod') as Zod).zod(false),
  Valibot: () => (require('./valibot') as typeof import('./valibot')).valibot,
  qs: () => {
    const qs: { parse(text: string): unknown } = require('qs')
    return { form: () => (text: string) => qs.parse(text) }
  },
} satisfies Record<string, () => Contender>

export type Name = keyof typeof CONTENDERS
