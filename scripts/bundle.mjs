// Joins the modules that tsc wrote to a package's `build/` into a few files in its `dist/`, as Node
// spends most of a cold start on finding and opening files.
//
// The code stays as tsc wrote it, but for its relative `require`s. A general bundler would rename
// classes and functions, and can't share modules between CommonJS entry points.
//
// Usage: node scripts/bundle.mjs <package's folder>...
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'

const RELATIVE_REQUIRE = /\brequire\(["'](\.\.?\/[^"']*)["']\)/g

for (const folder of process.argv.slice(2)) writeDist(folder, bundlePackage(folder))

/**
 * Each entry point stays a file of its own, in which Node can find the names for ES modules. Beside
 * it goes a bundle of the modules that it needs, less those in an earlier entry point's bundle. So
 * each module exists once, and the core's main entry point gets none that only a server needs.
 *
 * @param {string} folder
 * @returns {Map<string, string>} The text of each file, by its path in `dist/`.
 */
function bundlePackage(folder) {
  const entries = entryPointsOf(folder)
  /** @type {Map<string, string>} */
  const files = new Map()
  /** @type {Map<string, string>} */
  const bundleOf = new Map()

  for (const entry of entries) {
    const bundle = entry.replace(/\.js$/, '.bundle.js')
    /** @type {[name: string, code: string][]} */
    const modules = []

    /** Gives a module's code as it must read in the file `home`, and adds what it requires. */
    const link = (/** @type {string} */ name, /** @type {string} */ home) =>
      readFileSync(join(folder, 'build', name), 'utf8').replace(RELATIVE_REQUIRE, (_, path) => {
        const target = `${posix.join(posix.dirname(name), path)}.js`
        if (entries.includes(target)) return `require("${pathFrom(home, target)}")`
        if (!bundleOf.has(target)) {
          bundleOf.set(target, bundle)
          modules.push([target, link(target, bundle)])
        }
        const holder = bundleOf.get(target)
        const load = holder === home ? '__load' : `require("${pathFrom(home, holder)}")`
        return `${load}("${target}")`
      })

    files.set(entry, link(entry, entry))
    files.set(bundle, bundleText(modules))
  }
  return files
}

/**
 * @param {string} folder
 * @returns {string[]} Paths in `dist/`, the main one first.
 */
function entryPointsOf(folder) {
  const { exports, bin = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const exported = Object.values(exports).flatMap((target) => target.default ?? [])
  return [...exported, ...Object.values(bin)].map((path) => posix.relative('dist', path))
}

/**
 * @param {string} file
 * @param {string} target
 */
function pathFrom(file, target) {
  return `./${posix.relative(posix.dirname(file), target)}`
}

/** @param {[name: string, code: string][]} modules */
function bundleText(modules) {
  const members = modules.map(([name, code]) => `"${name}": (function (exports) {\n${code}}),\n`)
  return `"use strict";
const __modules = {
${members.join('\n')}};
const __loaded = new Map();
function __load(name) {
    if (!__loaded.has(name)) {
        __loaded.set(name, {});
        __modules[name](__loaded.get(name));
    }
    return __loaded.get(name);
}
module.exports = __load;
`
}

/**
 * Leaves an unchanged file alone, as a running test may be loading it.
 *
 * @param {string} folder
 * @param {Map<string, string>} files
 */
function writeDist(folder, files) {
  const dist = join(folder, 'dist')
  for (const found of readdirSync(dist, { recursive: true })) {
    const name = found.replaceAll('\\', '/')
    if (name.endsWith('.js') && !files.has(name)) rmSync(join(dist, name))
  }
  for (const [name, text] of files) {
    const path = join(dist, name)
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text)
  }
}
