import { runInThisContext } from 'node:vm'

// Effect 4 is published only as ES modules. Node can require those, but Jest can't, and would take
// long to transform so many.
const nodeRequire = runInThisContext('process').getBuiltinModule('module').createRequire(__filename)

export const Effect3 = nodeRequire('effect3/Schema')
export const Effect4 = nodeRequire('effect/Schema')
