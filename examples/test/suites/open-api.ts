export function openApiSuite(client) {
  test('the OpenAPI document is written from the declarations', async () => {
    const { paths } = (await client().get('/openapi.json').expect(200)).body
    const { user } = paths['/users'].post.requestBody.content['application/json'].schema.properties
    expect(Object.keys(user.properties)).toEqual(['name', 'email', 'born', 'favorite', 'phones'])
    expect(user.required).toEqual(['name'])
    expect(paths['/users/{id}'].patch.parameters).toMatchObject([
      { in: 'path', name: 'id', required: true, schema: { type: 'number' } },
    ])
  })
}
