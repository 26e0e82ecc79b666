/** Joins as many items as fit in `bytes`. */
export function fill(bytes: number, item: (at: number) => string): string {
  const items: string[] = []
  for (let length = 0; length < bytes; length += (items.at(-1) as string).length + 1) {
    items.push(item(items.length))
  }
  return items.join()
}

export function nest(levels: number, open: string, inner: string, close: string): string {
  return open.repeat(levels) + inner + close.repeat(levels)
}

/** A body whose key `r` holds a list of these items. */
export function listOf(item: string | ((at: number) => string)): (bytes: number) => string {
  return (bytes) => `{"r":[${fill(bytes, typeof item === 'string' ? () => item : item)}]}`
}

/** A body whose key `r` holds an object with these keys. */
export function keysOf(key: (at: number) => string, value = '0'): (bytes: number) => string {
  return (bytes) => `{"r":{${fill(bytes, (at) => `"${key(at)}":${value}`)}}}`
}

/** A body with a list of these items 95 objects down. */
export function deepListOf(item: string): (bytes: number) => string {
  return (bytes) => `{"r":${nest(94, '{"a":', `[${fill(bytes, () => item)}]`, '}')}}`
}

/** A form with a pair for each hundred bytes, so that a megabyte reaches the limit of 10,000. */
export function formOf(pair: (at: number) => string): (bytes: number) => string {
  return (bytes) => Array.from({ length: Math.ceil(bytes / 100) }, (_, at) => pair(at)).join('&')
}

export function short(at: number): string {
  return `k${at.toString(36)}`
}
