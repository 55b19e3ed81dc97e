import os from 'node:os'

export default {
  roots: ['<rootDir>/test', '<rootDir>/src-shared', '<rootDir>/src-electron'],
  // Tests in real hosts end in other words, and have commands of their own.
  testMatch: ['**/*.test.js'],
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // @matter/model needs these, which are ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!@noble/)'],
  globals: {
    ZAPLINE_BUILD: { version: '2030.1.2', hash: 'f00d', date: '2030-01-02T00:00:00.000Z', id: 'test' },
  },
  reporters: ['default', '<rootDir>/test/support/skip-reporter.js'],
  // Jest leaves one core free, which on a CI machine with two would halve its speed.
  maxWorkers: Math.max(2, os.availableParallelism() - 1),
  testTimeout: 120_000,
  collectCoverageFrom: [
    'src-{shared,electron}/**/*.ts',
    // These run only as whole processes, where the tests cannot count lines.
    '!src-electron/cli/{main,launch,standard-stream}.ts',
    '!src-electron/importer/main.ts',
    '!src-electron/live/{index,hosted,platform,platform-settings,ports,ipv6}.ts',
    '!src-electron/{live/device,controller}/**',
    '!src-electron/server/running/{device-process,session-device}.ts',
    '!src-electron/{desktop,vscode}/**',
  ],
  coverageReporters: ['text-summary', 'lcov'],
  coverageThreshold: { global: { statements: 92, branches: 82, functions: 90, lines: 93 } },
}
