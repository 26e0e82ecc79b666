import { INDEX, isBranch } from './checker'
import { FALLBACKS } from './specs'

/** The root keys that go without a report. */
function isExempt({ fields, mode }, key) {
  return !fields.some(([name]) => name === key) && (mode === 'expect' || key === '_csrf')
}

const isFallback = (value) => Object.values(FALLBACKS).includes(value)

/** What a result must be: the JSON that was sent, less exactly what was reported, and defaults. */
export function withoutReported(found, { input, result, issues }) {
  const reported = new Set(issues.map(({ path }) => JSON.stringify(path.map(String))))
  const visit = (sent, kept, path) => {
    if (!isBranch(sent)) return kept instanceof Date ? new Date(sent) : sent
    const entries = Object.entries(sent).filter(
      ([key]) =>
        !reported.has(JSON.stringify([...path, key])) &&
        !(path.length === 0 && isExempt(found, key)),
    )
    if (!Array.isArray(sent) && !Array.isArray(kept)) {
      const defaults = Object.entries(kept ?? {}).filter(([, held]) => isFallback(held))
      return Object.fromEntries([
        ...defaults,
        ...entries.map(([key, held]) => [key, visit(held, kept?.[key], [...path, key])]),
      ])
    }
    return entries
      .sort(([a], [b]) => a - b)
      .map(([key, held], at) => visit(held, kept?.[at], [...path, key]))
  }
  return visit(input, result, [])
}

/** Text may gain or lose a level of list, so its paths are compared without their indexes. */
const nameOf = (path) =>
  path
    .filter((step) => !INDEX.test(step))
    .map((step) => `${JSON.stringify(step)}/`)
    .join('')

function leavesOf(value, path = []) {
  if (!isBranch(value)) return [{ path, value }]
  const entries = Object.entries(value)
  return entries.flatMap(([key, held]) => leavesOf(held, [...path, key]))
}

/** Of a list of texts only the last is sure to stay, since a scalar takes the last repeat. */
function lastRepeats(value) {
  if (!isBranch(value)) return value
  if (Array.isArray(value)) return value.some(isBranch) ? value.map(lastRepeats) : value.slice(-1)
  return Object.fromEntries(Object.entries(value).map(([key, held]) => [key, lastRepeats(held)]))
}

function spells(text, value) {
  if (value instanceof Date) return value.getTime() === Date.parse(text)
  if (typeof value === 'boolean') return [String(value), String(Number(value))].includes(text)
  return value === text || value === Number(text)
}

/** The texts that were sent, and are neither in the result nor under a reported path. */
export function lostTexts(found, sent, { result, issues }) {
  const kept = leavesOf(result)
  const isReported = (path) => issues.some((issue) => nameOf(path).startsWith(nameOf(issue.path)))
  const isKept = (path, text) =>
    kept.some((leaf) => nameOf(leaf.path) === nameOf(path) && spells(text, leaf.value))
  const isLost = ({ path, value }) => {
    const text = String(value ?? '')
    if (text.trim() === '' || isExempt(found, path[0]) || isReported(path)) return false
    if (isKept(path, text) || text.split(',').every((piece) => isKept(path, piece))) return false
    return !text.startsWith('\t') || leavesOf(JSON.parse(text), path).some(isLost)
  }
  return leavesOf(lastRepeats(sent)).filter(isLost)
}

export function branchesOf(value) {
  return isBranch(value) ? [value, ...Object.values(value).flatMap(branchesOf)] : []
}
