// Writes zcl/ from the data in build-time dependencies.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'

const SOURCES = ['@matter/model', 'zigbee-herdsman', '@matter/model-1.6']

export async function buildPacks(root) {
  const at = (...parts) => path.join(root, ...parts)
  const importer = at('node_modules/.cache/zapline/importer.cjs')
  await build({
    entryPoints: [at('src-electron/importer/main.ts')],
    outfile: importer,
    bundle: true,
    platform: 'node',
    packages: 'external',
    logLevel: 'warning',
  })
  const versions = SOURCES.map(
    (name) => JSON.parse(fs.readFileSync(at('node_modules', name, 'package.json'))).version,
  )

  // Importing takes seconds, and its inputs rarely change.
  const stamp = createHash('sha256').update(fs.readFileSync(importer)).update(versions.join()).digest('hex')
  const stampFile = at('zcl/.stamp')
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === stamp) return
  execFileSync(process.execPath, [importer, at('zcl'), ...versions], { stdio: 'inherit' })
  fs.writeFileSync(stampFile, stamp)
}
