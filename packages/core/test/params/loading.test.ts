import { readdirSync } from 'node:fs'
import { join } from 'node:path'

const SOURCE = join(__dirname, '../../src')
const MODULES = readdirSync(join(SOURCE, 'params')).map((file) => `params/${file}`)

// A store makes views, which hold stores, so the folder has an import cycle.
test.each(['index.ts', 'adapter.ts', ...MODULES])('Params works when %s loads first', (file) => {
  jest.isolateModules(() => {
    require(join(SOURCE, file))
    const { Params } = require(join(SOURCE, 'index.ts'))
    const user = new Params({ user: { name: 'Ada' } }).permitAll().get('user')
    expect(user.toObject()).toEqual({ name: 'Ada' })
    expect(() => user.name).toThrow("call get('name')")
  })
})
