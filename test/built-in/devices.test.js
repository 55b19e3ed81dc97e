import fs from 'node:fs'
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { builtInPath } from '#electron/installation'
import { ZapDocument } from '#electron/workspace/documents/document'
import { fillNewDevice } from '#electron/workspace/documents/new-device'
import { generateExamples, SDK_ZCL, sdkExamples, withCorpus } from '../support/corpus'
import { apply, findingsOf, newWorkspace } from '../support/documents'
import { complaints, runProgram, sampled } from '../support/firmware'
import { ROOT, Sandbox } from '../support/sandbox'
import { parsedBySdk, withSdkParser } from '../support/sdk-parser'

const LONG = 900_000
const workspace = newWorkspace()
const modelOf = (pack) => workspace.model([workspace.pack(builtInPath('dataModel', pack), new Report())])

function newDevice(box, pack, deviceType) {
  const document = ZapDocument.create(workspace, box.path(`${deviceType.replace(/\W/g, '')}.zap`))
  fillNewDevice(
    document,
    { dataModel: [builtInPath('dataModel', pack)], templates: [] },
    [deviceType],
    new Report(),
  )
  return document
}

function savedDevices(box, pack) {
  return modelOf(pack).deviceTypes.map(({ name }) => {
    const document = newDevice(box, pack, name)
    expect(document.save(new Report())).toBe(true)
    return document.file
  })
}

/** One endpoint with both sides of every cluster, and every element of those. */
function deviceWithEverything(box, pack, deviceType) {
  const document = newDevice(box, pack, deviceType)
  const operations = modelOf(pack).clusters.flatMap(({ code: cluster, attributes, commands, events }) => {
    const at = { endpoint: 1, cluster }
    return [
      ...['server', 'client'].map((side) => ({ op: 'setCluster', ...at, side, enabled: true })),
      ...attributes.map(({ code, side }) => ({
        op: 'setAttribute',
        ...at,
        side,
        attribute: code,
        included: true,
      })),
      ...commands.map(({ code, source }) => {
        const direction = source === 'client' ? 'incoming' : 'outgoing'
        return { op: 'setCommand', ...at, command: code, direction, enabled: true }
      }),
      ...events.map(({ code }) => ({ op: 'setEvent', ...at, event: code, enabled: true })),
    ]
  })
  apply(document, ...operations)
  document.save(new Report())
  return document.file
}

describe.each([
  ['matter', 91, 'Aggregator'],
  ['zigbee', 51, 'Range Extender'],
])('built-in %s', (pack, deviceTypeCount, plainest) => {
  test('every device type starts without errors', () => {
    const { deviceTypes } = modelOf(pack)
    expect(deviceTypes).toHaveLength(deviceTypeCount)
    const box = new Sandbox()
    const errors = deviceTypes.flatMap(({ name }) =>
      findingsOf(newDevice(box, pack, name)).flatMap((it) =>
        it.severity === 'error' ? `${name}: ${it.message}` : [],
      ),
    )
    expect(errors).toEqual([])
  })

  test(
    "the device types' firmware compiles as C and as C++",
    async () => {
      const box = new Sandbox()
      const files = sampled(savedDevices(box, pack), 12)
      expect(await box.run(['generate', ...files, '-o', './{index}'])).toMatchObject({
        status: 0,
        stderr: '',
      })
      expect(files.flatMap((_, index) => complaints(box, String(index)))).toEqual([])
    },
    LONG,
  )

  test('so does the firmware of a device with every cluster and element', async () => {
    const box = new Sandbox()
    await box.succeed(['generate', deviceWithEverything(box, pack, plainest), '-o', 'out'])
    expect(complaints(box, 'out')).toEqual([])
  })
})

withSdkParser("the Matter SDK's parser", () => {
  test(
    'accepts the IDL of every built-in device type and cluster',
    async () => {
      const box = new Sandbox()
      const files = [...savedDevices(box, 'matter'), deviceWithEverything(box, 'matter', 'Aggregator')]
      const { stderr } = await box.succeed(['generate', ...files, '--gen', 'matter-idl', '-o', './{index}'])
      expect(stderr).toBe('')
      const parsed = parsedBySdk(files.map((_, index) => box.read(`${index}/Clusters.matter`)))
      expect(parsed.map(({ error, endpoints }) => error ?? endpoints.length)).toEqual(
        files.map((file) => JSON.parse(box.read(file)).endpoints.length),
      )
    },
    LONG,
  )
})

withCorpus("with the SDK's XML", () => {
  test(
    "the examples' firmware compiles as C and as C++",
    async () => {
      const box = new Sandbox()
      const files = sampled(sdkExamples('.zap'), 17)
      const folders = await generateExamples(box, files, 'c-firmware')
      expect(folders.flatMap((folder) => complaints(box, folder))).toEqual([])
    },
    LONG,
  )

  test('a built-in device moves to the SDK with its device types', async () => {
    const box = new Sandbox()
    await box.succeed(['init', 'app.zap', '--device', 'Temperature Sensor'])
    const { stdout, stderr } = await box.succeed(['convert', 'app.zap', '-o', 'sdk.zap', '--zcl', SDK_ZCL])
    expect(stdout).toContain('endpoint 0: device type MA-rootnode is now called MA-rootdevice')
    // The SDK's XML may be there without its scripts.
    const hasScripts = fs.existsSync(path.join(SDK_ZCL, '../upgrade-rules'))
    expect(stderr).toMatch(hasScripts ? /^$/ : /^.*upgrade-rules-matter.json: warning unreadable-file.*\n$/)
  })
})

describe('the example projects', () => {
  test.each([
    ['light', ['The light is on.', 'Its level is 127.']],
    ['sensor', ['At -0.50 degrees the risk is 2.', 'A warning level of 50 degrees is refused.']],
    ['switch', ['Example switch can send 3 On/Off commands.']],
  ])('%s validates, generates, links and runs', async (name, lastLines) => {
    const box = new Sandbox()
    fs.cpSync(path.join(ROOT, 'examples', name), box.folder, { recursive: true })
    const { stdout, stderr } = await box.succeed(`validate ${name}.zap --format text`)
    expect(stdout).toContain('0 errors and 0 warnings')
    expect(stderr).not.toContain('pack-version')
    await box.succeed(`generate ${name}.zap -o out`)
    expect(runProgram(box, box.path('main.c')).slice(-lastLines.length)).toEqual(lastLines)
  })
})
