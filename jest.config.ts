/**
 * Node 20 can't read TypeScript, so there Jest loads this file through ts-node, without a type check.
 *
 * @jest-config-loader-options {"transpileOnly": true, "skipProject": true, "compilerOptions": {"moduleResolution": "bundler"}}
 */
import type { Config } from 'jest'

const config: Config = {
  // `npm run test:slow -- <path>` runs the tests that this leaves out.
  testMatch: ['<rootDir>/{packages/*,examples}/test/**/*.test.ts', '!**/*.slow.test.ts'],
  globalSetup: '<rootDir>/packages/contract/test/support/temporary-root.ts',
  // The root package and the core share a name, which Jest's module map would object to.
  modulePathIgnorePatterns: ['<rootDir>/package.json'],
  moduleNameMapper: {
    '^strong-parameters$': '<rootDir>/packages/core/src/index.ts',
    '^strong-parameters/adapter$': '<rootDir>/packages/core/src/adapter.ts',
    '^strong-parameters-(express|koa|fastify)$': '<rootDir>/packages/$1/src/index.ts',
  },
  // The project's own compiler, so that tests run the code that is published. SWC and esbuild turn
  // exports into getters, and are only faster until Jest has cached a file.
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      {
        tsconfig: {
          target: 'es2022',
          module: 'commonjs',
          isolatedModules: true,
          esModuleInterop: true,
          allowJs: true,
        },
      },
    ],
  },
  // ArkType is published only as ES modules.
  transformIgnorePatterns: ['/node_modules/(?!\\.pnpm/|@?ark)', '/packages/[^/]+/dist/'],
  // Jest would leave a core idle, which is half of a small CI machine.
  maxWorkers: '100%',
  maxConcurrency: 2,
  // A worker can take over Jest's default of 500 ms just to free its heap, and is then reported as
  // a leak. One that really leaks a handle is still reported, after this time.
  workerGracefulExitTimeout: 10_000,
  testTimeout: 30_000,
  collectCoverageFrom: ['packages/{core,express,koa,fastify}/src/**/*.ts'],
  coverageReporters: ['text'],
  coverageThreshold: {
    global: {},
    './packages/core/src/': { branches: 95 },
    './packages/express/src/': { branches: 95 },
    './packages/koa/src/': { branches: 95 },
    './packages/fastify/src/': { branches: 95 },
  },
}

// The package is CommonJS, so a later Node, which only strips the types, would refuse `export`.
module.exports = config
