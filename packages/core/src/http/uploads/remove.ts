import { rm } from 'node:fs/promises'
import { UploadedFile, wasDecoded } from '../../data/uploaded-file'
import { isPlainObject } from '../../data/values'
import type { BodyHolder, Closable } from '../framework'
import { isNested, pathOnDisk, type StoredFile } from './stored-files'
import { wasUsed } from './uploads'

/** What has happened to a request, as far as it bears on its files. */
export interface History {
  readonly isRefused: boolean
  /** A declaration has filtered the body. */
  readonly isBodyFiltered: boolean
  /** A declaration, a dry run or `permit.raw()` has answered for the body. */
  readonly isBodyDeclared: boolean
}

// For a request whose client has left and whose route never ends the reply.
const abandoned = new FinalizationRegistry(remove)

/** The files that a parser has saved for one request, and which of them have been permitted. */
export class SavedFiles {
  /** Who has asked for removal. Where the body is declared, only a declaration's wish counts. */
  readonly #askedBy = new Set<'declaration' | 'parameters'>()
  readonly #files = new Map<StoredFile, string>()
  /** By path, as a storage engine may give two files the same one. */
  readonly #unwanted = new Set<string>()
  /** What `parameters` has given the app without filtering it. */
  readonly #revealed: UploadedFile[] = []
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
    const permitted = new Set<unknown>()
    for (const file of uploadsIn(result)) {
      try {
        permitted.add(file.raw)
      } catch {
        // Joi has cloned it, and the clone doesn't know which file it stands for.
        this.#unwanted.clear()
      }
    }
    for (const [file, path] of this.#files) {
      // A schema may have made something else of a file, and a handler may have read it.
      if (permitted.has(file) || (wasUsed(file) && !wasDecoded(file))) this.#unwanted.delete(path)
    }
  }

  reveal(data: unknown): void {
    for (const file of uploadsIn(data)) this.#revealed.push(file)
  }

  /** Deletes the unwanted files once the route is done, as a later filter may still permit one. */
  removeAtEnd(
    asker: 'declaration' | 'parameters',
    response: Closable | undefined,
    history: () => History,
  ): void {
    const isScheduled = this.#askedBy.size > 0
    this.#askedBy.add(asker)
    if (isScheduled) return
    const finish = (): void => {
      abandoned.unregister(this)
      remove(this.#toRemove(history(), response?.statusCode))
    }
    const onClose = (): void => {
      if (response?.headersSent !== false || this.#isRouteOver) return void finish()
      // The client has left, and the route goes on.
      this.#whenRouteIsOver = finish
      if (history().isBodyFiltered) abandoned.register(this, this.#unwanted, this)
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

  #toRemove(
    { isRefused, isBodyFiltered, isBodyDeclared }: History,
    status = 400,
  ): Iterable<string> {
    if (this.#askedBy.has('declaration')) {
      // After a refusal, a success means that the app has handled it and gone on with the route.
      if (isRefused) return status >= 300 ? this.#files.values() : this.#unwanted
      if (isBodyFiltered) {
        this.keep(undefined)
        return this.#unwanted
      }
    }
    if (!this.#askedBy.has('parameters') || isBodyDeclared) return []
    this.keep(this.#revealed)
    return this.#unwanted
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

function uploadsIn(data: unknown): UploadedFile[] {
  const uploads: UploadedFile[] = []
  const pending = new Set<unknown>([data])
  for (const held of pending) {
    if (held instanceof UploadedFile) uploads.push(held)
    else if (typeof held === 'object' && held !== null && !ArrayBuffer.isView(held)) {
      const children =
        held instanceof Map || held instanceof Set ? held.values() : Object.values(held)
      for (const child of children) pending.add(child)
    }
  }
  return uploads
}
