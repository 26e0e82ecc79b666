const { Type } = require('@sinclair/typebox')

const menu = Type.Recursive(
  (self) =>
    Type.Union([Type.Object({ items: Type.Array(self) }), Type.Object({ url: Type.String() })]),
  { $id: 'menu' },
)

module.exports = async (app) => {
  app.addSchema(menu)
  app.put('/menu', { schema: { body: Type.Ref('menu') } }, async ({ body }) => body)
  app.post('/forgotten', async ({ body }) => body)
}
