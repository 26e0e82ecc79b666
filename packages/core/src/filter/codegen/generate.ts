import {
  type ChoiceNode,
  firstStep,
  isRequired,
  type ListNode,
  type Mode,
  mattersWhenAbsent,
  type ObjectNode,
  type PlanNode,
  type ScalarNode,
} from '../plan/nodes'

// Writes a plan as JavaScript. No input ever goes into the source, and declared keys and values go
// in only as JSON literals. The code filters well-formed values itself. It passes any other value
// to the interpreter and carries on, so all issues come from the interpreter, in its order.

/** The source of a function body, and the nodes that it refers to as `nodes[…]`. */
export function generate(
  root: ObjectNode | ListNode,
  mode: Mode,
  text: boolean,
): { source: string; nodes: PlanNode[] } {
  const writer = new Writer(mode, text)
  const source = `'use strict'
    const emptyList = []
    return function filter(data, scope, reportsDrops, indifferentKeys, namesSymbols) {
      // A Params would throw if its keys were read as properties.
      if (data?.constructor !== ${root.kind === 'list' ? 'Array' : 'Object'}) return
      let walk, converted
      ${writer.value(root, { variable: 'data', steps: [], parent: 'undefined', onOmitted: '' })}
      return walk === undefined || walk.findings.isEmpty ? data : new Checked(data, walk.findings)
    }`
  return { source, nodes: writer.nodes }
}

/** A value in the generated code. Each member is source text. */
interface Place {
  readonly variable: string
  /** Its path from the root. */
  readonly steps: readonly string[]
  /** The sent object that holds it. */
  readonly parent: string
  /** The statement to run if the result leaves it out. */
  readonly onOmitted: string
}

/** A declared key. */
interface Field {
  readonly node: PlanNode
  readonly literal: string
  readonly variable: string
  /** `Object.prototype` has this key too, so a plain read or assignment would reach that one. */
  readonly isInherited: boolean
}

/** Its methods write statements that replace a variable's sent value with the filtered one. */
class Writer {
  readonly nodes: PlanNode[] = []
  readonly #mode: Mode
  readonly #text: boolean
  #ids = 0

  constructor(mode: Mode, text: boolean) {
    this.#mode = mode
    this.#text = text
  }

  value(node: PlanNode, place: Place): string {
    if (isLeaf(node)) {
      return `if (!(${this.#accepts(node, place.variable)})) { ${this.#interpret(node, place)} }`
    }
    if (node.kind !== 'object' && node.kind !== 'list') return this.#interpret(node, place)
    const code = this.#container(node, place)
    return node.nullable ? `if (${place.variable} !== null) { ${code} }` : code
  }

  /**
   * `bailOut` is a statement that leaves the whole container to the interpreter. It may run only
   * before any of the contents has been interpreted, or their issues would be found twice.
   */
  #container(node: ObjectNode | ListNode, place: Place): string {
    const id = this.#ids++
    const { variable, steps, parent, onOmitted } = place
    const bailOut = `break attempt${id}`
    const contents =
      node.kind === 'object' ? this.#object(node, place, bailOut) : this.#list(node, place, bailOut)
    const required = `const errors${id} = walk?.errors ?? 0, unfiltered${id} = ${variable}
      ${contents}
      if (isBlank(${variable}) && (walk?.errors ?? 0) === errors${id}) {
        ${variable} = refuseBlank(unfiltered${id}, ${variable}, ${this.#text}, ${walkAt(steps)}, ${parent})
        ${onOmitted}
      }`
    return `done${id}: {
      attempt${id}: {
        ${isRequired(node) ? required : contents}
        break done${id}
      }
      ${steps.length === 0 ? 'return' : this.#interpret(node, place)}
    }`
  }

  #object(node: ObjectNode, { variable: object, steps }: Place, bailOut: string): string {
    if (node.rest !== undefined) return bailOut
    const id = this.#ids++
    const [sent, hasOthers, hasGaps] = [`sent${id}`, `hasOthers${id}`, `hasGaps${id}`]
    const fields = [...node.fields].map(
      ([key, field], index): Field => ({
        node: field,
        literal: JSON.stringify(key),
        variable: `field${id}_${index}`,
        isInherited: key in Object.prototype,
      }),
    )
    const each = (write: (field: Field) => string, joint = '\n'): string =>
      fields.map(write).join(joint)
    // `expect` ignores the undeclared keys at its root. Those of a loose object may be row indexes.
    const isExpectRoot = this.#mode === 'expect' && steps.length === 0
    const othersMatter = `(${node.loose} || indifferentKeys || (reportsDrops && ${!isExpectRoot}))`
    const isPolluted = each(
      (f) => (f.isInherited ? '' : `|| ${f.literal} in Object.prototype`),
      ' ',
    )
    const reference = this.#reference(node)
    return `
      if (${object} === null || ${object}.constructor !== Object) ${bailOut}
      const ${sent} = ${object}
      ${each((field) => readField(sent, field))}
      if (Object.getPrototypeOf(${sent}) !== Object.prototype ${isPolluted}) ${bailOut}
      let ${hasOthers} = false, ${hasGaps} = false
      if (${othersMatter} || namesSymbols) {
        const absent = 0 ${each(({ variable }) => `+ (${variable} === undefined ? 1 : 0)`, ' ')}
        if (${othersMatter}) {
          let keys = absent
          for (const key in ${sent}) keys++
          ${hasOthers} = keys !== ${fields.length}
        }
        if (indifferentKeys && ${hasOthers} && absent > 0) ${bailOut}
        if (${node.loose} && ${hasOthers} && isIndexed(${reference}, ${sent}, false)) ${bailOut}
        if (namesSymbols && (absent > 0 || ${othersMatter}) && Object.getOwnPropertySymbols(${sent}).length > 0) ${bailOut}
      }
      ${each((field) => this.#field(field, sent, steps, `${hasGaps} = true`))}
      if (${hasGaps}) {
        ${object} = {}
        ${each((field) => writeField(object, field))}
      } else {
        ${object} = { ${each(({ literal, variable }) => `${literal}: ${variable}`, ', ')} }
      }
      if (${hasOthers} && reportsDrops) {
        for (const key in ${sent}) {
          if (${each(({ literal }) => `key === ${literal} ||`, ' ')} !Object.hasOwn(${sent}, key)) continue
          dropUndeclared(${reference}, ${sent}, key, ${this.#text}, ${walkAt(steps)})
        }
      }`
  }

  #field(field: Field, parent: string, steps: readonly string[], onOmitted: string): string {
    const { literal, variable, node } = field
    if (literal === '"constructor"') {
      // Whether this key is safe depends on its value, which `applyEntry` checks.
      const args = [this.#reference(node), parent, literal, literal, this.#text, walkAt(steps)]
      return `if ((${variable} = applyEntry(${args})) === undefined) { ${onOmitted} }`
    }
    const place = { variable, steps: [...steps, literal], parent, onOmitted }
    const absent = mattersWhenAbsent(node) ? this.#interpret(node, place) : onOmitted
    return `if (${variable} === undefined) { ${absent} } else { ${this.value(node, place)} }`
  }

  #list(node: ListNode, { variable: list, steps }: Place, bailOut: string): string {
    if (this.#text && node.separator !== undefined) return bailOut
    const id = this.#ids++
    const { item } = node
    const [sent, variable, index, hasGaps] = [`sent${id}`, `item${id}`, `at${id}`, `hasGaps${id}`]
    const onOmitted = `${hasGaps} = true`
    const place = { variable, steps: [...steps, index], parent: 'undefined', onOmitted }
    // A hole in the list would be read from a polluted prototype.
    const isPolluted = `${index} in emptyList`
    // One wrong item can drop a whole list of scalars, so the interpreter then gets all of it.
    const filterItem = isLeaf(item)
      ? `if (${isPolluted} || !(${this.#accepts(item, variable)})) ${bailOut}`
      : `if (${variable} === undefined || ${isPolluted} || walk?.isFull) break
        ${this.value(item, place)}`
    // In text, a parser may have merged several rows into one, which `textRows` takes apart.
    const mayBeMerged = this.#text && ['object', 'record'].includes(firstStep(item).kind)
    return `
      const ${sent} = Array.isArray(${list}) ? ${list} : ${this.#text ? `numberedRows(${list})` : 'undefined'}
      if (${sent} === undefined) ${bailOut}
      const length = ${sent}.length
      if (${mayBeMerged} && length === 1 && ${sent} === ${list}) ${bailOut}
      const items = new Array(length)
      let ${index} = 0, ${hasGaps} = false
      for (; ${index} < length; ${index}++) {
        let ${variable} = ${sent}[${index}]
        ${filterItem}
        items[${index}] = ${variable}
      }
      ${list} = items
      if (${hasGaps} || ${index} < length) {
        const kept = items.slice(0, ${index}).filter((item) => item !== undefined)
        ${list} = applyItemsFrom(${index}, kept, ${this.#reference(item)}, ${sent}, ${this.#text}, ${walkAt(steps)})
      }`
  }

  /** An expression that tests a scalar. If it is true, it has also converted the variable. */
  #accepts(node: ScalarNode | ChoiceNode, variable: string): string {
    const test =
      node.kind === 'choice' ? this.#choice(node, variable) : this.#scalar(node, variable)
    return node.nullable ? `${variable} === null || ${test}` : test
  }

  #choice(node: ChoiceNode, variable: string): string {
    const listed = node.values.map((value) => `${variable} === ${JSON.stringify(value)}`)
    const asSent = `(${listed.join(' || ')})${notBlank(node, variable)}`
    if (!this.#text) return asSent
    const call = `readLeaf(${this.#reference(node)}, ${variable}, true)`
    return `${asSent} || ${converts(variable, call, 'number', 'boolean')}`
  }

  #scalar(node: ScalarNode, variable: string): string {
    const fromText = (type: string): string =>
      converts(variable, `fromText('${node.type}', ${variable})`, type)
    switch (node.type) {
      case 'any':
        return `(${isType(variable, 'string', 'number', 'boolean')} || ${variable} === null)${notBlank(node, variable)}`
      case 'string':
        return `${isType(variable, 'string')}${notBlank(node, variable)}`
      case 'number':
        return this.#text ? fromText('number') : `Number.isFinite(${variable})`
      case 'integer':
        return this.#text ? fromText('number') : `Number.isSafeInteger(${variable})`
      case 'boolean':
        return this.#text ? fromText('boolean') : isType(variable, 'boolean')
      case 'date':
        return converts(variable, `parseIsoDate(${variable})`, 'object')
      case 'file':
        return 'false'
    }
  }

  #interpret(node: PlanNode, { variable, steps, parent, onOmitted }: Place): string {
    const args = [this.#reference(node), variable, this.#text, walkAt(steps), parent]
    return `if ((${variable} = applyValue(${args})) === undefined) { ${onOmitted} }`
  }

  #reference(node: PlanNode): string {
    return `nodes[${this.nodes.push(node) - 1}]`
  }
}

function isLeaf(node: PlanNode): node is ScalarNode | ChoiceNode {
  return node.kind === 'scalar' || node.kind === 'choice'
}

function walkAt(steps: readonly string[]): string {
  return `(walk = walkAt(walk, scope, namesSymbols, [${steps}]))`
}

function readField(object: string, { literal, variable, isInherited }: Field): string {
  const guard = isInherited ? `!Object.hasOwn(${object}, ${literal}) ? undefined : ` : ''
  return `let ${variable} = ${guard}${object}[${literal}]`
}

function writeField(object: string, { literal, variable, isInherited }: Field): string {
  const assignment = isInherited
    ? `put(${object}, ${literal}, ${variable})`
    : `${object}[${literal}] = ${variable}`
  return `if (${variable} !== undefined) ${assignment}`
}

function isType(variable: string, ...types: string[]): string {
  return `(${types.map((type) => `typeof ${variable} === '${type}'`).join(' || ')})`
}

function notBlank(node: PlanNode, variable: string): string {
  return isRequired(node) ? ` && !isBlank(${variable})` : ''
}

/** True if the variable is a string for which `call` gives one of `types`. It then holds that. */
function converts(variable: string, call: string, ...types: string[]): string {
  const succeeds = `(converted = ${call}, ${isType('converted', ...types)})`
  return `${isType(variable, 'string')} && ${succeeds} && (${variable} = converted, true)`
}
