import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import koaMulter from '@koa/multer'
import fileUpload from 'express-fileupload'
import { koaBody } from 'koa-body'
import multer from 'multer'
import { UploadedFile } from 'strong-parameters'
import { EXPRESS, FASTIFY, KOA } from './frameworks'

/** An empty folder, which `temporary-root.ts` removes. */
export function temporaryFolder() {
  return mkdtempSync(join(tmpdir(), 'uploads-'))
}

const inMemory = (make) => () => make({ defParamCharset: 'utf8' })
const onDisk = (make) => () => make({ defParamCharset: 'utf8', dest: temporaryFolder() })

const each = (frameworks, name, traits) =>
  frameworks.map((framework) => ({ framework, name: `${framework.name}, ${name}`, ...traits }))

export const MULTERS = [
  ...each(EXPRESS, 'multer in memory', { multer: inMemory(multer) }),
  ...each(EXPRESS, 'multer on disk', { multer: onDisk(multer) }),
  ...each(KOA, '@koa/multer in memory', { multer: inMemory(koaMulter) }),
  ...each(KOA, '@koa/multer on disk', { multer: onDisk(koaMulter) }),
]

const ON_BUSBOY = { dropsEmptyInputs: true }

/** Every multipart parser. `uploads()` gives what a driver takes under that name. */
export const UPLOADERS = [
  ...MULTERS.map((setup) => ({ ...setup, ...ON_BUSBOY, uploads: () => setup.multer().any() })),
  ...[false, true].flatMap((useTempFiles) =>
    each(EXPRESS, `express-fileupload ${useTempFiles ? 'on disk' : 'in memory'}`, {
      ...ON_BUSBOY,
      uploads: () =>
        fileUpload({ defParamCharset: 'utf8', useTempFiles, tempFileDir: temporaryFolder() }),
    }),
  ),
  ...each(KOA, 'koa-body', {
    losesFileOrder: true,
    uploads: () =>
      koaBody({
        multipart: true,
        json: false,
        urlencoded: false,
        formidable: { uploadDir: temporaryFolder(), allowEmptyFiles: true, minFileSize: 0 },
      }),
  }),
  ...each(FASTIFY, 'attachFieldsToBody: true', { uploads: () => ({ attachFieldsToBody: true }) }),
  ...each(FASTIFY, "attachFieldsToBody: 'keyValues'", {
    uploads: () => ({ attachFieldsToBody: 'keyValues' }),
    losesFileNames: true,
  }),
]

export function file(content, name = `${content}.txt`) {
  return new File([content], name, { type: 'text/plain' })
}

export const EMPTY_INPUT = new File([], '', { type: 'application/octet-stream' })

/** The same data, with `file: <content>` in place of each `UploadedFile`. */
export async function withContents(value) {
  if (value instanceof UploadedFile) return `file: ${Buffer.from(await value.bytes())}`
  if (Array.isArray(value)) return Promise.all(value.map(withContents))
  if (value?.constructor !== Object) return value
  const entries = Object.entries(value).map(async ([key, held]) => [key, await withContents(held)])
  return Object.fromEntries(await Promise.all(entries))
}
