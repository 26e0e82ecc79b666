export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en')
}

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}×`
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
