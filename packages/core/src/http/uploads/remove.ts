import { rm } from 'node:fs/promises'
import { UploadedFile, wasDecoded } from '../../data/uploaded-file'
import { isPlainObject } from '../../data/values'
import type { BodyHolder, Closable } from '../framework'
import { isNested, pathOnDisk, type StoredFile } from './stored-files'
import { wasUsed } from './uploads'

// For a request whose client has left and whose route never ends the reply.
const abandoned = new FinalizationRegistry(remove)

/** The files that a parser has saved for one request, and which of them a filter has permitted. */
export class SavedFiles {
  /** Whether a filter has had a say in the files. Until then, none counts as dropped. */
  wereFiltered = false
  readonly #files = new Map<StoredFile, string>()
  /** By path, as a storage engine may give two files the same one. */
  readonly #unwanted = new Set<string>()
  #isScheduled = false
  #isRouteOver = false
  #whenRouteIsOver: (() => void) | undefined

  /** Takes in the files that the parser has saved by now. */
  add(holder: BodyHolder): void {
    const known = new Set(this.#files.values())
    for (const [file, path] of filesOnDisk(holder)) {
      if (!known.has(path)) this.#unwanted.add(path)
      this.#files.set(file, path)
    }
  }

  /** Keeps the files in a filter's result, whatever the app later does with that result. */
  keep(result: unknown): void {
    const permitted = rawFilesIn(result)
    this.#keepIf((file) => permitted.has(file))
    this.#keepUsed()
  }

  /**
   * Deletes the other files once the route is done, as a later filter may still permit one. All go
   * if the request ends in a refusal.
   */
  removeAtEnd(response: Closable | undefined, isRefused: () => boolean): void {
    if (this.#isScheduled) return
    this.#isScheduled = true
    const finish = (): void => {
      abandoned.unregister(this)
      if (!isRefused()) this.#keepUsed()
      const isFailure = isRefused() && (response?.statusCode ?? 400) >= 400
      if (this.wereFiltered || isRefused())
        remove(isFailure ? this.#files.values() : this.#unwanted)
    }
    const onClose = (): void => {
      if (response?.headersSent !== false || this.#isRouteOver) return void finish()
      // The client has left, and the route goes on.
      this.#whenRouteIsOver = finish
      if (this.wereFiltered) abandoned.register(this, this.#unwanted, this)
      afterEnd(response, () => this.endRoute())
    }
    if (response?.closed === false) response.once('close', onClose)
    else onClose()
  }

  endRoute(): void {
    this.#isRouteOver = true
    this.#whenRouteIsOver?.()
    this.#whenRouteIsOver = undefined
  }

  /** A schema may have made something else of a file, and a handler may have taken it unfiltered. */
  #keepUsed(): void {
    this.#keepIf((file) => wasUsed(file) && !wasDecoded(file))
  }

  #keepIf(isKept: (file: StoredFile) => boolean): void {
    for (const [file, path] of this.#files) if (isKept(file)) this.#unwanted.delete(path)
  }
}

function remove(paths: Iterable<string>): void {
  void Promise.allSettled([...paths].map((path) => rm(path, { force: true })))
}

/** A reply without a connection emits no event when it is ended. */
function afterEnd(response: Closable, listener: () => void): void {
  const { end } = response
  response.end = function (this: unknown, ...args: never[]): unknown {
    listener()
    return end?.apply(this, args)
  }
}

/** Goes by no names and no limits, since a refusal may be for just those. */
function filesOnDisk({ file, files }: BodyHolder): Map<StoredFile, string> {
  const onDisk = new Map<StoredFile, string>()
  const pending = new Set([file, ...(isPlainObject(files) ? Object.values(files) : [files])])
  for (const held of pending) {
    if (typeof held !== 'object' || held === null || ArrayBuffer.isView(held)) continue
    if (Array.isArray(held) || isNested(held)) {
      for (const child of Object.values(held)) pending.add(child)
    } else {
      const path = pathOnDisk(held)
      if (path !== undefined) onDisk.set(held, path)
    }
  }
  return onDisk
}

function rawFilesIn(result: unknown): Set<unknown> {
  const raw = new Set<unknown>()
  const pending = new Set<unknown>([result])
  for (const held of pending) {
    if (held instanceof UploadedFile) raw.add(held.raw)
    else if (typeof held === 'object' && held !== null && !ArrayBuffer.isView(held)) {
      const children =
        held instanceof Map || held instanceof Set ? held.values() : Object.values(held)
      for (const child of children) pending.add(child)
    }
  }
  return raw
}
