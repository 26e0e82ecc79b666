// Serves the same routes on one framework, under a tracer that exports nothing. It sends itself some
// requests, and prints the replies, the log, the route table and the OpenAPI document.
const { once } = require('node:events')
const Module = require('node:module')

const [tracer, family, packageName, mode] = process.argv.slice(2)
const spans = []

function openTelemetry(instrumentations) {
  const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node')
  const nothing = async () => {}
  const counting = {
    onStart: ({ name }) => spans.push(name),
    onEnd() {},
    forceFlush: nothing,
    shutdown: nothing,
  }
  new NodeTracerProvider({ spanProcessors: [counting] }).register()
  const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http')
  require('@opentelemetry/instrumentation').registerInstrumentations({
    instrumentations: [new HttpInstrumentation(), ...instrumentations],
  })
}

function sentry(name) {
  const Sentry = require(name)
  // Without a DSN it sets up no integration, unless it is handed them.
  const client = Sentry.init({ tracesSampleRate: 1 })
  client.on('spanStart', (span) => spans.push(JSON.stringify(Sentry.spanToJSON(span))))
  for (const integration of [
    Sentry.httpIntegration(),
    Sentry[`${family.toLowerCase()}Integration`](),
  ]) {
    client.addIntegration(integration)
  }
}

let fastifyOtel
const TRACERS = {
  none() {},
  OpenTelemetry() {
    if (family === 'Fastify')
      fastifyOtel = new (require('@fastify/otel').FastifyOtelInstrumentation)()
    const name = family.toLowerCase()
    openTelemetry([
      fastifyOtel ??
        new (require(`@opentelemetry/instrumentation-${name}`)[`${family}Instrumentation`])(),
    ])
  },
  'Sentry 10': () => sentry('sentry10'),
  'Sentry 11': () => sentry('@sentry/node'),
}
TRACERS[tracer]()

require('./routed-app.cjs')
  .run(family, Module.createRequire(__filename)(packageName), mode, fastifyOtel?.plugin())
  .then(async (result) => {
    if (!process.stdout.write(JSON.stringify({ ...result, spans })))
      await once(process.stdout, 'drain')
    process.exit()
  })
