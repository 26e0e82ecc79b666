import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/**
 * Gives a run of Jest its own temporary folder, and removes it at the very end. After each test is
 * too soon: a server may still be opening a file when its reply has arrived, as Koa is for `HEAD`.
 */
export default function useTemporaryRoot() {
  const root = mkdtempSync(join(tmpdir(), 'strong-parameters-'))
  Object.assign(process.env, { TMPDIR: root, TEMP: root })
  process.once('exit', () => rmSync(root, { recursive: true, force: true }))
}
