import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** Runs the command line as a first run would, so that the launcher keeps what V8 compiled in dist/compiled. */
export function buildCompiledCode(root) {
  fs.rmSync(path.join(root, 'dist/compiled'), { recursive: true, force: true })
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'zapline-build-'))
  const exercise = path.join(import.meta.dirname, 'exercise/gen-templates.json')
  const inputs = ['light', 'switch'].map((name) => path.join(root, `examples/${name}/${name}.zap`))
  const { status, stderr } = spawnSync(
    process.execPath,
    [
      path.join(root, 'bin/zap-cli'),
      'generate',
      ...inputs,
      '--gen',
      exercise,
      '-o',
      path.join(scratch, '{index}'),
    ],
    { env: { ...process.env, ZAPLINE_COMPILE: '1', ZAPLINE_CACHE_DIR: scratch }, encoding: 'utf8' },
  )
  fs.rmSync(scratch, { recursive: true, force: true })
  if (status !== 0) console.warn(`No code was compiled ahead, so a first run will be slower:\n${stderr}`)
}
