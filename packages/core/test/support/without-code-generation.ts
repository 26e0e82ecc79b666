import { runInThisContext } from 'node:vm'

// A setup file for Jest. Tests run in a context of their own, which Node's
// --disallow-code-generation-from-strings does not reach, so `Function` asks the main one first.
const MainFunction = runInThisContext('Function')

globalThis.Function = new Proxy(Function, {
  construct(target, source) {
    new MainFunction()
    return new target(...source)
  },
})
