import { edit, inspect, newDevice, refusedEdit } from '../support/dimmer'
import { attributeXml, clusterXml } from '../support/lamp'
import { diagnosticAt } from '../support/sandbox'

let box
beforeEach(async () => {
  box = await newDevice()
})

const VENDOR_XML = `<configurator>${clusterXml('Vendor', '0xFFF1FC01', attributeXml(0, 'Knob', 'int8u'))}</configurator>`

describe('a batch', () => {
  const addLight = { op: 'addEndpoint', deviceTypes: ['Light'] }
  const setTime = (value) => ({
    op: 'setAttribute',
    endpoint: 2,
    cluster: 6,
    attribute: 'OnTime',
    default: value,
  })

  test('applies in order, and reports how to undo it', async () => {
    const before = box.read('app.zap')
    box.write('ops.json', [addLight, setTime(5)])
    const result = JSON.parse((await box.succeed('edit app.zap --batch ops.json --json')).stdout)
    expect(result.saved).toBe(true)
    expect(result.changes.at(-1)).toEqual({ endpoint: 2, cluster: 'On/Off', text: 'OnTime default 0 → 5' })
    box.write('undo.json', result.undo)
    await edit(box, '--batch undo.json')
    expect(box.read('app.zap')).toBe(before)
    expect(await refusedEdit(box, '--batch undo.json')).toContain('stale-undo')
  })

  test('applies not at all if one operation is refused, and names its line', async () => {
    box.write('ops.json', `[\n${JSON.stringify(addLight)},\n${JSON.stringify(setTime(5000))}\n]`)
    expect(await refusedEdit(box, '--batch ops.json')).toMatch(/^ops.json:3:1: error invalid-default/)
  })

  test.each([
    [[{ op: 'explode' }], /\[0\].op: expected/],
    [[{ op: 'deleteEndpoint' }], /\[0\].endpoint: this value is missing/],
    [[{ op: 'deleteEndpoint', endpoint: 1, colour: 2 }], /\[0\].colour: this key is not known/],
    [[{ op: 'deleteEndpoint', endpoint: -1 }], /an integer from 0 to 65534/],
    [{ op: 'deleteEndpoint', endpoint: 1 }, /an array of operations/],
    [[{ op: 'restore', patches: [{ action: 'replace', path: ['endpoints'], value: 3 }] }], /endpoints/],
    [
      [{ op: 'restore', patches: [{ action: 'replace', path: ['endpoints'], value: 3 }] }, addLight],
      /endpoints/,
    ],
  ])('that is malformed is refused: %j', async (batch, expected) => {
    box.write('ops.json', batch)
    expect(await refusedEdit(box, '--batch ops.json')).toMatch(expected)
  })

  test('can use the custom XML that it adds', async () => {
    box.write('vendor.xml', VENDOR_XML)
    box.write('ops.json', [
      { op: 'addPackage', path: 'vendor.xml', type: 'zcl-xml-standalone' },
      { op: 'setCluster', endpoint: 1, cluster: 'Vendor', enabled: true },
    ])
    await edit(box, '--batch ops.json')
    expect(inspect(box).included(1, 'Vendor')).toEqual(['Knob'])
  })
})

test('a dry run shows the lines that would change, and writes nothing', async () => {
  const before = box.read('app.zap')
  const { stdout } = await box.succeed('edit app.zap set 1/OnOff/OnOff --default 1 --dry-run')
  expect(stdout.split('\n').filter((line) => /^[-+] /.test(line))).toEqual([
    '-              "defaultValue": "0",',
    '+              "defaultValue": "1",',
  ])
  expect(box.read('app.zap')).toBe(before)
})

test('an edit that changes nothing says so', async () => {
  expect((await box.succeed('edit app.zap enable 1/OnOff')).stdout).toBe('Nothing to change.\n')
})

test('options are set in the order of their keys, and removed', async () => {
  await edit(box, 'set-option manufacturerCodes 0x1002')
  await edit(box, 'set-option commandDiscovery 1')
  expect(inspect(box).zap.keyValuePairs.map(({ key }) => key)).toEqual([
    'commandDiscovery',
    'manufacturerCodes',
  ])
  expect(await edit(box, 'remove-option commandDiscovery')).toEqual(['option commandDiscovery 1 → unset'])
})

describe('packages', () => {
  const paths = () => inspect(box).zap.package.map(({ path }) => path)

  test('custom XML is added and removed by its path', async () => {
    box.write('my xml/vendor.xml', VENDOR_XML)
    await edit(box, ['add-package', 'my xml/vendor.xml'])
    expect(paths()).toEqual(['zcl/zcl.json', 'gen/gen.json', 'my xml/vendor.xml'])
    await edit(box, ['remove-package', box.path('my xml/vendor.xml')])
    expect(paths()).toEqual(['zcl/zcl.json', 'gen/gen.json'])
    expect(await refusedEdit(box, 'remove-package gen/gen.jsn')).toContain('did you mean "gen/gen.json"?')
  })

  test('a manifest takes the place of the one of its kind', async () => {
    box.write('zcl/other.json', box.read('zcl/zcl.json'))
    await edit(box, 'add-package zcl/other.json')
    await edit(box, 'add-package matter-idl')
    expect(paths()).toEqual(['zcl/other.json', 'matter-idl'])
  })

  test('one that does not load is not added', async () => {
    box.write('broken.xml', '<configurator>\n<cluster>\n</configurator>')
    expect(await refusedEdit(box, 'add-package broken.xml')).toMatch(/^broken.xml:3:/)
    expect(await refusedEdit(box, 'add-package absent.json')).toContain('absent.json')
  })

  test('one that is missing is reported, and its entry stays as it was', async () => {
    box.replace('app.zap', '"zcl/zcl.json"', '"..\\\\sdk\\\\zcl.json"')
    const { stderr } = await box.succeed('edit app.zap renumber-endpoint 1 2')
    expect(diagnosticAt(stderr, box.at('app.zap', 'sdk'))).toContain('warning missing-package')
    await box.succeed('edit app.zap enable 2/Source --zcl zcl/zcl.json')
    expect(paths()[0]).toBe('..\\sdk\\zcl.json')
    expect(await refusedEdit(box, 'enable 2/Binding')).toContain('needs-data-model')
  })
})

test.each([
  ['', 'either an action or --batch'],
  ['enable 1/OnOff --batch ops.json', 'either an action or --batch'],
  ['enabel 1/OnOff', 'did you mean "enable"?'],
  ['renumber-endpoint 1', 'the form is: edit FILE renumber-endpoint ENDPOINT NEW'],
  ['delete-endpoint one', 'an endpoint is a number, not "one"'],
  ['renumber-endpoint 1 70000', 'to is an integer from 0 to 65534, not 70000'],
  ['enable 1', 'an address is'],
  ['enable 1/OnOff --default 1', '--default does not apply to enable'],
  ['enable 1/OnOff --direction incoming', '--direction applies to commands'],
  ['set 1 --default 1', '--default does not apply to 1'],
  ['set 1/OnOff/OnOff', 'set needs a setting'],
  ['set 1/OnOff --default 1', 'set takes an endpoint or an attribute'],
  ['set 1/OnOff/OnOff --default 1 --null', 'cannot be combined'],
  ['set 1/OnOff/OnOff --storage disk', 'one of RAM, NVM, External'],
  ['add-endpoint', 'needs --device'],
])('"edit FILE %s" is wrong usage', async (words, expected) => {
  expect(await refusedEdit(box, words, 2)).toContain(expected)
})

test('the help lists the actions', async () => {
  expect((await box.succeed('edit --help')).stdout).toMatch(/^ {2}renumber-endpoint ENDPOINT NEW +Give/m)
})
