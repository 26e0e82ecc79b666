import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { EXAMPLES, node, TSC } from '../servers'

const MODULES = join(EXAMPLES, 'node_modules')
const VALIDATOR = join(MODULES, '@seriousme/openapi-schema-validator/bin/validate-api-cli.js')
const GENERATOR = join(MODULES, 'openapi-typescript/bin/cli.js')
const STRICTLY =
  '--ignoreConfig --strict --module node16 --target es2022 --types node --skipLibCheck'

export function openApiSuite(client, server) {
  describe('the OpenAPI document', () => {
    let folder: string
    let paths: Record<string, object>
    const file = (name) => join(folder, name)

    beforeAll(async () => {
      // Inside the examples, where the client's imports resolve.
      folder = mkdtempSync(join(EXAMPLES, 'dist', 'client-'))
      const { text, body } = await client().get('/openapi.json').expect(200)
      paths = body.paths
      writeFileSync(file('openapi.json'), text)
    })
    afterAll(() => rmSync(folder, { recursive: true }))

    test('is written from the declarations', () => {
      const { content } = paths['/users'].post.requestBody
      const { user } = content['application/json'].schema.properties
      expect(Object.keys(user.properties)).toEqual(['name', 'email', 'born', 'favorite', 'phones'])
      expect(user.required).toEqual(['name'])
      expect(user.properties.name.allOf).toContainEqual(expect.objectContaining({ maxLength: 200 }))
      expect(content['multipart/form-data'].schema.properties['user[photo]'].format).toBe('binary')
      expect(paths['/users/{id}'].patch.parameters).toMatchObject([
        { in: 'path', name: 'id', required: true, schema: { type: 'integer' } },
      ])
    })

    test('is valid', () => {
      expect(JSON.parse(node(VALIDATOR, file('openapi.json')))).toEqual({ valid: true })
    })

    test('generates a client that compiles and calls the app', () => {
      node(GENERATOR, file('openapi.json'), '--output', file('api.d.mts'))
      copyFileSync(join(__dirname, '../client.mts'), file('client.mts'))
      node(TSC, ...STRICTLY.split(' '), file('client.mts'))
      const { origin, adminLogin } = server()
      expect(JSON.parse(node(file('client.mjs'), origin, adminLogin))).toEqual({
        created: ['Zoë', '1815-12-10T00:00:00.000Z', [{ label: 'home', number: '555 0100' }]],
        uploaded: 'data:image/png;base64,AP8=',
        refused: [{ code: 'unpermitted', path: ['user', 'admin'] }],
        admins: ['Grace', 'Zoë'],
        shown: [false, null],
        mistakes: [400, 400, 400, 400],
      })
    })
  })
}
