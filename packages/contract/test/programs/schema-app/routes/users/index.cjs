const { Type } = require('@sinclair/typebox')

const address = Type.Ref('address')
const payment = Type.Union([
  Type.Object({ kind: Type.Literal('card'), number: Type.String() }),
  Type.Object({ kind: Type.Literal('invoice'), address }),
])
const user = Type.Intersect([
  Type.Object({ name: Type.String(), age: Type.Optional(Type.Integer()) }),
  Type.Partial(
    Type.Object({
      address: Type.Union([address, Type.Null()]),
      payments: Type.Array(payment),
      scores: Type.Record(Type.String(), Type.Number()),
    }),
  ),
])
const search = Type.Object({
  page: Type.Integer({ default: 1 }),
  tags: Type.Optional(Type.Array(Type.String())),
})

module.exports = async (app) => {
  app.get('/', { schema: { querystring: search } }, async ({ query }) => query)
  app.post('/', { schema: { body: user } }, async ({ body }) => body)
}
