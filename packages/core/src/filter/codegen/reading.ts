import type { PlanNode } from '../plan/nodes'

// Loading keys by name is fastest while inputs come in a few shapes. Once they vary, V8's inline
// caches overflow and every load is a lookup, so a second function, which scans the sent keys,
// takes over for good.

/** How many sets of present keys one object may show before its shapes count as varied. */
const MOST_SHAPES = 4
/** The widest object to scan, as a scan compares each sent key with each declared one. */
export const WIDEST_SCAN = 30

export const PRELUDE = `
  const OP = Object.prototype, hasOwn = OP.hasOwnProperty
  const protoOf = Object.getPrototypeOf, symbolsOf = Object.getOwnPropertySymbols
  const isArray = Array.isArray, isFinite = Number.isFinite, isSafeInteger = Number.isSafeInteger
  const shapes = new Map(), latest = [], noItems = []
  var varied = false
  function note(object, absent) {
    if (latest[object] === absent) return
    latest[object] = absent
    if (!shapes.has(object)) shapes.set(object, new Set())
    if (shapes.get(object).add(absent).size > ${MOST_SHAPES}) varied = true
  }`

/** A declared key, as source text. */
export interface Field {
  readonly literal: string
  readonly variable: string
  /** `Object.prototype` has this key, so a plain load or store would meet that one. */
  readonly inherited: boolean
  readonly node: PlanNode
}

// The loads come first, as they tell V8 the object's shape, which makes the checks free.
export function loadFields(object: string, fields: readonly Field[], unusual: string): string {
  const loads = fields.map(({ literal, variable, inherited }) => {
    const guard = inherited ? `!hasOwn.call(${object}, ${literal}) ? undefined : ` : ''
    return `let ${variable} = ${guard}${object}[${literal}]`
  })
  const polluted = fields.map(({ literal, inherited }) => (inherited ? '' : `|| ${literal} in OP`))
  return `${loads.join('\n')}
    if (protoOf(${object}) !== OP ${polluted.join(' ')}) ${unusual}`
}

/** `other` runs for each key that is not declared. */
export function scanFields(object: string, fields: readonly Field[], other: string): string {
  return `
    ${fields.map(({ variable }) => `let ${variable}`).join('\n')}
    ${eachKey(object, fields, ({ variable }) => `${variable} = ${object}[key]`, other)}`
}

/** Runs `other` with each `key` of the object that is not declared. */
export function eachOther(object: string, fields: readonly Field[], other: string): string {
  return eachKey(object, fields, () => '', other)
}

function eachKey(
  object: string,
  fields: readonly Field[],
  declared: (field: Field) => string,
  other: string,
): string {
  return `for (const key in ${object}) {
    if (!hasOwn.call(${object}, key)) continue
    switch (key) {
      ${fields.map((field) => `case ${field.literal}: ${declared(field)}; break`).join('\n')}
      default: ${other}
    }
  }`
}

/** Counts which keys an object lacks as one more of its shapes. */
export function noteShape(id: number, fields: readonly Field[]): string {
  if (fields.length > WIDEST_SCAN) return ''
  const bits = fields.map(({ variable }, at) => `(${variable} === undefined ? ${2 ** at} : 0)`)
  return `if (varied === false) note(${id}, ${bits.join(' | ') || '0'})`
}

export function store(object: string, { literal, variable, inherited }: Field): string {
  const assignment = inherited
    ? `put(${object}, ${literal}, ${variable})`
    : `${object}[${literal}] = ${variable}`
  return `if (${variable} !== undefined) ${assignment}`
}
