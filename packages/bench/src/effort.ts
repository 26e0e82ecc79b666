/** `BENCH_QUICK=1` gives rough figures in a fraction of the time, for use while tuning. */
const QUICK = Boolean(process.env.BENCH_QUICK)

export function effort(full: number, quick: number): number {
  return QUICK ? quick : full
}

/** `BENCH_ONLY=Koa` keeps only the rows whose names match that pattern. */
export function chosen<Name extends string>(names: readonly Name[]): Name[] {
  return names.filter((name) => new RegExp(process.env.BENCH_ONLY ?? '', 'i').test(name))
}

/** The processor time that all threads of this process have used, in milliseconds. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** Milliseconds. A quick run counts processor time, which other work on the machine disturbs less. */
export function now(): number {
  return QUICK ? cpuTime() : performance.now()
}
