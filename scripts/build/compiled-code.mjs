import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** Runs the command line as a first run would, so that the launcher keeps what V8 compiled in dist/compiled. */
export function buildCompiledCode(root) {
  fs.rmSync(path.join(root, 'dist/compiled'), { recursive: true, force: true })
  const exercise = path.join(import.meta.dirname, 'exercise/gen-templates.json')
  const inputs = ['light', 'switch'].map((name) => path.join(root, `examples/${name}/${name}.zap`))
  // Without the command's name, the bundle of all commands does the same work.
  for (const command of [['generate'], []]) {
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-build-'))
    const words = [...command, '--gen', exercise, '-o', path.join(scratch, '{index}'), ...inputs]
    const { status, stderr } = spawnSync(process.execPath, [path.join(root, 'bin/zap-cli'), ...words], {
      env: { ...process.env, ZAPLINE_COMPILE: '1', ZAPLINE_CACHE_DIR: scratch },
      encoding: 'utf8',
    })
    fs.rmSync(scratch, { recursive: true, force: true })
    if (status !== 0) console.warn(`No code was compiled ahead, so a first run will be slower:\n${stderr}`)
  }
}
