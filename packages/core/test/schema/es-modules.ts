import { buildSync } from 'esbuild'

// Not the global `Function`, which the run without code generation makes throw.
const AnyFunction = (() => {}).constructor

/** Loads a package of ES modules that Jest can't, as one bundle inside Jest's sandbox. */
function bundled(name, more = '') {
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from '${name}'; ${more}`, resolveDir: __dirname },
    bundle: true,
    format: 'cjs',
    write: false,
    logLevel: 'error',
  })
  const module = { exports: {} }
  // ArkType warns on finding another version of itself, which is on purpose here.
  new AnyFunction('module', 'console', outputFiles[0].text)(module, { warn() {} })
  return module.exports
}

export const ArkType2 = bundled('arktype2')
export const Effect3 = bundled(
  'effect3/Schema',
  "export { promise, succeed } from 'effect3/Effect'",
)
export const Effect4 = bundled('effect/Schema')
