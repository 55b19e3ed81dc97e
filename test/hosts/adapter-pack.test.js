import fs from 'node:fs'
import path from 'node:path'
import apack from '../../apack.json'
import { FEATURE_LEVEL } from '#shared/configuration/configuration'
import { launchOf } from '#electron/desktop/launch'
import { newDevice } from '../support/dimmer'
import { ROOT, until } from '../support/sandbox'
import { iscText } from '../support/zigbee'

const VALUES = {
  'zcl.matterZclJsonFile': 'zcl/zcl.json',
  'zcl.matterTemplateJsonFile': 'gen/gen.json',
  sdkRoot: 'sdk',
  sdkJsonFile: 'sdk.json',
  contentFolder: '.',
  tempContentFolder: '.',
  generationOutput: 'out',
  results: 'results.yaml',
  inFile: 'light.isc',
  outFile: 'light.zap',
}

/** As Studio does: of `[ a | b ]`, the first whose variables are all set. */
function argumentsOf(name) {
  const fill = (text) => text.replace(/\$\{(.+?)\}/g, (_, key) => VALUES[key])
  const line = apack.function[name].cmd.replace(/\[ (.+?) \]/g, (_, choices) =>
    choices.split(' | ').find((it) => !fill(it).includes('undefined')),
  )
  return fill(line).split(' ').slice(1)
}

const WINDOWS = ['launchZAP', 'ui:uc_cli', 'zapFull', 'zapIscOpen']
const SERVERS = ['zapServer', 'zapServerNoSdk']
const OUTCOMES = {
  uc_generate: (box) => expect(box.list('out')).not.toEqual([]),
  zapRegenSdk: (box) => expect(box.list('out')).not.toEqual([]),
  zapIscConvert: (box) => expect(box.read('light.zap')).toContain('"endpointId": 1'),
  uc_upgrade: (box) => expect(box.exists('results.yaml')).toBe(true),
  'version:uc_cli': (_, stdout) => expect(stdout).toContain(`Feature level: ${apack.featureLevel}`),
}
const others = Object.keys(apack.function).filter(
  (name) => ![...WINDOWS, ...SERVERS, 'zapStatus', 'zapStop'].includes(name),
)

test('it has our feature level', () => expect(apack.featureLevel).toBe(FEATURE_LEVEL))

test.each(WINDOWS)('%s opens a window', (name) => {
  expect(launchOf(argumentsOf(name), '/project', {})).toMatchObject({ isNew: false })
})

test.each(others)('%s succeeds', async (name) => {
  const box = await newDevice()
  box.write('sdk.json', {
    meta: { sdkRoot: '.' },
    templates: { t: 'gen/gen.json' },
    zapFiles: { all: '*.zap' },
    generation: [{ zapFile: 'all', template: 't', output: 'out' }],
  })
  if (name === 'zapIscConvert') {
    fs.cpSync(path.join(ROOT, 'zcl/zigbee'), box.path('sdk/app/zcl'), { recursive: true })
    box.write('sdk/app/zcl/zcl-zap.json', box.read('sdk/app/zcl/zcl.json'))
    box.write('light.isc', iscText())
  }
  const { status, stdout } = await box.run(argumentsOf(name))
  expect(status).toBe(0)
  OUTCOMES[name]?.(box, stdout)
})

test.each(SERVERS)('%s starts a server that zapStatus shows and zapStop ends', async (name) => {
  const box = await newDevice()
  const server = box.start([...argumentsOf(name), '--httpPort', '0'])
  await until(() => server.stdout.includes('http://'))
  expect((await box.succeed(argumentsOf('zapStatus'))).stdout).toContain('127.0.0.1')
  await box.succeed(argumentsOf('zapStop'))
  expect((await server.done).status).toBe(0)
})
