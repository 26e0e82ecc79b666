const PLUS = 0x2b
const PERCENT = 0x25
const LONE_PERCENT = /%(?![\da-f]{2})/gi

/**
 * Decodes one name or value of a query, or gives `undefined` for invalid UTF-8. ASCII escapes,
 * which brackets make common, are done here because `decodeURIComponent` is slow to call.
 */
export function decode(source: string, start: number, end: number): string | undefined {
  let decoded = ''
  let copied = start
  for (let at = start; at < end; at++) {
    const code = source.charCodeAt(at)
    if (code === PLUS) {
      decoded += `${source.slice(copied, at)} `
      copied = at + 1
    } else if (code === PERCENT && at + 2 < end) {
      const byte = (hexDigit(source.charCodeAt(at + 1)) << 4) | hexDigit(source.charCodeAt(at + 2))
      if (byte >= 0x80) return decodeUtf8(source.slice(start, end))
      if (byte < 0) continue
      decoded += source.slice(copied, at) + String.fromCharCode(byte)
      at += 2
      copied = at + 1
    }
  }
  return decoded + source.slice(copied, end)
}

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30
  const lower = code | 0x20
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1
}

function decodeUtf8(text: string): string | undefined {
  try {
    return decodeURIComponent(text.replaceAll('+', ' ').replace(LONE_PERCENT, '%25'))
  } catch {
    return undefined
  }
}

/** Decodes all but the high bytes, for a name that is not valid UTF-8. */
export function decodeAscii(text: string): string {
  return text.replaceAll('+', ' ').replace(/%[0-7][\da-f]/gi, decodeURIComponent)
}

/** Node reads a request line byte by byte, but a mock or a Lambda event gives a URL as text. */
export function escapeUrlBytes(url: string): string {
  return url.replace(/[\x80-\xff]+/g, (run) => decodeUtf8(escapeBytes(run)) ?? run)
}

/** Escapes the high bytes of text that was read byte by byte, so that they decode as UTF-8. */
export function escapeBytes(bytes: string): string {
  return bytes.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
}
