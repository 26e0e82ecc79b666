// Every exported name is frozen by its release, so adding one has to be a decision.

const CORE = `ExpectedParameterMissing Integer InvalidFilter InvalidParameter MalformedParameters
  ParameterMissing Params ParamsError UnfilteredParameters UnpermittedParameters UploadedFile choose
  either filter jsonField list nullable oneOf optional parseQuery pipe record required withDefault`
const EVERY_ADAPTER = `${CORE} auditRoutes decodeBody listRoutes permit strongParams`

test.each([
  ['strong-parameters', CORE],
  ['strong-parameters-express', `${EVERY_ADAPTER} openapi strongParamsErrors`],
  ['strong-parameters-koa', `${EVERY_ADAPTER} openapi`],
  ['strong-parameters-fastify', EVERY_ADAPTER],
  [
    'strong-parameters/adapter',
    `RequestLayer RouteChain RouteCheck RouteGuard asFailure joinPaths objectOf openApiDocument parsableKind
      parseBody routeAudit routeDocs routeTable withDistinctPaths`,
  ],
])('%s exports these values and no others', (name, values) => {
  expect(Object.keys(require(name)).sort()).toEqual(values.split(/\s+/).sort())
})
