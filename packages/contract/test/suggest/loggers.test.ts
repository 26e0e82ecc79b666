import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import pino from 'pino'
import pretty from 'pino-pretty'
import { createLogger, format, transports } from 'winston'
import { entriesFor } from '../../../core/test/cli/support'
import { EXPRESS } from '../support/frameworks'
import { json } from '../support/loopback'
import { serveRoutes } from '../support/route-apps'

const ENTRY = `'POST /': permit.body({ "a\\"#\\\\": Number }),`

async function logWith(logger) {
  const ask = await serveRoutes(EXPRESS[1], 'log', { options: logger && { logger } })
  await ask('/', json({ 'a"#\\': 1 }))
  return ask.lines
}

const winston =
  (...formats) =>
  (stream) =>
    createLogger({
      format: format.combine(format.timestamp(), ...formats),
      defaultMeta: { service: 'shop' },
      transports: [new transports.Stream({ stream, eol: '\r\n' })],
    })

test.each([
  ['pino', (stream) => pino(stream)],
  ['pino with another key', (stream) => pino({ messageKey: 'text' }, stream)],
  ['pino-pretty', (destination) => pino(pretty({ destination, colorize: true })).child({ a: {} })],
  ["winston's json", winston(format.json())],
  ["winston's simple, in colours", winston(format.colorize({ all: true }), format.simple())],
  ["winston's cli", winston(format.cli())],
  ["winston's logstash", winston(format.logstash())],
])('the command reads the log of %s', async (_, loggerTo) => {
  const stream = new PassThrough()
  const [[log]] = await Promise.all([once(stream, 'data'), logWith(loggerTo(stream))])
  expect(await entriesFor(String(log))).toBe(ENTRY)
})

test.each(['tap', 'spec'])('the command reads the %s output of node --test', async (reporter) => {
  const file = join(mkdtempSync(join(tmpdir(), 'suggest-')), 'app.test.js')
  const [line] = await logWith()
  writeFileSync(file, `require('node:test')('logs', () => console.warn(${JSON.stringify(line)}))`)
  const { stdout } = spawnSync(process.execPath, ['--test', `--test-reporter=${reporter}`, file])
  expect(await entriesFor(String(stdout))).toBe(ENTRY)
})
