// Run by the build: writes the built-in packs into the folder that it is given.
import fs from 'node:fs'
import path from 'node:path'
import { importMatter } from './matter/import'
import { packFiles } from './pack'
import { importZigbee } from './zigbee/import'

const [folder = '', matterVersion = '', zigbeeVersion = ''] = process.argv.slice(2)

for (const [name, pack] of [
  ['matter', importMatter(matterVersion)],
  ['zigbee', importZigbee(zigbeeVersion)],
] as const) {
  const target = path.join(folder, name)
  fs.rmSync(target, { recursive: true, force: true })
  for (const [file, text] of packFiles(pack)) {
    fs.mkdirSync(path.dirname(path.join(target, file)), { recursive: true })
    fs.writeFileSync(path.join(target, file), text)
  }
}
