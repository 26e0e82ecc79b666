import type { JSONSchema } from '../schema/standard'

export const PROBLEM_NAME = 'ParametersProblem'

/** The JSON Schema of `ParamsError`'s `toProblem()`. */
export function problemSchema(): JSONSchema {
  const issue = {
    type: 'object',
    properties: {
      code: { type: 'string', enum: ['malformed', 'missing', 'invalid', 'unpermitted'] },
      path: { type: 'array', items: { anyOf: [{ type: 'string' }, { type: 'integer' }] } },
      message: { type: 'string' },
      source: { type: 'string', enum: ['path', 'query', 'body'] },
    },
    required: ['code', 'path', 'message'],
  }
  return {
    type: 'object',
    properties: {
      title: { type: 'string' },
      status: { type: 'integer' },
      detail: { type: 'string' },
      errors: { type: 'array', items: issue },
    },
    required: ['title', 'status', 'detail', 'errors'],
  }
}

export function problemResponse(): object {
  const schema = { $ref: `#/components/schemas/${PROBLEM_NAME}` }
  return {
    description: 'The parameters were refused.',
    content: { 'application/problem+json': { schema } },
  }
}
