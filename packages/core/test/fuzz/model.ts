// A slow, plain statement of the query rules, which shares no code with the parser.

export class Malformed extends Error {}

const APPEND = Symbol('[]')
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

function decode(text) {
  return text.replaceAll('+', ' ').replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return utf8.decode(Buffer.from(run.replaceAll('%', ''), 'hex'))
    } catch {
      throw new Malformed()
    }
  })
}

export function pairsOf(query) {
  return query
    .replace(/^\?/, '')
    .split(/& */)
    .filter((pair) => pair !== '')
    .map((pair) => {
      const [name, ...value] = pair.split('=')
      return [decode(name), decode(value.join('='))]
    })
}

export function stepsOf(name, allowDots = false) {
  const bare = allowDots ? /^(.+?)(\[.+|\.[^.[].*)$/s : /^(.+?)(\[.+)$/s
  const [, root, rest] = bare.exec(name) ?? []
  return root === undefined ? [name] : [root, ...restOf(rest, allowDots)]
}

function restOf(text, allowDots) {
  if (text === '') return []
  if (allowDots && /^\.[^.[]/.test(text)) return stepsOf(text.slice(1), true)
  const [, key, rest] = /^\[([^\]]*)\](.*)$/s.exec(text) ?? []
  if (key === '') return [APPEND, ...restOf(rest, allowDots)]
  return key === undefined || rest === '[' ? [text] : [key, ...restOf(rest, allowDots)]
}

/** Whether the name goes on after a `[]`, so that the order between names matters. */
export function hasRows(name, allowDots) {
  return stepsOf(name, allowDots).slice(0, -1).includes(APPEND)
}

/** A node is `{ values }`, `{ items }` or `{ fields }`. */
function insert(node, [step, ...rest], value) {
  const kind = step === undefined ? 'values' : step === APPEND ? 'items' : 'fields'
  if (node !== undefined && node[kind] === undefined) throw new Malformed()
  if (kind === 'values') return { values: [...(node?.values ?? []), value] }
  if (kind === 'fields') {
    const fields = new Map(node?.fields)
    return { fields: fields.set(step, insert(fields.get(step), rest, value)) }
  }
  const items = [...(node?.items ?? [])]
  const last = items.at(-1)
  const joins = typeof rest[0] === 'string' && last?.fields !== undefined && !holds(last, rest)
  return {
    items: [
      ...items.slice(0, joins ? -1 : undefined),
      insert(joins ? last : undefined, rest, value),
    ],
  }
}

function holds(row, steps) {
  return steps.reduce((node, step) => node?.fields?.get(step), row) !== undefined
}

function toData(node, path, dropped) {
  if (node.values) return node.values.length === 1 ? node.values[0] : node.values
  if (node.items) return node.items.map((item, at) => toData(item, [...path, at], dropped))
  const entries = []
  for (const [key, child] of node.fields) {
    const unsafe = key === '__proto__' || (key === 'constructor' && child.fields?.has('prototype'))
    if (unsafe || (key === '' && path.length === 0)) dropped.push([...path, key])
    else entries.push([key, toData(child, [...path, key], dropped)])
  }
  return Object.fromEntries(entries)
}

/** The data and the dropped paths that a query should give. Throws `Malformed`. */
export function modelOf(query, { limits, allowDots }) {
  const pairs = pairsOf(query)
  if (pairs.length > limits.pairs) throw new Malformed()
  let root = { fields: new Map() }
  for (const [name, value] of pairs) {
    const steps = stepsOf(name, allowDots)
    if (steps.length > limits.depth) throw new Malformed()
    root = insert(root, steps, value)
  }
  const dropped = []
  return { data: toData(root, [], dropped), dropped }
}
