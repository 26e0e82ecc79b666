import type { Request, Response } from 'express'
import multer from 'multer'
import { type Issue, MalformedParameters } from 'strong-parameters-express'

// Without an index limit, `a[4294967294]` followed by `a[b]` keeps multer busy for minutes.
const limits = { fileSize: 2 ** 20, files: 5, fields: 100, fieldArrayIndexLimit: 100 }

// `any()` leaves it to the filter to say which fields may hold a file.
const parse = multer({ defParamCharset: 'utf8', limits }).any()

/** Reads a multipart body into memory. A file that is too large becomes an issue for its field. */
export async function readUploads(req: Request, res: Response): Promise<Issue[]> {
  const error = await new Promise<unknown>((resolve) => parse(req, res, resolve))
  if (!(error instanceof Error)) return []
  if (error instanceof multer.MulterError && error.code === 'LIMIT_FILE_SIZE' && error.field) {
    return [
      { code: 'invalid', path: [error.field], message: `${error.field} must be at most 1 MB` },
    ]
  }
  // multer gives its errors no status, and nothing but the request can fail in memory.
  throw new MalformedParameters(`the form can't be read: ${error.message}`)
}
