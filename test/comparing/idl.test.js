import { inspect, newDevice } from '../support/dimmer'
import { diagnosticAt, Sandbox } from '../support/sandbox'

const IDL = `// A device of our own.
enum Way : enum8 { kUp = 0; provisional kUSB = 0x01 [spec_name = "USB"]; }
/** Says "hello" */
provisional cluster Fan = 0xFFF1FC01 {
  revision 2;
  shared bitmap Flags : bitmap64 { kTop = 0x8000000000000001; }
  fabric_scoped struct Step { optional nullable char_string<8> names[] = 0; fabric_idx fabricIndex = 254; }
  fabric_sensitive critical event access(read: manage) Stalled = 1 { Way way = 0; }
  timedwrite attribute access(read: view, write: administer) optional Step event[] = 0;
  readonly attribute int16s speed = 1;
  attribute char_string label = 2;
  request struct SpinRequest { Flags flags = 0; }
  response struct SpinResponse = 1 { int8u status = 0; }
  fabric timed command access(invoke: manage) Spin(SpinRequest): SpinResponse = 0;
}
endpoint 1 {
  device type fan = 43, version 3;
  binding cluster Fan;
  server cluster Fan {
    emits event Stalled;
    callback attribute event;
    ram attribute speed default = -5;
    persist attribute label default = "a \\"b\\"";
    handle command Spin;
  }
}
`

const changed = (before, after) => new Sandbox({ 'a.matter': IDL, 'b.matter': IDL.replace(before, after) })

test('the whole language parses, and needs no SDK', async () => {
  const box = new Sandbox({ 'a.matter': IDL })
  expect(await box.run('validate a.matter')).toMatchObject({ status: 0, stderr: '' })
  const { results } = JSON.parse((await box.succeed('query attributes 0xFFF1FC01 a.matter --json')).stdout)
  expect(results.map((it) => [it.name, it.storage, it.default])).toEqual([
    ['event', 'External', ''],
    ['speed', 'RAM', '-5'],
    ['label', 'NVM', 'a "b"'],
  ])
  expect((await box.succeed('analyze a.matter')).stdout).toBe(
    'Endpoint 1\n  Device types: fan\n  Servers: Fan\n  Clients: Fan\n',
  )
})

test.each([
  ['speed = 1;', 'speed 1;', 'invalid-idl: invalid IDL: expected "=", but found "1"'],
  ['readonly attribute int16s', 'critical attribute int16s', '"critical" does not go with "attribute"'],
  ['read: manage', 'read: all', 'expected view, operate, manage or administer, but found "all"'],
  ['= -5;', '= "five;', 'this text is never closed'],
  ['version 3;', 'version 3; /* open', 'this comment is never closed'],
  ['speed = 1;', 'speed = 0x100000000;', 'at most 32 bits'],
  [
    '{ Way way',
    '{ Wey way',
    'unknown-type: way has the type Wey, which is not declared\n  hint: did you mean "Way"?',
  ],
  ['Spin(SpinRequest)', 'Spin(Lost)', 'Spin has the type Lost'],
  ['label = 2', 'label = 1', 'attribute label is defined twice: line 10 has attribute speed'],
  [
    'endpoint 1 {',
    'cluster Fan = 7 {} endpoint 1 {',
    'duplicate-definition: cluster Fan is defined twice: line 4',
  ],
  [
    'attribute speed default',
    'attribute sped default',
    'Fan has no attribute "sped"\n  hint: did you mean "speed"?',
  ],
  ['binding cluster Fan', 'binding cluster Heater', 'the file has no cluster "Heater"'],
])('%s as %s is an error at its line', async (before, after, message) => {
  const box = changed(before, after)
  const { status, stderr } = await box.run('validate b.matter')
  expect(status).toBe(1)
  expect(diagnosticAt(stderr, box.at('b.matter', after))).toContain(message)
})

test.each([
  ['kUp = 0;', 'kUp = 0; kDown = 2;', 'enum Way, kDown added'],
  ['kUp = 0;', '', 'enum Way, kUp removed [breaking]'],
  [
    'int16s speed',
    'int32s speed',
    'cluster Fan, attribute speed readonly int16s = 1 → readonly int32s = 1 [breaking]',
  ],
  ['revision 2', 'revision 3', 'cluster Fan, revision 2 → 3'],
  ['= -5', '= 0xFFFB', ''],
  ['    handle command Spin;\n', '', 'endpoint 1, Fan: command Spin removed [breaking]'],
])('diff of IDL: %s to %s', async (before, after, text) => {
  expect((await changed(before, after).succeed('diff a.matter b.matter')).stdout.trim()).toBe(text)
})

describe('with a data model', () => {
  async function generated() {
    const box = await newDevice('Light')
    await box.succeed('edit app.zap enable 1/OnOff/command:Ask')
    await box.succeed('generate app.zap -g matter-idl -o .')
    return box
  }

  test('conformance is checked at the lines of the IDL', async () => {
    const box = await generated()
    box.replace('Clusters.matter', /.*attribute onTime default.*\n/, '')
    await box.succeed('validate Clusters.matter')
    const { stderr } = await box.run('validate Clusters.matter -z zcl/zcl.json')
    expect(diagnosticAt(stderr, box.at('Clusters.matter', 'server cluster OnOff'))).toMatch(
      /missing-element: .*OnTime is disabled[^\n]*\n?$/,
    )
  })

  test('convert brings back the device, with responses, and says what IDL cannot carry', async () => {
    const box = await generated()
    expect((await box.succeed('convert Clusters.matter -o new.zap -z zcl/zcl.json')).stderr).toMatch(
      /lossy-idl: .*parents, reporting/,
    )
    expect(inspect(box, 'new.zap').cluster(1, 'On/Off')).toEqual(inspect(box).cluster(1, 'On/Off'))
    await box.succeed('generate new.zap -o . --check')
  })

  test('convert keeps a cluster that the data model lacks', async () => {
    const box = new Sandbox({ 'a.matter': IDL })
    expect((await box.succeed('convert a.matter -o app.zap')).stderr).toMatch(
      /a.matter:19:3: warning unknown-cluster/,
    )
    await box.succeed('diff a.matter app.zap --zcl nowhere.json --check')
  })
})
