// better-sqlite3 says `gypfile: false`, but npm leaves that out whenever it writes the lock file. Installing from the
// lock file, npm 10 and 11 then run node-gyp, which fails without build tools. This puts it back.
import fs from 'node:fs'
import path from 'node:path'

const file = path.join(import.meta.dirname, '../package-lock.json')
const lock = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined
const entry = lock?.packages['node_modules/better-sqlite3']
if (entry && entry.gypfile !== false) {
  entry.gypfile = false
  fs.writeFileSync(file, `${JSON.stringify(lock, null, 2)}\n`)
}
