/** `BENCH_QUICK=1` gives rough figures in a fraction of the time, for use while tuning. */
const QUICK = Boolean(process.env.BENCH_QUICK)

export function effort(full: number, quick: number): number {
  return QUICK ? quick : full
}

/** Milliseconds. A quick run counts processor time, which other work on the machine disturbs less. */
export function now(): number {
  if (!QUICK) return performance.now()
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}
