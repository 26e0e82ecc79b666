import type { Branch, PlainObject } from '../../data/values'

// A route must be able to tell later what the app has changed in its result. Generated code has
// each value at hand as it builds a branch, so a copy costs far less there than a second walk.

/** An object or list of a result, with what it held. The branches inside it come later in the chain. */
export interface Copy {
  branch: Branch
  /** An absent key is `undefined` here. */
  readonly held: Branch
  readonly next: Copy | undefined
}

/** A result. It has no copies if it is large, or if the interpreter made a branch of it. */
export interface Copied {
  readonly value: PlainObject
  /** It has the same values, and is cheaper to build here than to spread later. */
  readonly secondRoot: PlainObject
  readonly copies: Copy | undefined
}

// A chain takes several times the memory of a flat snapshot, which suits a large result better.
const MOST_COPIES = 200

/** The statements by which generated code keeps copies. */
export interface Copying {
  readonly start: string
  keep(branch: string, held: string): string
  /** Given the statements that build the root in a variable. */
  secondRoot(build: (variable: string) => string): string
  /** Follows a call of the interpreter that has set this variable. */
  asked(variable: string): string
  result(value: string): string
}

export const COPYING: Copying = {
  start: `let secondRoot, copies, room = ${MOST_COPIES}`,
  keep: (branch, held) =>
    `if (--room >= 0) copies = { branch: ${branch}, held: ${held}, next: copies }`,
  secondRoot: (build) => build('secondRoot'),
  asked: (variable) => `if (isBranch(${variable})) room = -1`,
  result: (value) => `{ value: ${value}, secondRoot, copies: room >= 0 ? copies : undefined }`,
}

export const NO_COPYING: Copying = {
  start: '',
  keep: () => '',
  secondRoot: () => '',
  asked: () => '',
  result: (value) => value,
}
