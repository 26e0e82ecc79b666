import { rm } from 'node:fs/promises'
import { UploadedFile } from '../../data/uploaded-file'
import { isPlainObject } from '../../data/values'
import type { BodyHolder } from '../framework'
import { isNested, pathOnDisk, type StoredFile } from './stored-files'
import { wasUsed } from './uploads'

/**
 * Deletes the files that a parser left on disk, but for those that are in `results` or that a
 * schema made something else of. Without `results` all go. It never rejects.
 */
export async function removeUploads(
  holder: BodyHolder,
  results?: readonly unknown[],
): Promise<void> {
  const onDisk = filesOnDisk(holder)
  if (onDisk.size === 0) return
  const permitted = results === undefined ? undefined : rawFilesIn(results)
  const unwanted = new Set(onDisk.values())
  for (const [stored, path] of onDisk) {
    // By path, as a storage engine may give two files the same one.
    if (permitted && (permitted.has(stored) || wasUsed(stored))) unwanted.delete(path)
  }
  await Promise.allSettled([...unwanted].map((path) => rm(path, { force: true })))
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

function rawFilesIn(results: readonly unknown[]): Set<unknown> {
  const raw = new Set<unknown>()
  const pending = new Set<unknown>(results)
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
