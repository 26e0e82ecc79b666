import type { Wrapping } from './options'
import { DEFAULTS, type Overrides, type Settings } from './settings'

/** Who takes the options: the core, any adapter, or an adapter that replies to errors itself. */
export type Audience = 'core' | 'request' | 'reply'

interface Rule {
  readonly expected: string
  /** The value to keep, copied where the caller could change it later, or `undefined` if wrong. */
  readonly accept: (value: unknown) => unknown
}

// The walks are recursive, so a higher limit would let a request overflow the stack.
const DEEPEST = 1000

const MODES: readonly unknown[] = ['ignore', 'log', 'raise']
const ROUTE_MODES: readonly unknown[] = [...MODES, 'deny']
const SOURCES: readonly unknown[] = DEFAULTS.sources

function when(expected: string, test: (value: unknown) => boolean): Rule {
  return { expected, accept: (value) => (test(value) ? value : undefined) }
}

const flag = when('true or false', (value) => typeof value === 'boolean')

const CORE: [keyof Settings, Rule][] = [
  [
    'onUnpermitted',
    when(
      "'ignore', 'log', 'raise' or a function",
      (value) => MODES.includes(value) || typeof value === 'function',
    ),
  ],
  ['alwaysPermitted', { expected: 'a list of names and patterns', accept: acceptNames }],
  ['permitAll', flag],
  ['text', flag],
  ['logger', when('an object with a warn method', isLogger)],
  ['context', when('an object', isObject)],
  ['message', when('a function', (value) => typeof value === 'function')],
  ['indifferentKeys', flag],
  ['multiparameterKeys', flag],
  ['allowDots', flag],
  [
    'limits',
    {
      expected: `{ depth, pairs }, each a whole number from 1, with depth at most ${DEEPEST}`,
      accept: (value) => acceptMembers(value, isLimit),
    },
  ],
]

const REQUEST: [keyof Settings, Rule][] = [
  ...CORE,
  [
    'sources',
    { expected: "a list of 'path', 'body' and 'query', each at most once", accept: acceptSources },
  ],
  [
    'wrap',
    {
      expected:
        'a root key, false, or { name, include, exclude } with a root key and lists of keys',
      accept: acceptWrap,
    },
  ],
  ['removeUploads', flag],
]

const REPLY: [keyof Settings, Rule][] = [
  ...REQUEST,
  [
    'handleErrors',
    when('true, false or a function', (value) => ['boolean', 'function'].includes(typeof value)),
  ],
]

const APP: [keyof Settings, Rule][] = [
  ['parserErrors', flag],
  [
    'onUndeclaredRoute',
    {
      expected: "'ignore', 'log', 'deny' or 'raise', or { body, query } with one of those for each",
      accept: acceptModeByPart,
    },
  ],
]

const RULES: Readonly<Record<Audience, ReadonlyMap<string, Rule>>> = {
  core: new Map(CORE),
  request: new Map(REQUEST),
  reply: new Map(REPLY),
}

const NONE: Overrides = []

/** Throws a `TypeError` for an unknown option or value. */
export function checkOptions(options: unknown, audience: Audience = 'core'): Overrides {
  return check(options, RULES[audience])
}

/** Like `checkOptions`, for `strongParams`, which also takes what no declaration does. */
export function checkAppOptions(options: unknown, audience: Audience): Overrides {
  return check(options, new Map([...RULES[audience], ...APP]))
}

function check(options: unknown, rules: ReadonlyMap<string, Rule>): Overrides {
  if (options === undefined) return NONE
  if (!isObject(options)) throw new TypeError('Options must be an object')
  const overrides: [keyof Settings, unknown][] = []
  for (const name of Object.keys(options)) {
    const rule = rules.get(name)
    if (rule === undefined) throw unknownOption(name, rules)
    if (options[name] === undefined) continue
    const value = rule.accept(options[name])
    if (value === undefined) throw new TypeError(`Option "${name}" must be ${rule.expected}`)
    overrides.push([name as keyof Settings, value])
  }
  return overrides
}

function unknownOption(name: string, rules: ReadonlyMap<string, Rule>): TypeError {
  if (name === 'routeSchemas') {
    return new TypeError(`Unknown option "${name}". Only Fastify's strongParams takes it`)
  }
  const advice =
    name === 'declarations' || APP.some(([known]) => known === name)
      ? 'Only strongParams takes it'
      : `Known here: ${[...rules.keys()].join(', ')}`
  return new TypeError(`Unknown option "${name}". ${advice}`)
}

/** The part of an adapter's options that a bare filter understands. */
export function coreOverrides(overrides: Overrides): Overrides {
  return overrides.filter(([name]) => RULES.core.has(name))
}

export function isLogger(value: unknown): boolean {
  return typeof (value as { warn?: unknown } | null | undefined)?.warn === 'function'
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function acceptNames(value: unknown): unknown {
  if (!Array.isArray(value)) return undefined
  if (!value.every((entry) => typeof entry === 'string' || isPattern(entry))) return undefined
  return value.map((entry: string | RegExp) => (isPattern(entry) ? stateless(entry) : entry))
}

function acceptSources(value: unknown): unknown {
  if (!Array.isArray(value) || value.length === 0) return undefined
  const valid = value.every((source) => SOURCES.includes(source))
  return valid && new Set(value).size === value.length ? [...value] : undefined
}

function acceptWrap(value: unknown): unknown {
  if (value === false || isRootKey(value)) return value
  const given = acceptMembers(value, (name, member) =>
    name === 'name' ? isRootKey(member) : ['include', 'exclude'].includes(name) && isKeys(member),
  )
  if (given === undefined || !Object.hasOwn(given, 'name')) return undefined
  const { name, include, exclude } = {
    include: undefined,
    exclude: undefined,
    ...given,
  } as Wrapping
  return { name, include: include?.slice(), exclude: exclude?.slice() }
}

function isRootKey(value: unknown): boolean {
  return typeof value === 'string' && value !== '' && value !== '__proto__'
}

function isKeys(value: unknown): boolean {
  return Array.isArray(value) && value.every((key) => typeof key === 'string')
}

function acceptModeByPart(value: unknown): unknown {
  if (ROUTE_MODES.includes(value)) return { body: value, query: value }
  return acceptMembers(
    value,
    (name, mode) => ['body', 'query'].includes(name) && ROUTE_MODES.includes(mode),
  )
}

/** A copy of an object without its `undefined` members, if all the others are valid. */
function acceptMembers(
  value: unknown,
  isValid: (name: string, member: unknown) => boolean,
): object | undefined {
  if (!isObject(value)) return undefined
  const given = Object.entries(value).filter(([, member]) => member !== undefined)
  return given.every(([name, member]) => isValid(name, member))
    ? Object.fromEntries(given)
    : undefined
}

function isLimit(name: string, limit: unknown): boolean {
  if (typeof limit !== 'number' || limit < 1 || Math.floor(limit) !== limit) return false
  return name === 'pairs' || (name === 'depth' && limit <= DEEPEST)
}

// By tag, because `instanceof` fails across realms, as in Jest.
export function isPattern(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]'
}

/** A copy without `g` and `y`, which would make `test` depend on the call before. */
export function stateless(pattern: RegExp): RegExp {
  const source = pattern.sticky ? `^(?:${pattern.source})` : pattern.source
  return new RegExp(source, pattern.flags.replace(/[gy]/g, ''))
}
