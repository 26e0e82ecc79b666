import type { FastifyInstance } from 'fastify'

const BRANCH = /^([│ ]*(?:[├└]── )?)(.*?)(?: \(([A-Z][A-Z, -]*)\)(?: \{.*\})?)?$/
const INDENT = 4

/** Every route of an app, read from `printRoutes`, which alone knows of them all. */
export function printedRoutes(app: FastifyInstance): { methods: string[]; path: string }[] {
  const pieces: string[] = []
  return app
    .printRoutes()
    .split('\n')
    .flatMap((line) => {
      const [, indent = '', piece = '', listed] = BRANCH.exec(line) ?? []
      pieces.length = Math.max(0, Math.floor(indent.length / INDENT) - 1)
      pieces.push(piece === '(empty root node)' ? '' : piece)
      if (listed === undefined) return []
      const all = listed.split(', ')
      const methods = all.filter((method) => method !== 'HEAD' || !all.includes('GET'))
      // Routes that name one parameter differently share a branch, as `:id|:key`.
      return { methods, path: pieces.join('').replace(/\|:\w+/g, '') }
    })
}

/** Keys that are equal for a route's own pattern and for what the router prints of it. */
export function sameness(method: string, path: string): string[] {
  const spellings = path.endsWith('?') ? [path.slice(0, -1), path.replace(/\/[^/]*$/, '')] : [path]
  return spellings.map((spelling) => {
    const bare = spelling.replaceAll('::', ':').replace(/:\w*/g, ':')
    return `${method} ${bare.replace(/\/+/g, '/').replace(/\/$/, '').toLowerCase()}`
  })
}
