import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from '../support/sandbox'

const packagesOf = (file) => JSON.parse(fs.readFileSync(path.join(ROOT, file), 'utf8')).packages

test('the lock file keeps npm from running node-gyp on better-sqlite3; scripts/mark-lock.mjs mends that', () => {
  expect(packagesOf('package-lock.json')['node_modules/better-sqlite3'].gypfile).toBe(false)
})

test.each(['package-lock.json', 'packaging/sqlite-fallback/package-lock.json'])(
  '%s names no registry',
  (file) => {
    expect(Object.values(packagesOf(file)).flatMap(({ resolved }) => resolved ?? [])).toEqual([])
  },
)
