import fc from 'fast-check'
import { parseZapFile } from '#electron/formats/zap/read'
import { Report } from '#shared/diagnostics/report'
import { newDevice } from '../support/dimmer'
import { apply, documentOpener } from '../support/documents'

const pick = (...values) => fc.constantFrom(...values)
const endpoint = pick(1, 1, 1, 2, 2, 0, 3, 4)
const deviceType = pick('Plug', 'Light', 'Switch', 'Power', 'Strip', 'Root Node')
const cluster = pick('OnOff', 'OnOff', 'OnOff', 'Source', 'Binding')
const enabled = fc.boolean()
const side = pick('server', 'server', 'server', 'client')
const of = (op, required, optional = {}) =>
  fc.record({ op: pick(op), ...required, ...optional }, { requiredKeys: ['op', ...Object.keys(required)] })

const operation = fc.oneof(
  of('addEndpoint', { deviceTypes: fc.array(deviceType, { maxLength: 2 }) }, { endpoint, parent: endpoint }),
  of('duplicateEndpoint', { endpoint }, { to: endpoint }),
  of('renumberEndpoint', { endpoint, to: endpoint }),
  of('deleteEndpoint', { endpoint }),
  of('setEndpoint', { endpoint }, { parent: fc.option(endpoint), profile: fc.nat(999), network: fc.nat(3) }),
  ...['addDeviceType', 'setDeviceType'].map((op) =>
    of(op, { endpoint, deviceType }, { version: fc.nat(5), primary: enabled }),
  ),
  of('removeDeviceType', { endpoint, deviceType }),
  of('setCluster', { endpoint, cluster, side, enabled }),
  of('setFeature', { endpoint, cluster, feature: fc.nat(1), enabled }),
  of(
    'setAttribute',
    { endpoint, cluster, attribute: fc.nat(8) },
    { included: enabled, storage: pick('RAM', 'NVM', 'External'), bounded: enabled },
  ),
  of('setAttribute', {
    endpoint,
    cluster: pick(6),
    attribute: pick('Label'),
    default: fc.string({ unit: 'binary', maxLength: 2 }),
  }),
  of(
    'setCommand',
    { endpoint, cluster, side, command: fc.nat(1), enabled },
    { direction: pick('incoming', 'outgoing') },
  ),
  of('setEvent', { endpoint, cluster, event: pick(0), enabled }),
  of('setOption', { key: pick('a', 'b', '__proto__'), value: fc.option(fc.string({ unit: 'binary' })) }),
  of('addPackage', { path: pick('one.xml', 'two.xml'), type: pick('zcl-xml-standalone') }),
  of('removePackage', { path: pick('one.xml', 'gen/gen.json') }),
)

const STARTS = {
  'a new file': (text) => text,
  'a file with shared endpoint types, tabs and CRLF': (text) =>
    JSON.stringify(
      JSON.parse(text.replace('"endpointTypeIndex": 3', '"endpointTypeIndex": 2')),
      null,
      '\t',
    ).replaceAll('\n', '\r\n'),
  'a file with loose spellings and unknown keys': (text) =>
    text.replaceAll('"enabled": 1', '"enabled": true, "why": {}').replaceAll('"mfgCode": null,', ''),
  'a format 0 file': (text) => text.replace('"fileFormat": 2,', ''),
}

test.each(Object.entries(STARTS))(
  'any operations on %s reload as they were applied, and undo to its bytes',
  async (name, vary) => {
    const box = await newDevice('Strip')
    box.write('app.zap', vary(box.read('app.zap')))
    const open = documentOpener()
    // An older format is converted even when nothing else changes.
    const untouched = name.includes('format 0')
      ? open(box.path('app.zap')).source().text
      : box.read('app.zap')
    const effective = new Set()

    const property = fc.property(fc.array(operation, { minLength: 8, maxLength: 25 }), (operations) => {
      const document = open(box.path('app.zap'))
      const history = operations.flatMap((it) => {
        const before = document.configuration
        const applied = document.apply([it], new Report())
        if (!applied) expect(document.configuration).toBe(before)
        if (applied?.undo.patches.length) effective.add(it.op)
        // An undo has to work after it has been stored.
        return applied ? [JSON.parse(JSON.stringify(applied.undo))] : []
      })

      const saved = document.source()
      const { configuration } = parseZapFile(saved, new Report())
      const { fileFormat, ...expected } = document.configuration
      if (fileFormat === 2) expect(configuration).toEqual(document.configuration)
      else expect(configuration).toMatchObject(JSON.parse(JSON.stringify(expected, withoutOrder)))

      for (const undo of history.reverse()) apply(document, undo)
      expect(document.source().text).toBe(untouched)
    })
    fc.assert(property, { seed: 2030, numRuns: 100 })
    expect(effective.size).toBe(16)
  },
)

const withoutOrder = (key, value) => (key === 'deviceTypeOrder' ? undefined : value)
