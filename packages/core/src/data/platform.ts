// The published types must resolve with neither the DOM library nor @types/node, so each web
// class is looked up on `globalThis` and has a stand-in where it isn't declared.
type Global<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise

export type WebBlob = Global<
  'Blob',
  { readonly size: number; readonly type: string; arrayBuffer(): Promise<ArrayBuffer> }
>
export type WebFormData = Global<'FormData', never>
export type WebSearchParams = Global<'URLSearchParams', never>
export type ByteStream = (typeof globalThis extends { Blob: { prototype: { stream(): infer S } } }
  ? S
  : unknown) &
  AsyncIterable<Uint8Array>

/** The built-in class of a value. Unlike `instanceof`, this holds across realms, as in Jest. */
function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

export function isDate(value: unknown): value is Date {
  return classOf(value) === 'Date'
}

export function isBytes(value: unknown): value is Uint8Array {
  return classOf(value) === 'Uint8Array'
}

export function isBlob(value: unknown): value is WebBlob {
  const name = classOf(value)
  return name === 'Blob' || name === 'File'
}

export function isPairs(value: unknown): value is Iterable<[string, unknown]> {
  const name = classOf(value)
  return name === 'URLSearchParams' || name === 'FormData'
}
