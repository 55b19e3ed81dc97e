import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { freshFolder } from './measure.mjs'

export const ZCL = 'src/app/zap-templates/zcl/zcl.json'
const TEMPLATES = {
  IDL: 'src/app/zap-templates/matter-idl-server.json',
  firmware: 'src/app/zap-templates/app-templates.json',
}
export const LIGHT = 'examples/lighting-app/lighting-common/lighting-app.zap'
export const ALL_CLUSTERS = 'examples/all-clusters-app/all-clusters-common/all-clusters-app.zap'

/** The arguments that the SDK's own script passes. Each run writes to a new folder. */
export function generate(templates, inputs) {
  const output = path.join(freshFolder(), inputs.length > 1 ? '{index}' : 'a/b/out')
  return [
    'generate',
    '-z',
    ZCL,
    '-g',
    TEMPLATES[templates] ?? templates,
    '-o',
    output,
    '--tempState',
    ...inputs,
  ]
}

export function generationCases(sdk) {
  // The checkout has symbolic links that loop, so git lists the files.
  const examples = execFileSync('git', ['ls-files', 'examples/*.zap'], { cwd: sdk, encoding: 'utf8' })
    .trim()
    .split('\n')
  const single = (name, file, templates, target, isCold = false) => ({
    name: `${name} to ${templates}, ${isCold ? 'empty' : 'warm'} cache`,
    target,
    isCold,
    ours: () => generate(templates, [file]),
    theirs: () => [generate(templates, [file])],
  })
  return [
    single('lighting-app', LIGHT, 'IDL', 20),
    single('lighting-app', LIGHT, 'firmware', 15),
    single('lighting-app', LIGHT, 'IDL', 5, true),
    single('lighting-app', LIGHT, 'firmware', 4, true),
    single('all-clusters-app', ALL_CLUSTERS, 'IDL', 30),
    single('all-clusters-app', ALL_CLUSTERS, 'firmware', 30),
    {
      name: `all ${examples.length} examples to IDL`,
      target: 150,
      isLong: true,
      ours: () => generate('IDL', examples),
      // One process for each file, as the SDK's scripts run it.
      theirs: () => examples.map((file) => generate('IDL', [file])),
    },
  ]
}
