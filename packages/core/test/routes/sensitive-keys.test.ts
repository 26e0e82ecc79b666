import { isSensitiveKey } from '../../src/routes/sensitive-keys'

test.each([
  'role',
  'roleIds',
  'is_admin',
  'IsAdmin',
  'is admin',
  'UserId',
  'tenantId',
  'workspaceId',
  'team-id',
  'company_uuid',
  'PASSWORD_HASH',
])('%s is a sensitive key', (key) => {
  expect(isSensitiveKey(key)).toBe(true)
})

test.each(['', 'id', 'name', 'user', 'workspace', 'roleplay', 'categoryId', 'role\n'])(
  '%j is an ordinary key',
  (key) => {
    expect(isSensitiveKey(key)).toBe(false)
  },
)
