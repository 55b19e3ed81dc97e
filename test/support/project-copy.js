import fs from 'node:fs'
import path from 'node:path'
import { ROOT, Sandbox } from './sandbox'

/** The scripts for checkouts and conformance, without their data, and with these pins and a tools folder of their own. */
export function projectCopy(pins) {
  const box = new Sandbox({ 'scripts/checkouts/pins.json': pins })
  for (const folder of ['scripts/checkouts', 'scripts/hosts', 'test/conformance']) {
    for (const name of fs.readdirSync(path.join(ROOT, folder)).filter((it) => /\.m?js$/.test(it)))
      box.write(`${folder}/${name}`, fs.readFileSync(path.join(ROOT, folder, name)))
  }
  fs.symlinkSync(path.join(ROOT, 'node_modules'), box.path('node_modules'), 'junction')
  // With only this protocol, git cannot reach a network whatever address it is given.
  const own = { ZAPLINE_TOOLS: box.path('tools'), ZAPLINE_MIRRORS: '', GIT_ALLOW_PROTOCOL: 'file' }
  box.node = (args, env) => box.exec(process.execPath, args, { ...own, INIT_CWD: box.folder, ...env })
  return box
}
