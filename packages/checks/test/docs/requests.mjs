// Runs the requests that a sample's comments show, such as `// GET /users?page=2 → 200 { page: 2 }`.
import assert from 'node:assert/strict'
import { send } from './client.mjs'

const TYPES = { 'a form': 'application/x-www-form-urlencoded' }

/** `reply` is the whole body, `text` a part of it or of a problem's `detail`, and `logs` parts of lines. */
export async function checkRequest(app, { line, content, type, status, reply, text, logs }) {
  const lines = []
  const { warn } = console
  console.warn = (logged) => lines.push(logged)
  const headers = type ? { 'content-type': TYPES[type] ?? type } : {}
  const [gotStatus, got] = await send(await listenerOf(app), line, content, headers)
  console.warn = warn

  const seen = `${line} gave ${gotStatus} ${JSON.stringify(got)}, and logged:\n${lines.join('\n')}`
  assert.equal(gotStatus, status, seen)
  if (reply !== undefined) assert.deepEqual(got, reply, seen)
  if (text !== undefined) assert.ok(String(got.detail ?? got).includes(text), seen)
  for (const part of logs) assert.ok(lines.join('\n').includes(part), seen)
}

async function listenerOf(app) {
  if (typeof app === 'function') return app
  if ('callback' in app) return app.callback()
  await app.ready()
  return app.routing
}
