// The rules of 'deny', applied to a description of an app and a request. It shares no code with
// the library, so that the two can be compared.

const PARTS = ['body', 'query']

/** The steps that are declarations, and the parts that each declares. */
const DECLARES = {
  'permit.body': ['body'],
  'permit.query': ['query'],
  'permit.params': [],
  permit: ['body'],
  'permit.raw': PARTS,
  'dry body': ['body'],
  'dry query': ['query'],
}

const PARSES = {
  parser: ['json', 'empty', 'form', 'text'],
  'json parser': ['json', 'empty'],
  multer: ['multipart'],
}

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

/**
 * Tells what must happen: the `status`, the `lines` logged, and for each step that looks, whether
 * it finds the client's data in each part. `undefined` there means that the rules allow both.
 */
export function predict(app, request) {
  const method = request.override ?? request.method
  const sent = { body: ![undefined, 'empty'].includes(request.body), query: request.query }
  const state = { parsed: false, bodyChanged: false, queryChanged: false, merged: false }
  const declared = new Set()
  const keptBack = new Set()
  const looks = []
  const lines = []
  // These two are about the route that has the request.
  let withheld = new Set()
  let checked = new Set()
  let wasRefused = false
  let linesAtRefusal: string[] | undefined

  const isUnread = () => request.body !== undefined && !state.parsed
  const brings = {
    body: () => sent.body || isUnread() || (request.body === 'empty' && state.bodyChanged),
    query: () => sent.query,
  }

  function finds(part) {
    if (withheld.has(part) || !sent[part] || (part === 'body' && isUnread())) return false
    return keptBack.has(part) ? undefined : true
  }

  function log(route, part) {
    if (method === 'OPTIONS' || lines.some((line) => line.endsWith(part))) return
    lines.push(`${route} ${part}`)
  }

  /** Gives the status of a refusal, if there is one. */
  function check(remaining, steps, route, goesOn = false) {
    // A filter that has refused the request, or that an error has skipped, protects nothing.
    const standing = [...remaining, ...steps.filter((step) => /raw|dry/.test(step))]
    let refused = false
    for (const part of PARTS) {
      if (declared.has(part) || standing.some((step) => DECLARES[step]?.includes(part))) continue
      if (checked.has(part)) continue
      checked.add(part)
      if (!brings[part]()) continue
      withheld.add(part)
      if (goesOn || steps.includes('permit.later')) continue
      if (part === 'query' && (state.merged || steps.includes('permit'))) continue
      log(route, part)
      refused ||= part === 'body' || !SAFE_METHODS.includes(method) || state.queryChanged
    }
    if (refused) linesAtRefusal ??= [...lines]
    wasRefused ||= refused
    return refused ? 400 : undefined
  }

  /** Gives the status of the step's error, if it has one. */
  function run(step, at) {
    if (step === 'look') {
      looks.push({ at, body: finds('body'), query: finds('query'), withheld: [...withheld] })
    }
    if (step === 'throw') return 500
    if (PARSES[step]?.includes(request.body)) state.parsed = true
    if (step === 'add to body' && !isUnread()) state.bodyChanged = true
    if (step === 'add to query' || step === 'replace query') state.queryChanged = true
    const isText = request.body === 'text'
    if (
      step === 'permit.body' ? isUnread() || isText : step === 'permit' && isUnread() && !isText
    ) {
      declared.delete('body')
      return 415
    }
    if (step === 'permit') state.merged = true
    for (const part of step.startsWith('permit') ? (DECLARES[step] ?? []) : []) declared.add(part)
    return undefined
  }

  /** Gives a status, or nothing if the route passes the request on. */
  function runRoute({ steps: own, handledBy, end }, route) {
    const steps = [...own, ...(handledBy ? [handledBy] : []), 'look', end]
    const first = steps.findIndex((step) => step in DECLARES)
    checked = new Set()
    let error: number | undefined
    for (const [index, step] of steps.entries()) {
      if (step === 'recover') error = undefined
      if (step === 'recover' || error) continue
      // An app that goes on past a declaration after a refusal is not refused again.
      const goesOn = wasRefused && first !== -1
      if (index > first) error = check(steps.slice(index), steps, route, goesOn)
      if (error) continue
      if (step === 'reply') return 200
      if (step === 'next' || step === 'next route') return undefined
      error = run(step, `${route}.${index}`)
      if (error && step in DECLARES) wasRefused = true
      else if (index === first) error = check(steps.slice(index + 1), steps, route)
    }
    return error
  }

  function runApp() {
    for (const step of app.before) {
      const error = run(step, 'before')
      if (error) return error
    }
    for (const [index, route] of app.routes.entries()) {
      if (route.method !== 'ALL' && route.method !== method) continue
      const status = runRoute(route, index)
      if (status === 200 || (status && !app.recovers)) return status
      // An error puts nothing back.
      if (status) for (const part of withheld) keptBack.add(part)
      withheld = new Set()
    }
    run('look', 'not found')
    return 404
  }

  const status = runApp()
  return { status, looks, lines, linesAtRefusal, declared }
}
