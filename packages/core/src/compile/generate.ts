import { isRequired, type ListNode, type Mode, type ObjectNode, type PlanNode } from '../plan/nodes'

// Writes the source of the fast path. Only declarations go into it, and their keys only as JSON
// strings. Each reader is one straight function, which returns `undefined` to give up.
//
// Loading keys by name is fastest while inputs come in a few shapes. Once they vary, V8's inline
// caches overflow and every load is a lookup, so a second reader, which scans the sent keys, takes
// over for good.

/** How many sets of present keys one object may show before its shapes count as varied. */
const MOST_SHAPES = 4
/** The widest object to scan, as a scan compares each sent key with each declared one. */
const WIDEST_SCAN = 30

export function generate(root: ObjectNode, mode: Mode): { source: string; nodes: PlanNode[] } {
  const nodes: PlanNode[] = []
  const body = (scans: boolean): string => new Writer(mode, scans, nodes).object(root, 'data', 0)
  const source = `'use strict'
    const OP = Object.prototype, hasOwn = OP.hasOwnProperty
    const protoOf = Object.getPrototypeOf, symbolsOf = Object.getOwnPropertySymbols
    const isArray = Array.isArray, isFinite = Number.isFinite
    const shapes = new Map(), noItems = []
    let varied = false
    function note(object, absent) {
      if (!shapes.has(object)) shapes.set(object, new Set())
      if (shapes.get(object).add(absent).size > ${MOST_SHAPES}) varied = true
    }
    function scan(data, scope, watch) {
      ${body(true)}
      return data
    }
    return function load(data, scope, watch) {
      // Keeps the loads away from a Params, whose guard would throw at them.
      if (data?.constructor !== Object) return
      if (varied) return scan(data, scope, watch)
      ${body(false)}
      return data
    }`
  return { source, nodes }
}

interface Field {
  readonly literal: string
  readonly variable: string
  /** `Object.prototype` has this key, so a plain load or store would meet that one. */
  readonly inherited: boolean
  readonly node: PlanNode
}

/** Each method gives statements that filter one variable in place. */
class Writer {
  readonly #mode: Mode
  readonly #scans: boolean
  /** The nodes that generated code hands to the interpreter, by index. */
  readonly #nodes: PlanNode[]
  #ids = 0

  constructor(mode: Mode, scans: boolean, nodes: PlanNode[]) {
    this.#mode = mode
    this.#scans = scans
    this.#nodes = nodes
  }

  object(node: ObjectNode, object: string, depth: number): string {
    const id = this.#ids++
    const fields = [...node.fields].map(
      ([key, field], index): Field => ({
        literal: JSON.stringify(key),
        variable: `field${id}_${index}`,
        inherited: key in Object.prototype,
        node: field,
      }),
    )
    const unusual = `break usual${id}`
    const absent = `absent${id}`
    const undeclared = this.#undeclared(node, depth, unusual)
    const scans = this.#scans && fields.length <= WIDEST_SCAN
    const counts = !scans && undeclared !== undefined
    const usual = `
      if (typeof ${object} !== 'object' || ${object} === null) ${unusual}
      ${scans ? scanFields(object, fields, unusual, undeclared) : loadFields(object, fields, unusual)}
      let ${absent} = 0
      ${fields.map((field) => this.#field(field, absent, depth + 1)).join('\n')}
      ${counts ? countKeys(object, `${fields.length} - ${absent}`, undeclared) : ''}
      ${this.#mode === 'filter' || !undeclared ? '' : `if (watch && symbolsOf(${object}).length > 0) return`}
      if (${absent} === 0) {
        ${object} = { ${fields.map(({ literal, variable }) => `${literal}: ${variable}`).join(', ')} }
      } else {
        ${this.#mode === 'filter' ? '' : `if (symbolsOf(${object}).length > 0) return`}
        ${this.#scans || fields.length > WIDEST_SCAN ? '' : `note(${id}, ${absentBits(fields)})`}
        ${object} = {}
        ${fields.map((field) => store(object, field)).join('\n')}
      }`
    return attempt(id, usual, depth === 0 ? 'return' : this.#interpret(node, object, depth))
  }

  #undeclared(node: ObjectNode, depth: number, unusual: string): Undeclared | undefined {
    // They may be the rows of an index-keyed object.
    if (node.loose) return { when: 'true', action: unusual }
    if (this.#mode === 'expect' && depth === 0) return undefined
    return { when: 'watch', action: 'return' }
  }

  #field({ literal, variable, node }: Field, absent: string, depth: number): string {
    const safe = literal === '"constructor"' ? `if (typeof ${variable} === 'object') return` : ''
    return `
      if (${variable} === undefined) ${isRequired(node) ? 'return' : `${absent}++`}
      else {
        ${safe}
        ${this.#value(node, variable, depth)}
      }`
  }

  #value(node: PlanNode, variable: string, depth: number): string {
    let code: string
    if (node.kind === 'object') code = this.object(node, variable, depth)
    else if (node.kind === 'list') code = this.#list(node, variable, depth)
    else code = this.#leaf(node, variable, depth)
    if (isRequired(node)) code += `\nif (isBlank(${variable})) return`
    return node.nullable ? `if (${variable} !== null) { ${code} }` : code
  }

  #leaf(node: PlanNode, variable: string, depth: number): string {
    const interpret = this.#interpret(node, variable, depth)
    if (node.kind !== 'scalar' || node.type === 'file') return interpret
    if (node.type !== 'date') return `if (!(${passes(node.type, variable)})) { ${interpret} }`
    return `if (typeof ${variable} !== 'string') { ${interpret} }
      else if ((${variable} = parseIsoDate(${variable})) === undefined) return`
  }

  #list(node: ListNode, list: string, depth: number): string {
    const id = this.#ids++
    const { item } = node
    // One wrong item decides the fate of a whole list of scalars, so the interpreter gets it all.
    const check =
      item.kind === 'scalar' && item.type === 'any' && !isRequired(item)
        ? `if (!(${passes('any', `item${id}`)})) break usual${id}`
        : this.#value(item, `item${id}`, depth + 1)
    // Most lists are short, and a literal is cheaper to build than an array that is filled later.
    const usual = `
      if (!isArray(${list})) break usual${id}
      const length = ${list}.length
      const long = length > 3 ? new Array(length) : undefined
      let first, second, third
      for (let index = 0; index < length; index++) {
        if (index in noItems) break usual${id} // A polluted prototype would fill a hole.
        let item${id} = ${list}[index]
        ${check}
        if (long !== undefined) long[index] = item${id}
        else if (index === 0) first = item${id}
        else if (index === 1) second = item${id}
        else third = item${id}
      }
      ${list} = long ?? (length === 0 ? [] : length === 1 ? [first]
        : length === 2 ? [first, second] : [first, second, third])`
    return attempt(id, usual, this.#interpret(node, list, depth))
  }

  #interpret(node: PlanNode, variable: string, depth: number): string {
    const call = `interpret(${this.#nodes.push(node) - 1}, ${variable}, ${depth}, scope, watch)`
    return `if ((${variable} = ${call}) === undefined) return`
  }
}

/** When to look for undeclared keys, and what to do on finding one. */
interface Undeclared {
  readonly when: string
  readonly action: string
}

/** Runs `usual`, or `otherwise` if that breaks out with the variable still as it was sent. */
function attempt(id: number, usual: string, otherwise: string): string {
  return `done${id}: {
    usual${id}: {
      ${usual}
      break done${id}
    }
    ${otherwise}
  }`
}

// The loads come first, as they tell V8 the object's shape, which makes the checks free.
function loadFields(object: string, fields: readonly Field[], unusual: string): string {
  const loads = fields.map(({ literal, variable, inherited }) => {
    const guard = inherited ? `!hasOwn.call(${object}, ${literal}) ? undefined : ` : ''
    return `let ${variable} = ${guard}${object}[${literal}]`
  })
  const polluted = fields.map(({ literal, inherited }) => (inherited ? '' : `|| ${literal} in OP`))
  return `${loads.join('\n')}
    if (protoOf(${object}) !== OP ${polluted.join(' ')}) ${unusual}`
}

function scanFields(
  object: string,
  fields: readonly Field[],
  unusual: string,
  undeclared: Undeclared | undefined,
): string {
  return `
    if (${object}.constructor !== Object) ${unusual}
    ${fields.map(({ variable }) => `let ${variable}`).join('\n')}
    for (const key in ${object}) {
      if (!hasOwn.call(${object}, key)) continue
      switch (key) {
        ${fields.map(({ literal, variable }) => `case ${literal}: ${variable} = ${object}[key]; break`).join('\n')}
        default: ${undeclared ? `if (${undeclared.when}) { ${undeclared.action} }` : ''}
      }
    }`
}

function countKeys(object: string, present: string, { when, action }: Undeclared): string {
  return `if (${when}) {
    let sent = 0
    for (const key in ${object}) sent++
    if (sent !== ${present}) { ${action} }
  }`
}

function passes(type: 'any' | 'string' | 'number' | 'boolean', variable: string): string {
  const is = (name: string): string => `typeof ${variable} === '${name}'`
  if (type === 'number') return `isFinite(${variable})`
  if (type !== 'any') return is(type)
  return `${is('string')} || ${is('number')} || ${is('boolean')} || ${variable} === null`
}

function store(object: string, { literal, variable, inherited }: Field): string {
  const assignment = inherited
    ? `put(${object}, ${literal}, ${variable})`
    : `${object}[${literal}] = ${variable}`
  return `if (${variable} !== undefined) ${assignment}`
}

function absentBits(fields: readonly Field[]): string {
  const bits = fields.map(({ variable }, at) => `(${variable} === undefined ? ${2 ** at} : 0)`)
  return bits.join(' | ') || '0'
}
