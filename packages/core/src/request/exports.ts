export { parsableKind, parseBody } from './decode-body'
