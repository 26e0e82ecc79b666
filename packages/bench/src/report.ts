export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}

/** Of the mean. */
export function standardError(values: readonly number[]): number {
  const middle = mean(values)
  return Math.sqrt(mean(values.map((value) => (value - middle) ** 2)) / (values.length - 1))
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en')
}

export function times(ratio: number, digits = 2): string {
  return `${ratio.toFixed(digits)}×`
}

/** Prints Markdown, ready for docs/performance.md. */
export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly string[][],
): void {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  )
  console.log(`\n${title}\n\n${lines.join('\n')}`)
}
