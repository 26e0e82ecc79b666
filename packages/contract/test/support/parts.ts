/** Where a framework keeps the body and the query: on Koa, not on the context itself. */
export function holderOf(request) {
  return request.request ?? request
}

/** The three parts, as a handler finds them. */
export function partsOf(request) {
  return { params: { ...request.params }, query: request.query, body: holderOf(request).body }
}

/** Changes the query as a sanitiser must on Express 5, whose own is parsed anew at each access. */
export function setQuery(request, value) {
  Object.defineProperty(holderOf(request), 'query', { value, writable: true, configurable: true })
}

/** The issues of a refusal, in short and with their sources. */
export function sourced({ body }) {
  return body.errors.map(({ source, code, path }) => `${source}: ${code} ${path.join('.')}`.trim())
}

/** Runs a declaration from inside a handler. */
export function runDeclaration({ family }, declaration, request) {
  if (family === 'Koa') return declaration(request, async () => {})
  return new Promise((resolve, reject) =>
    declaration(request, {}, (error) => (error ? reject(error) : resolve())),
  )
}

/** All that reflection shows of some data: each own key, symbols too, and how it is defined. */
export function structureOf(value) {
  if (typeof value !== 'object' || value === null) return value
  const prototype = Object.getPrototypeOf(value)
  const properties = Reflect.ownKeys(value).map((key) => {
    const { value: held, get, ...flags } = Object.getOwnPropertyDescriptor(value, key)
    return [String(key), get ? 'a getter' : structureOf(held), flags]
  })
  return [prototype && Reflect.ownKeys(prototype).length, properties]
}
