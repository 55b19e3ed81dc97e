// Writes docs/reference from the code. With --check it writes nothing, and fails if a page is stale.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { buildSync } from 'esbuild'

const root = path.join(import.meta.dirname, '../..')
const outfile = path.join(root, 'coverage/references.cjs')
buildSync({
  entryPoints: [path.join(import.meta.dirname, 'pages.mjs')],
  outfile,
  bundle: true,
  platform: 'node',
  packages: 'external',
  define: { ZAPLINE_BUILD: '{}' },
})

for (const [name, render] of Object.entries(createRequire(import.meta.url)(outfile).PAGES)) {
  const [file, text] = [path.join(root, 'docs/reference', name), `${(await render(root)).trimEnd()}\n`]
  if (!process.argv.includes('--check')) fs.writeFileSync(file, text)
  else if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) {
    console.error(`${path.relative(root, file)} is stale. Run "npm run references".`)
    process.exitCode = 1
  }
}
