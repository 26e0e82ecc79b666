import { printTable, times, whole } from '../report'
import { race } from './race'

const JSON_WORKLOADS = ['record', 'shuffled', 'rows', 'typed'] as const

export async function parse(): Promise<void> {
  const names = ['parse', 'By hand', 'Sury', 'Zod, compiled', 'Zod', 'Valibot'] as const
  const rows: string[][] = []
  for (const workload of JSON_WORKLOADS) {
    const ns = await race(names, workload, true)
    const ratios = [ns.parse / ns['Zod, compiled'], ns.parse / ns.Sury].map(times)
    rows.push([workload, ...names.map((name) => whole(ns[name])), ...ratios])
  }
  const header = ['Workload', ...names, '÷ compiled Zod', '÷ Sury']
  printTable('filter().parse, ignoring undeclared keys, ns per call', header, rows)
}

export async function reporting(): Promise<void> {
  const rows: string[][] = []
  for (const workload of ['record', 'shuffled'] as const) {
    const ns = await race(['parse', 'parse, reporting'], workload, false)
    const { parse: ignoring, 'parse, reporting': raising } = ns
    rows.push([workload, whole(ignoring), whole(raising), times(raising / ignoring)])
  }
  const header = ['Workload', 'Ignoring', 'Reporting', 'Ratio']
  printTable('Reporting on, with nothing to report, ns per call', header, rows)
}

const PATHS = [
  ['email', 'One field is `z.email()`, on both sides'],
  ['stray', 'One undeclared key goes to a callback; Zod strips it'],
  ['indifferent', '`indifferentKeys` is on, and the keys come as declared'],
  ['wrong', 'One wrong value, both through `~standard.validate`'],
  ['typedForm', 'Form text to typed data, against qs and a coercing Zod'],
] as const

export async function paths(): Promise<void> {
  const rows: string[][] = []
  for (const [workload, path] of PATHS) {
    const { 'Real routes': ours, Zod } = await race(['Real routes', 'Zod'], workload, true)
    rows.push([path, whole(ours), whole(Zod), times(ours / Zod)])
  }
  printTable('The paths of real routes, ns per call', ['Path', 'Here', 'Zod', '÷ Zod'], rows)
}

const WHOLE_SCHEMAS = [
  ['`record`, nothing undeclared', false],
  ['`record`, half with undeclared keys', true],
] as const

export async function schemas(): Promise<void> {
  const names = ['Zod', 'Whole schema', 'Whole schema, reporting'] as const
  const rows: string[][] = []
  for (const [title, undeclared] of WHOLE_SCHEMAS) {
    const ns = await race(names, 'record', undeclared)
    const ratios = [ns['Whole schema'], ns['Whole schema, reporting']].map((ours) => ours / ns.Zod)
    rows.push([title, ...names.map((name) => whole(ns[name])), ...ratios.map(times)])
  }
  const header = ['Input', 'Zod', 'Ignoring', 'With a callback', 'Ignoring ÷ Zod', 'Callback ÷ Zod']
  printTable("filter(schema).parse beside the schema's own parse, ns per call", header, rows)
}

export async function values(): Promise<void> {
  const ns = await race(['Real routes', 'Zod, compiled'], 'values', true)
  const { 'Real routes': ours, 'Zod, compiled': compiled } = ns
  printTable(
    'A record with Integer, oneOf and withDefault, ns per call',
    ['parse', 'Zod, compiled', '÷ compiled Zod'],
    [[whole(ours), whole(compiled), times(ours / compiled)]],
  )
}

export async function inline(): Promise<void> {
  const ns = await race(['expect', 'Valibot', 'Zod'], 'wrapped', true)
  const ratios = [ns.expect / ns.Valibot, ns.expect / ns.Zod].map(times)
  printTable(
    'new Params(body).expect({ … }) with an inline literal, ns per call',
    ['expect', 'Valibot', 'Zod', '÷ Valibot', '÷ Zod'],
    [[...[ns.expect, ns.Valibot, ns.Zod].map(whole), ...ratios]],
  )
}

export async function query(): Promise<void> {
  const { parseQuery, qs } = await race(['parseQuery', 'qs'], 'form', false)
  const row = [whole(parseQuery), whole(qs), times(qs / parseQuery)]
  printTable('A 30-field form, ns per call', ['parseQuery', 'qs', 'Faster by'], [row])
}
