import path from 'node:path'
import { globSync } from 'tinyglobby'
import { freshFolder } from './measure.mjs'

export const ZCL = 'src/app/zap-templates/zcl/zcl.json'
const TEMPLATES = {
  IDL: 'src/app/zap-templates/matter-idl-server.json',
  firmware: 'src/app/zap-templates/app-templates.json',
}
export const LIGHT = 'examples/lighting-app/lighting-common/lighting-app.zap'
export const ALL_CLUSTERS = 'examples/all-clusters-app/all-clusters-common/all-clusters-app.zap'

/** The arguments that the SDK's own script passes. Each run writes to a new folder. */
export function generate(templates, inputs, zcl = ZCL) {
  const output = path.join(freshFolder(), inputs.length > 1 ? '{index}' : 'a/b/out')
  return [
    'generate',
    '-z',
    zcl,
    '-g',
    TEMPLATES[templates] ?? templates,
    '-o',
    output,
    '--tempState',
    ...inputs,
  ]
}

export function generationCases(sdk) {
  // A whole checkout also has submodules, and symbolic links that loop.
  const options = { cwd: sdk, followSymbolicLinks: false, ignore: '**/third_party/**' }
  const examples = globSync('examples/**/*.zap', options).sort()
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
    single('lighting-app', LIGHT, 'IDL', 15, true),
    single('lighting-app', LIGHT, 'firmware', 12, true),
    {
      ...single('lighting-app', LIGHT, 'firmware', undefined, true),
      name: 'lighting-app to firmware, second run',
      runsBefore: 1,
    },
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

export const SDK_WIDE = {
  'controller IDL': 'src/app/zap-templates/matter-idl-client.json',
  'app-common': 'src/app/common/templates/templates.json',
  'chip-tool': 'examples/chip-tool/templates/templates.json',
  Python: 'src/controller/python/templates/templates.json',
  Java: 'src/controller/java/templates/templates.json',
  'TV casting':
    'examples/tv-casting-app/darwin/MatterTvCastingBridge/MatterTvCastingBridge/templates/templates.json',
  'Darwin tool': 'examples/darwin-framework-tool/templates/templates.json',
  Darwin: 'src/darwin/Framework/CHIP/templates/templates.json',
}

const bothRun = (args) => ({ ours: args, theirs: () => [args()] })

export function sdkWideCases() {
  return Object.entries(SDK_WIDE).map(([name, templates]) => ({
    name: `SDK-wide: ${name}`,
    target: 10,
    isLong: true,
    isPartOfSum: true,
    ...bothRun(() => generate(templates, [])),
  }))
}

/** Silicon Labs' production templates are in ZAP's repository. */
export function zigbeeCases(cwd) {
  const packages = ['-z', 'zcl-builtin/silabs/zcl.json', '-g', 'test/gen-template/zigbee2/gen-templates.json']
  return (cwd ? ['three-endpoint-device', 'full-th'] : []).map((name) => ({
    name: `Zigbee: ${name}`,
    target: 15,
    cwd,
    ...bothRun(() => [
      'generate',
      ...packages,
      '-o',
      freshFolder(),
      '--tempState',
      `test/resource/${name}.zap`,
    ]),
  }))
}

export function simplicityCases(cwd) {
  const args = () =>
    generate(
      'protocol/zigbee/app/framework/gen-template/gen-templates.json',
      ['protocol/zigbee/app/framework/scenarios/z3/Z3Light/config/zcl/zcl_config.zap'],
      'app/zcl/zcl-zap.json',
    )
  return (cwd ? [false, true] : []).map((isCold) => ({
    name: `Simplicity SDK's Z3Light, ${isCold ? 'empty' : 'warm'} cache`,
    target: isCold ? 10 : 25,
    isCold,
    cwd,
    ...bothRun(args),
  }))
}
