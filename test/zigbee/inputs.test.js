import path from 'node:path'
import { corpusFiles, withCorpus, ZIGBEE_ZCL } from '../support/corpus'
import { inspect } from '../support/dimmer'
import { diagnosticAt, Sandbox } from '../support/sandbox'
import { serve } from '../support/server'
import { iscText, zigbeeProject } from '../support/zigbee'

const CONVERT = 'convert a.isc -o app.zap -z zcl/zcl.json -g gen/gen.json'
const HOURS = 'cl:0x0006, at:0x0003, di:server, mf:0x0000'

describe('an AppBuilder project', () => {
  test('gives a custom endpoint its own device ID', async () => {
    const custom = `beginEndpointType:Mine\ndevice:zcustom\ndeviceId:-1\nprofileId:-1\nendEndpointType
configuredEndpoint:ep:2,pi: 260,di:1911,dv:0,ept:Mine,nwk:Primary`
    const box = new Sandbox({ 'a.isc': iscText(custom) })
    await box.succeed('convert a.isc -z zigbee -o app.zap')
    expect(inspect(box).type(2).deviceIdentifiers).toEqual([1911])
  })

  test('becomes a .zap file with its endpoints, attributes and policy', async () => {
    const box = zigbeeProject()
    const list = (name) => `beginAttrList:${name}\n  ${HOURS}\nendAttrList:${name}\n`
    box.write(
      'a.isc',
      iscText(`${list('OPTIONAL')}${list('SAVED_TO_FLASH')}beginAttributeDefaults\n${HOURS} => 9\nendAttributeDefaults
beginAttributeDefaultReportingConfig\n${HOURS} => 5,60:2\nendAttributeDefaultReportingConfig`),
    )
    expect((await box.succeed(CONVERT)).stderr).toBe('')
    const { zap, attribute, endpoint } = inspect(box)
    expect(attribute(1, 'Relay', 'hours')).toMatchObject({
      included: 1,
      storageOption: 'NVM',
      defaultValue: '9',
      reportable: 1,
      minInterval: 5,
      maxInterval: 60,
      reportableChange: 2,
    })
    expect(endpoint(1).profileId).toBe(260)
    expect(zap.keyValuePairs).toContainEqual({ key: 'defaultResponsePolicy', value: 'never' })
  })

  test.each([
    [
      'intMap:ManufacturingCode = 4660',
      'the value 0x1234 of the option manufacturerCodes\n  hint: after converting',
    ],
    [
      'beginAttrList:OPTIONAL\ncl:0x0006, at:0x0077, di:server\nendAttrList:OPTIONAL',
      'the attribute 0x0077 of cluster 0x0006',
    ],
    ['callbacks:mainInit', "AppBuilder's own settings: callbacks"],
  ])('what is not carried over is reported: %s', async (lines, message) => {
    const box = zigbeeProject()
    box.write('a.isc', iscText(lines))
    expect(diagnosticAt((await box.succeed(CONVERT)).stderr, 'a.isc:')).toContain(message)
  })

  test('a command that the SDK implements and the import misses is reported', async () => {
    const defaults = [0, 0x40].map((commandCode) => ({ clusterCode: 6, commandCode, value: 1 }))
    const box = zigbeeProject('', { zcl: { command: { implementedCommands: { defaults } } } })
    box.write('a.isc', iscText())
    expect((await box.succeed(CONVERT)).stderr).toContain('Fade of Relay, which the SDK implements')
    expect(
      inspect(box)
        .cluster(1, 'Relay')
        .commands.map(({ name }) => name),
    ).toEqual(['Off', 'On'])
  })

  test('several endpoints each get a device version, since a list with gaps is no C', async () => {
    const box = zigbeeProject(
      'int versions[] = { {{#generated_endpoint_type_details}}{{deviceVersion}},{{/generated_endpoint_type_details}} };',
    )
    box.write('a.isc', iscText('configuredEndpoint:ep:2,pi: -1,di:-1,dv:0,ept:Main,nwk:Primary'))
    await box.succeed('generate a.isc -z zcl/zcl.json -g gen/gen.json -o out')
    expect(box.exec('gcc', '-x c -fsyntax-only out/out.txt').status).toBe(0)
  })

  test('a malformed line is an error there, and the file itself is never written', async () => {
    const box = zigbeeProject()
    box.write('a.isc', iscText('configuredEndpoint:ep:two,ept:Main'))
    expect((await box.run(CONVERT)).stderr).toContain(`${box.at('a.isc', 'ep:two')}1: error invalid-isc`)
    expect((await box.run('edit a.isc delete-endpoint 1')).stderr).toContain('imported-file')
  })

  test('opens in the editor as a new device, with its losses until it is saved', async () => {
    const box = zigbeeProject()
    box.write('a.isc', iscText('intMap:ManufacturingCode = 4660'))
    const { api } = await serve(box)
    const opened = await api.open({ file: 'a.isc', zcl: ['zcl/zcl.json'] })
    expect(opened).toMatchObject({
      name: 'a.zap',
      file: null,
      isDirty: true,
      problems: [{ code: 'not-imported' }],
    })
    expect(await api.save({ session: opened.id, file: 'a.zap' })).toMatchObject({
      isDirty: false,
      problems: [],
    })
  })
})

const LISTING =
  '{{#zcl_clusters}}{{name}}:{{#zcl_attributes_server}}{{name}} {{type}},{{/zcl_attributes_server}}{{#zcl_commands}}{{name}}({{#zcl_command_arguments}}{{type}}{{/zcl_command_arguments}}){{/zcl_commands}}{{/zcl_clusters}}{{#zcl_enums}} {{name}}={{#zcl_enum_items}}{{value}}{{/zcl_enum_items}}{{/zcl_enums}}'

test('a .properties manifest gives the model that the JSON one does', async () => {
  const box = zigbeeProject(LISTING)
  box.write('zcl/zcl.properties', '# comment\nxmlRoot = .\nxmlFile=types.xml, \\\n   relay.xml\n')
  await box.succeed('generate -z zcl/zcl.json -g gen/gen.json -o a')
  await box.succeed('generate -z zcl/zcl.properties -g gen/gen.json -o b')
  expect(box.read('b/out.txt')).toBe(box.read('a/out.txt'))
  expect(box.read('b/out.txt')).toContain('Relay:on/off boolean')
})

test("the Zigbee Alliance's dialect", async () => {
  const box = zigbeeProject(LISTING)
  box.write(
    'library.xml',
    '<zcl:library><type:type id="20" short="uint8" name="Unsigned 8-bit integer"/><type:type id="30" short="enum8" name="8-bit enumeration"/><xi:include href="Fan.xml"/></zcl:library>',
  )
  box.write(
    'Fan.xml',
    `<zcl:cluster id="0202" revision="2" name="Fan"><server><attributes><attribute id="0000" name="Speed" type="uint8"/></attributes>
<commands><command id="00" name="Spin"><fields><field name="Way" type="enum8"><restriction><type:enumeration value="0a" name="Left"/></restriction></field></fields></command></commands></server></zcl:cluster>`,
  )
  await box.succeed('generate -z library.xml -g gen/gen.json -o out')
  expect(box.read('out/out.txt')).toBe('Fan:Speed uint8,Spin(SpinWay) SpinWay=10')
})

withCorpus("the corpus's AppBuilder projects", () => {
  const zcl = ['-z', ZIGBEE_ZCL]
  const box = new Sandbox()
  test.each(corpusFiles('.isc').map((file) => [path.basename(file), file]))(
    '%s generates the same when saved and reopened',
    async (_, file) => {
      await box.succeed(['convert', file, '-o', 'new.zap', ...zcl])
      await box.succeed(['generate', file, '-g', 'c-firmware', '-o', 'out', ...zcl])
      await box.succeed('generate new.zap -g c-firmware -o out --check')
    },
  )
})
