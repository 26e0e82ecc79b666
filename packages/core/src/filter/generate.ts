import { isRequired, type ListNode, type Mode, type ObjectNode, type PlanNode } from './plan'

// Writes the source of the fast path. Only declarations go into it, and their keys only as JSON
// strings. Every generated function returns `undefined` to give up.

/** Past this many sets of present keys, V8's inline caches overflow and a key scan is faster. */
const MOST_SHAPES = 4
/** The widest object to scan, as a scan compares each sent key with each declared one. */
const WIDEST_SCAN = 30

const PRELUDE = `'use strict'
const OP = Object.prototype, hasOwn = OP.hasOwnProperty
const protoOf = Object.getPrototypeOf, symbolsOf = Object.getOwnPropertySymbols
const isArray = Array.isArray, isFinite = Number.isFinite`

export function generate(root: ObjectNode, mode: Mode): { source: string; nodes: PlanNode[] } {
  const writer = new Writer(mode)
  const entry = writer.object(root, 0)
  return {
    source: [PRELUDE, ...writer.functions, `return ${entry}`].join('\n'),
    nodes: writer.nodes,
  }
}

interface Field {
  readonly key: string
  readonly literal: string
  readonly variable: string
  readonly node: PlanNode
}

class Writer {
  readonly functions: string[] = []
  /** The nodes that generated code hands to the interpreter, by index. */
  readonly nodes: PlanNode[] = []
  readonly #mode: Mode
  #names = 0

  constructor(mode: Mode) {
    this.#mode = mode
  }

  /** Writes two readers of one object: by direct loads, and by a scan of the sent keys. */
  object(node: ObjectNode, depth: number): string {
    const name = `object${this.#names++}`
    const fields = [...node.fields].map(
      ([key, field], index): Field => ({
        key,
        literal: JSON.stringify(key),
        variable: `v${index}`,
        node: field,
      }),
    )
    const unusual = depth === 0 ? 'undefined' : this.#interpret(node, 'o', depth)
    const checks = fields.map((field) => this.#field(field, depth + 1)).join('\n')
    const values = fields.map(({ variable }) => variable).join(', ')
    const complete = `{ ${fields.map(({ literal, variable }) => `${literal}: ${variable}`).join(', ')} }`
    const scans = fields.length <= WIDEST_SCAN
    // Undeclared keys may be the rows of an index-keyed object, and `expect` ignores its root's.
    const watches = this.#mode !== 'expect' || depth > 0
    const undeclared = node.loose ? `return ${unusual}` : 'run.dropped = true'
    const symbols = this.#mode === 'filter' ? '' : 'if (symbolsOf(o).length > 0) return'
    const finish = (note: string): string => `
      if (present === ${fields.length}) return ${complete}
      ${symbols}
      ${note}
      return ${name}Partial(${values})`

    this.functions.push(`
      let ${name}Varies = false
      const ${name}Shapes = new Set()
      function ${name}(o, run) {
        if (typeof o !== 'object' || o === null) return ${unusual}
        ${scans ? `if (${name}Varies) return ${name}Scan(o, run)` : ''}
        ${fields.map(load).join('\n')}
        if (protoOf(o) !== OP ${fields.map(orPolluted).join(' ')}) return ${unusual}
        let present = 0
        ${checks}
        if (${watches && (node.loose || 'run.watch')}) {
          let sent = 0
          for (const key in o) sent++
          if (sent !== present) ${undeclared}
        }
        ${finish(scans ? noteShape(name, fields) : '')}
      }
      function ${name}Partial(${values}) {
        const result = {}
        ${fields.map(store).join('\n')}
        return result
      }`)
    if (scans) {
      this.functions.push(`
      function ${name}Scan(o, run) {
        if (protoOf(o) !== OP) return ${unusual}
        let present = 0${fields.map(({ variable }) => `, ${variable}`).join('')}
        for (const key in o) {
          if (!hasOwn.call(o, key)) continue
          switch (key) {
            ${fields.map(({ literal, variable }) => `case ${literal}: ${variable} = o[key]; break`).join('\n')}
            default: ${watches ? undeclared : ''}
          }
        }
        ${checks}
        ${finish('')}
      }`)
    }
    return name
  }

  #field({ key, variable, node }: Field, depth: number): string {
    const safe = key === 'constructor' ? `if (typeof ${variable} === 'object') return` : ''
    return `
      if (${variable} !== undefined) {
        present++
        ${safe}
        ${this.#value(node, variable, depth)}
      } ${isRequired(node) ? 'else return' : ''}`
  }

  /** Statements that filter `variable` in place. */
  #value(node: PlanNode, variable: string, depth: number): string {
    const assign = (call: string): string => `if ((${variable} = ${call}) === undefined) return`
    const interpret = (): string => assign(this.#interpret(node, variable, depth))
    let code: string
    if (node.kind === 'object') code = assign(`${this.object(node, depth)}(${variable}, run)`)
    else if (node.kind === 'list') code = assign(`${this.#list(node, depth)}(${variable}, run)`)
    else if (node.kind !== 'scalar' || node.type === 'file') code = interpret()
    else if (node.type === 'date') {
      const parse = assign(`parseIsoDate(${variable})`)
      code = `if (typeof ${variable} === 'string') { ${parse} } else { ${interpret()} }`
    } else code = `if (!(${passes(node.type, variable)})) { ${interpret()} }`
    if (isRequired(node)) code += `\nif (isBlank(${variable})) return`
    return node.nullable ? `if (${variable} !== null) { ${code} }` : code
  }

  #list(node: ListNode, depth: number): string {
    const name = `list${this.#names++}`
    const unusual = this.#interpret(node, 'list', depth)
    const { item } = node
    // One wrong item decides the fate of a whole list of scalars, so the interpreter gets it all.
    const check =
      item.kind === 'scalar' && item.type === 'any' && !isRequired(item)
        ? `if (!(${passes('any', 'item')})) return ${unusual}`
        : this.#value(item, 'item', depth + 1)
    this.functions.push(`
      function ${name}(list, run) {
        if (!isArray(list)) return ${unusual}
        const length = list.length
        const result = new Array(length)
        for (let index = 0; index < length; index++) {
          let item = list[index]
          ${check}
          result[index] = item
        }
        return result
      }`)
    return name
  }

  #interpret(node: PlanNode, variable: string, depth: number): string {
    return `interpret(${this.nodes.push(node) - 1}, ${variable}, ${depth}, run)`
  }
}

function passes(type: 'any' | 'string' | 'number' | 'boolean', variable: string): string {
  const is = (name: string): string => `typeof ${variable} === '${name}'`
  if (type === 'number') return `${is('number')} && isFinite(${variable})`
  if (type !== 'any') return is(type)
  return `${is('string')} || ${is('number')} || ${is('boolean')} || ${variable} === null`
}

function isInherited({ key }: Field): boolean {
  return key in Object.prototype
}

function load(field: Field): string {
  const { literal, variable } = field
  const read = `o[${literal}]`
  return `let ${variable} = ${isInherited(field) ? `hasOwn.call(o, ${literal}) ? ${read} : undefined` : read}`
}

function orPolluted(field: Field): string {
  return isInherited(field) ? '' : `|| ${field.literal} in OP`
}

function store(field: Field): string {
  const { literal, variable } = field
  const assignment = isInherited(field)
    ? `put(result, ${literal}, ${variable})`
    : `result[${literal}] = ${variable}`
  return `if (${variable} !== undefined) ${assignment}`
}

function noteShape(name: string, fields: readonly Field[]): string {
  const bits = fields.map(
    ({ variable }, index) => `(${variable} === undefined ? ${2 ** index} : 0)`,
  )
  return `if (${name}Shapes.add(${bits.join(' | ') || 0}).size > ${MOST_SHAPES}) ${name}Varies = true`
}
