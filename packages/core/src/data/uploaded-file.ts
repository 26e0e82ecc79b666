import { type ByteStream, isBlob, type WebBlob } from './platform'

/** What a parser knows of one upload. */
export interface Upload {
  readonly name: string
  readonly type: string
  readonly size: number
  readonly raw: unknown
  readonly open: () => ByteStream
}

/**
 * An uploaded file, the same from every parser. As a filter, it permits a file and nothing else.
 *
 * @example
 * const { avatar } = filter({ avatar: required(UploadedFile) }).parse(formData)
 * await storage.put(randomUUID(), await avatar.bytes())
 */
export class UploadedFile {
  /** The name that the client gave. Never use it as a path. */
  readonly name: string
  /** The media type that the client gave. */
  readonly type: string
  /** The size in bytes. */
  readonly size: number
  readonly #upload: Upload

  /** Wraps a `File` or a `Blob`, which is handy in tests. */
  constructor(file: WebBlob)
  /** @internal */
  constructor(upload: Upload)
  constructor(source: WebBlob | Upload) {
    const upload = isBlob(source) ? describeBlob(source) : source
    if (typeof upload?.open !== 'function')
      throw new TypeError('UploadedFile takes a File or a Blob')
    this.name = upload.name
    this.type = upload.type || 'application/octet-stream'
    this.size = upload.size
    this.#upload = upload
  }

  /** The parser's own object, for what only it knows, such as a temporary path. */
  get raw(): unknown {
    return this.#upload.raw
  }

  /** The content as a web stream, from the start at every call. */
  stream(): ByteStream {
    return this.#upload.open()
  }

  /** The whole content. */
  async bytes(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = []
    for await (const chunk of this.stream()) chunks.push(chunk)
    return new Uint8Array(await new Blob(chunks).arrayBuffer())
  }
}

function describeBlob(blob: WebBlob): Upload {
  const { name = '' } = blob as { name?: string }
  return { name, type: blob.type, size: blob.size, raw: blob, open: () => blob.stream() }
}

/** Stands for a file input that was left empty: absent, or `null` under `nullable`. */
export const NO_FILE = Symbol('no file')

export function fileOrNothing(file: UploadedFile): UploadedFile | typeof NO_FILE {
  return file.name === '' && file.size === 0 ? NO_FILE : file
}

const decoded = new WeakSet<object>()

/** Reads a file for a `jsonField`. Its data is then permitted, but the file itself is not. */
export function bytesToDecode(file: UploadedFile): Promise<Uint8Array> {
  decoded.add(Object(file.raw))
  return file.bytes()
}

/** Whether `bytesToDecode` has read this file of a parser. */
export function wasDecoded(raw: object): boolean {
  return decoded.has(raw)
}
