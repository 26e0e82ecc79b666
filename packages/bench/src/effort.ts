/** `BENCH_QUICK=1` gives rough figures in a fraction of the time, for use while tuning. */
const QUICK = Boolean(process.env.BENCH_QUICK)

export function effort(full: number, quick: number): number {
  return QUICK ? quick : full
}

/** `BENCH_ONLY=Form` keeps only the worst shapes, or the frameworks, whose names match. */
export function chosen<Name extends string>(names: readonly Name[]): Name[] {
  return names.filter((name) => new RegExp(process.env.BENCH_ONLY ?? '').test(name))
}

/** Milliseconds. A quick run counts processor time, which other work on the machine disturbs less. */
export function now(): number {
  if (!QUICK) return performance.now()
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}
