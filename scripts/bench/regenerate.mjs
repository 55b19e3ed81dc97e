// Runs the Matter SDK's own script over its examples, in a copy, since it writes beside them.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { freshFolder, measure } from './measure.mjs'

const NEEDED = [
  'examples/**/*.zap',
  'scripts/tools/zap_regen_all.py',
  'scripts/tools/zap/*.py',
  'scripts/setup/zap.version',
  'src/app/zap-templates/**',
  'src/app/common/templates/**',
  'src/controller/data_model/*.matter',
]

// Stands in for zap-cli, and notes how long each call takes.
const TIMED = '#!/bin/sh\nexec time -q -a -o "$ZAPLINE_TIMES" -f %e "$ZAPLINE_PROGRAM" "$@"\n'

/** From an empty cache, one file at a time. The script runs no formatter on IDL. */
export function regenerateExamples(sdk, program) {
  if (spawnSync('time', ['-f', '%e', 'true']).status !== 0) throw new Error('This case needs GNU time.')
  const [copy, launcher] = [freshFolder(), freshFolder()]
  for (const file of globSync(NEEDED, { cwd: sdk, followSymbolicLinks: false, ignore: '**/third_party/**' }))
    fs.cpSync(path.join(sdk, file), path.join(copy, file))
  fs.writeFileSync(path.join(launcher, 'zap-cli'), TIMED, { mode: 0o755 })
  const times = path.join(launcher, 'times')
  const env = {
    PW_ROOT: copy,
    ZAP_INSTALL_PATH: launcher,
    ZAP_DEVELOPMENT_PATH: undefined,
    ZAPLINE_CACHE_DIR: freshFolder(),
    ZAPLINE_PROGRAM: program,
    ZAPLINE_TIMES: times,
  }
  const script = ['scripts/tools/zap_regen_all.py', '--type', 'global', '--no-parallel']
  const { seconds } = measure('python3', script, { cwd: copy, env })
  const calls = fs.readFileSync(times, 'utf8').trim().split('\n').map(Number)
  const files = globSync(['examples/**/*.matter', 'src/controller/**/*.matter'], { cwd: copy }).length
  return { files, seconds, inZapline: calls.reduce((sum, it) => sum + it, 0) }
}
