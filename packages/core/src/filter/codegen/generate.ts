import { firstStep } from '../interpreter/list'
import {
  isRequired,
  type ListNode,
  type Mode,
  mattersWhenAbsent,
  type ObjectNode,
  type PlanNode,
} from '../plan/nodes'
import type { Copying } from './copies'
import { REPORTS, RESPELLS, SYMBOLS } from './helpers'
import { usualLeaf } from './leaves'
import {
  eachOther,
  type Field,
  loadFields,
  noteShape,
  PRELUDE,
  scanFields,
  store,
  WIDEST_SCAN,
} from './reading'

// Writes the source of the fast path. Only declarations go into it, and their keys only as JSON
// strings. It filters the usual values itself, and hands each other value to the interpreter with
// its path, then goes on. So nothing is done twice, and issues come in the interpreter's order.

export function generate(
  root: PlanNode,
  mode: Mode,
  text: boolean,
  copying: Copying,
): { source: string; nodes: PlanNode[] } {
  const nodes: PlanNode[] = []
  const place = { variable: 'data', steps: [], parent: 'undefined', lost: '' }
  const body = (scans: boolean): string => `let walk, read
    ${copying.start}
    ${new Writer(mode, text, scans, copying, nodes).value(root, place)}
    return ${copying.result('walk === undefined ? data : conclude(data, walk)')}`
  const source = `'use strict'
    ${PRELUDE}
    function scan(data, scope, watch, conclude) {
      ${body(true)}
    }
    return function load(data, scope, watch, conclude) {
      // Keeps the loads away from a Params, whose guard would throw at them.
      if (data?.constructor !== ${root.kind === 'list' ? 'Array' : 'Object'}) return
      if (varied === true) return scan(data, scope, watch, conclude)
      ${body(false)}
    }`
  return { source, nodes }
}

/** Where a value stands, each as source text. */
interface Place {
  readonly variable: string
  readonly steps: readonly string[]
  readonly parent: string
  /** What to do if the value comes to nothing. */
  readonly lost: string
}

/** Each method gives statements that filter one variable in place. */
class Writer {
  readonly #mode: Mode
  readonly #text: boolean
  readonly #scans: boolean
  readonly #copying: Copying
  /** The nodes that generated code hands to the interpreter, by index. */
  readonly #nodes: PlanNode[]
  #ids = 0

  constructor(mode: Mode, text: boolean, scans: boolean, copying: Copying, nodes: PlanNode[]) {
    this.#mode = mode
    this.#text = text
    this.#scans = scans
    this.#copying = copying
    this.#nodes = nodes
  }

  value(node: PlanNode, place: Place): string {
    const code = this.#shape(node, place)
    return node.nullable ? `if (${place.variable} !== null) { ${code} }` : code
  }

  #shape(node: PlanNode, place: Place): string {
    switch (node.kind) {
      case 'object':
        return this.#branch(node, place, (unusual) => this.#object(node, place, unusual))
      case 'list':
        return this.#branch(node, place, (unusual) => this.#list(node, place, unusual))
      case 'scalar':
      case 'choice':
        return `if (!(${this.#leaf(node, place.variable)})) { ${this.#ask(node, place)} }`
      case 'tree':
      case 'record':
      case 'schema':
      case 'pipe':
      case 'json':
      case 'either':
        return this.#ask(node, place)
    }
  }

  /** `write` may use the statement that it gets to leave the whole value, before it asks anything. */
  #branch(node: PlanNode, place: Place, write: (unusual: string) => string): string {
    const id = this.#ids++
    const { variable, steps, parent, lost } = place
    const usual = write(`break usual${id}`)
    const filled = `const errors${id} = walk === undefined ? 0 : walk.errors
      ${usual}
      if (isBlank(${variable}) && (walk === undefined || walk.errors === errors${id})) {
        ${variable} = ${at(steps)}.missing(${parent})
        ;${lost}
      }`
    return `done${id}: {
      usual${id}: {
        ${isRequired(node) ? filled : usual}
        break done${id}
      }
      ${steps.length === 0 ? 'return' : this.#ask(node, place)}
    }`
  }

  #object(node: ObjectNode, { variable: object, steps }: Place, unusual: string): string {
    const id = this.#ids++
    const fields = [...node.fields].map(
      ([key, field], index): Field => ({
        literal: JSON.stringify(key),
        variable: `field${id}_${index}`,
        inherited: key in Object.prototype,
        node: field,
      }),
    )
    const [sent, others, gaps] = [`sent${id}`, `others${id}`, `gaps${id}`]
    const scans = this.#scans && fields.length <= WIDEST_SCAN
    // At its root, `expect` minds only other spellings of its keys.
    const minds = this.#mode === 'expect' && steps.length === 0 ? RESPELLS : REPORTS | RESPELLS
    // The other keys of a loose object may be the indexes of rows.
    const looks = node.loose ? 'true' : `(watch & ${minds}) !== 0`
    const absent = fields.map(({ variable }) => `(${variable} === undefined ? 1 : 0)`).join(' + ')
    const counts = `if (${looks}) {
      let keys = absent
      for (const key in ${sent}) keys++
      ${others} = keys !== ${fields.length}
    }`
    const literal = fields.map(({ literal, variable }) => `${literal}: ${variable}`).join(', ')
    const build = (target: string): string => `if (!${gaps}) {
        ${target} = { ${literal} }
      } else {
        ${target} = {}
        ${fields.map((field) => store(target, field)).join('\n')}
      }`
    return `
      if (${object} === null || ${object}.constructor !== Object) ${unusual}
      const ${sent} = ${object}
      let ${others} = false, ${gaps} = false
      ${scans ? scanFields(sent, fields, `${others} = true`) : loadFields(sent, fields, unusual)}
      if (watch !== 0 || ${node.loose}) {
        const absent = ${absent || 0}
        ${scans ? '' : counts}
        if (${others} && absent > 0 && (watch & ${RESPELLS}) !== 0) ${unusual}
        if (${node.loose} && ${others} && isIndexed(nodes[${this.#index(node)}], ${sent}, false)) ${unusual}
        if ((watch & ${SYMBOLS}) !== 0 && (absent > 0 || ${looks}) && symbolsOf(${sent}).length > 0) ${unusual}
      }
      ${fields.map((field) => this.#field(field, sent, steps, `${gaps} = true`)).join('\n')}
      ${this.#scans ? '' : `if (${gaps}) { ${noteShape(id, fields)} }`}
      ${build(object)}
      ${steps.length === 0 ? this.#copying.secondRoot(build) : ''}
      ${this.#copying.keep(object, `{ ${literal} }`)}
      if (${others} && (watch & ${REPORTS}) !== 0) {
        ${at(steps)}
        ${eachOther(sent, fields, `drop(${this.#index(node)}, ${sent}, key, walk)`)}
      }`
  }

  #field(field: Field, parent: string, steps: readonly string[], lost: string): string {
    const { literal, variable, node } = field
    if (literal === '"constructor"') {
      // Whether this key is safe depends on its value.
      const call = `askEntry(${this.#index(node)}, ${parent}, ${literal}, ${at(steps)})`
      return this.#take(call, variable, lost)
    }
    const place = { variable, steps: [...steps, literal], parent, lost }
    const absent = `if (${variable} === undefined) { ${this.#absent(node, place)} }`
    if (node.kind !== 'scalar' && node.kind !== 'choice') {
      return `${absent} else { ${this.value(node, place)} }`
    }
    // The usual value comes first, and so takes one test.
    return `if (!(${this.#leaf(node, variable)})) { ${absent} else { ${this.#ask(node, place)} } }`
  }

  #absent(node: PlanNode, place: Place): string {
    if (!mattersWhenAbsent(node)) return place.lost
    const value = node.fallback?.value
    const isAsWritten = node.kind === 'choice' || (node.kind === 'scalar' && node.type !== 'date')
    if (!isAsWritten || value === undefined || typeof value === 'object')
      return this.#ask(node, place)
    return `${place.variable} = nodes[${this.#index(node)}].fallback.value`
  }

  #list(node: ListNode, { variable: list, steps }: Place, unusual: string): string {
    if (this.#text && node.separator !== undefined) return unusual
    const id = this.#ids++
    const { item } = node
    const [sent, variable, index, gaps] = [`sent${id}`, `item${id}`, `index${id}`, `gaps${id}`]
    const place = {
      variable,
      steps: [...steps, index],
      parent: 'undefined',
      lost: `${gaps} = true`,
    }
    // A polluted prototype would fill a hole.
    const isHole = `${variable} === undefined || ${index} in noItems`
    // One wrong item may decide the fate of a whole list of scalars, so the interpreter gets it all.
    const step =
      item.kind === 'scalar' || item.kind === 'choice'
        ? `if (${index} in noItems || !(${this.#leaf(item, variable)})) ${unusual}`
        : `if (${isHole} || (walk !== undefined && walk.isFull)) break
          ${this.value(item, place)}`
    // In text, a lone row may hold the columns of several.
    const mayHoldColumns = this.#text && ['object', 'record'].includes(firstStep(item).kind)
    // Most lists are short, and a literal is cheaper to build than an array that is filled later.
    const short = `(length === 0 ? [] : length === 1 ? [first]
      : length === 2 ? [first, second] : [first, second, third])`
    return `
      let ${sent} = ${list}
      if (!isArray(${sent}) ${this.#text ? `&& (${sent} = numberedRows(${sent})) === undefined` : ''}) ${unusual}
      const length = ${sent}.length
      if (${mayHoldColumns} && length === 1 && ${sent} === ${list}) ${unusual}
      const long = length > 3 ? new Array(length) : undefined
      let first, second, third, ${index} = 0, ${gaps} = false
      for (; ${index} < length; ${index}++) {
        let ${variable} = ${sent}[${index}]
        ${step}
        if (long !== undefined) long[${index}] = ${variable}
        else if (${index} === 0) first = ${variable}
        else if (${index} === 1) second = ${variable}
        else third = ${variable}
      }
      ${list} = long ?? ${short}
      if (${gaps} || ${index} < length) {
        ${list} = finishList(${this.#index(node)}, ${sent}, ${index}, ${list}, ${at(steps)})
        ${this.#copying.asked(list)}
      } else {
        ${this.#copying.keep(list, `long?.slice() ?? ${short}`)}
      }`
  }

  #leaf(node: Parameters<typeof usualLeaf>[0], variable: string): string {
    const usual = usualLeaf(node, variable, this.#text, () => `nodes[${this.#index(node)}]`)
    return node.nullable ? `${variable} === null || ${usual}` : usual
  }

  #ask(node: PlanNode, { variable, steps, parent, lost }: Place): string {
    const call = `ask(${this.#index(node)}, ${variable}, ${at(steps)}, ${parent})`
    return this.#take(call, variable, lost)
  }

  /** Takes the interpreter's answer for a value. */
  #take(call: string, variable: string, lost: string): string {
    return `if ((${variable} = ${call}) === undefined) ${lost}
      ;${this.#copying.asked(variable)}`
  }

  #index(node: PlanNode): number {
    return this.#nodes.push(node) - 1
  }
}

/** An expression for the call's walk, moved to these steps. */
function at(steps: readonly string[]): string {
  return `(walk = at(walk, scope, watch, [${steps.join(', ')}]))`
}
