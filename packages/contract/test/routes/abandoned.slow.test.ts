import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { FRAMEWORKS, PACKAGES } from '../support/frameworks'

test.each(FRAMEWORKS)(
  "'raise' on $name keeps no reply whose client has left",
  async ({ name, family }) => {
    const program = join(__dirname, '../programs/abandoned.cjs')
    const { stdout } = await promisify(execFile)(process.execPath, [
      '--expose-gc',
      program,
      family,
      PACKAGES[name],
    ])
    const { served, kept } = JSON.parse(stdout)
    expect(served).toBe(50)
    // Node itself may still hold the last one or two.
    expect(kept).toBeLessThan(3)
  },
)
