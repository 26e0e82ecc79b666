import { type ChildProcess, fork } from 'node:child_process'

/** A child process that answers one message at a time. */
export class Child {
  readonly #process: ChildProcess

  constructor(file: string, args: readonly string[], flags: readonly string[] = []) {
    const env = { ...process.env, NODE_ENV: 'production' }
    this.#process = fork(file, args, { env, execArgv: [...flags] })
  }

  ask<Answer>(question: string): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(`${this.#process.spawnargs.join(' ')} ended early`))
      this.#process.once('exit', fail)
      this.#process.once('message', (answer) => {
        this.#process.off('exit', fail)
        resolve(answer as Answer)
      })
      this.#process.send(question)
    })
  }

  stop(): void {
    if (this.#process.connected) this.#process.disconnect()
  }
}

/** Asks a fresh process one question. */
export async function askOnce<Answer>(
  file: string,
  question: string,
  args: readonly string[],
  flags: readonly string[] = [],
): Promise<Answer> {
  const child = new Child(file, args, flags)
  try {
    return await child.ask<Answer>(question)
  } finally {
    child.stop()
  }
}

/** The child's side. It exits with its parent. */
export function answer(handlers: Readonly<Record<string, () => unknown>>): void {
  process.on('message', async (question: string) => process.send?.(await handlers[question]?.()))
  process.on('disconnect', () => process.exit())
}

/** The two contenders of a comparison: this library, and what people would pick instead. */
export const SIDES = ['ours', 'peer'] as const

export type Side = (typeof SIDES)[number]

/** In a fixed order, a process's time depends on which one ran before it. */
export function sidesInRandomOrder(): readonly Side[] {
  return Math.random() < 0.5 ? SIDES : SIDES.toReversed()
}
