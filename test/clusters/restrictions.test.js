// Privileges, fabric scoping, timed interactions and conformance, from the command line to generated code.
import { inMatterSdk } from '../support/checkouts'
import { designFrostWatch, RESTRICTIONS } from '../support/frost-watch'
import { parsedBySdk, withSdkParser } from '../support/sdk-parser'
import { serve } from '../support/server'
import { boxWith, change, idlOf, newLight, XML } from './light'

const EXTENSION = [
  ['--attribute', 'Glow:int8u writable timed read=manage write=administer conformance=LT'],
  ['--command', 'Blink(Times:int8u) invoke=manage timed fabric-scoped'],
  ['--event', 'Blinked(Times:int8u) read=operate fabric-sensitive'],
].flat()

/** As ZAP 2026.7.20 writes them from the designer's XML, with the SDK's templates. */
const IDL = [
  'fabric_scoped struct GuardStruct {\n    fabric_sensitive node_id node = 0;\n    optional char_string<8> note = 1;\n    fabric_idx fabricIndex = 254;\n  }',
  'critical event access(read: manage) Froze = 0 {',
  'fabric_sensitive debug event access(read: administer) Guarded = 1 {\n    nullable node_id node = 0;\n    fabric_idx fabricIndex = 254;\n  }',
  'timedwrite attribute access(read: operate, write: administer) int8u level = 0;',
  '  attribute char_string<16> label = 2;',
  'attribute access(read: administer, write: administer) GuardStruct guards[] = 6;',
  'readonly attribute optional int16u power = 7;',
  'provisional readonly attribute optional int8u trial = 9;',
  'fabric command access(invoke: manage) Snooze(SnoozeRequest): SnoozeResponse = 0;',
  'timed command access(invoke: administer) Reset(): DefaultSuccess = 1;',
  'attribute risk default = 5;',
  'attribute alarms default = 0x03;',
  'timedwrite attribute access(read: manage, write: administer) optional int8u glow = 0xFFF10000;',
  'fabric timed command access(invoke: manage) Blink(BlinkRequest): DefaultSuccess = 0xFFF10000;',
  'fabric_sensitive info event access(read: operate) Blinked = 0xFFF10000 {',
].map((line) => line.replace('0xFFF10000', 0xfff10000))

async function restricted(...packages) {
  const box = await newLight(...packages)
  await designFrostWatch(box, ...RESTRICTIONS)
  await box.succeed([...'cluster new app.zap --extend On/Off --endpoint 1'.split(' '), ...EXTENSION])
  return box
}

let shared
beforeAll(async () => (shared = await restricted()))
const copy = () =>
  boxWith(Object.fromEntries(['app.zap', XML, 'on-off-extension.xml'].map((it) => [it, shared.read(it)])))

test('every restriction reaches the built-in templates, without a warning', async () => {
  const idl = await idlOf(shared)
  expect(IDL.filter((line) => !idl.includes(line))).toEqual([])
  expect(await shared.run(`validate ${XML} on-off-extension.xml`)).toMatchObject({ status: 0, stderr: '' })
  await shared.succeed('generate app.zap --cluster FrostWatch -g matter-cluster-ids -o ids')
  expect(shared.read('ids/clusters/FrostWatch/Metadata.h')).toMatch(
    /namespace Level \{[^}]*kTimed\),\s*Access::Privilege::kOperate, Access::Privilege::kAdminister/,
  )
})

withSdkParser("with the SDK's templates", () => {
  test("every restriction reaches the IDL and the access tables, and the SDK's parser reads it", async () => {
    const sdk = (name) => inMatterSdk(`src/app/zap-templates/${name}`)
    const box = await restricted('-z', sdk('zcl/zcl.json'), '-g', sdk('app-templates.json'))
    await box.succeed('edit app.zap enable 1/FrostWatch/Reset')
    expect((await box.succeed('generate app.zap -o app')).stderr).toBe('')
    await box.succeed(['generate', 'app.zap', '-g', sdk('matter-idl-server.json'), '-o', 'app'])

    const idl = box.read('app/Clusters.matter')
    expect(IDL.filter((line) => !idl.includes(line))).toEqual([])
    const entries = /::k(\w+), \/\* Cluster: (?:Frost Watch|On\/Off), \w+: (\w+)/g
    expect(box.read('app/access.h')).not.toContain('ERROR')
    const tables = box.read('app/access.h').split('#define GENERATED_ACCESS_')
    const table = (name) =>
      [...tables.find((it) => it.startsWith(`${name}__PRIVILEGE`)).matchAll(entries)].map(
        ([, privilege, element]) => `${element} ${privilege}`,
      )
    expect(table('READ_ATTRIBUTE')).toEqual(['Glow Manage', 'Level Operate', 'Guards Administer'])
    expect(table('WRITE_ATTRIBUTE')).toEqual([
      'StartUpOnOff Manage',
      'Glow Administer',
      'Level Administer',
      'Alarms Manage',
      'Guards Administer',
    ])
    expect(table('INVOKE_COMMAND')).toEqual(['Blink Manage', 'Snooze Manage', 'Reset Administer'])
    expect(table('READ_EVENT')).toEqual(expect.arrayContaining(['Blinked Operate', 'Froze Manage']))

    for (const { error, clusters } of parsedBySdk([idl, await idlOf(box)])) {
      expect(error).toBeUndefined()
      expect(clusters.find(({ name }) => name === 'FrostWatch').attributes[0]).toMatchObject({
        readacl: 'OPERATE',
        writeacl: 'ADMINISTER',
      })
    }
  })
})

test('a feature that is switched on brings what its conformance requires', async () => {
  const box = copy()
  await box.succeed('edit app.zap enable 1/FrostWatch/VT')
  expect(await idlOf(box)).toContain('emits event Guarded;')
  expect(await idlOf(shared)).not.toContain('emits event Guarded;')
})

test('a restriction is lifted again, and takes only its own lines with it', async () => {
  const box = copy()
  const before = box.read(XML)
  const run = await change(
    box,
    ...['--attribute', 'Level read= timed=false', '--attribute', 'Power conformance= optional=false'],
    ...['--event', 'Guarded fabric-sensitive=false'],
  )
  expect(run.stderr).toBe('')
  expect(box.read(XML)).toBe(
    before
      .replace(' mustUseTimedWrite="true"', '')
      .replace(/ *<access op="read" privilege="operate"\/>\n/, '')
      .replace(/(max="2000") optional="true">[^]*?<\/mandatoryConform>/, '$1>')
      .replace(/(name="Guarded".*) isFabricSensitive="true"/, '$1')
      .replace(/ *<field id="254".*\n/, ''),
  )
})

test('a definition that is taken from IDL keeps its restrictions', async () => {
  const box = await newLight()
  box.write('theirs.matter', await idlOf(shared))
  const { stderr } = await box.succeed('cluster new app.zap --from theirs.matter --endpoint 1')
  const definition = (idl) =>
    /^cluster FrostWatch[^]*?^}/m.exec(idl)[0].replace(/ *\/\*\*.*\n|provisional /g, '')
  expect([definition(await idlOf(box)), stderr]).toEqual([definition(box.read('theirs.matter')), ''])
})

test.each([
  ['--event', 'Froze priority=urgent', 'is "urgent", which is not critical, info or debug'],
  ['--attribute', 'Level write=admin', 'not operate, manage or administer'],
  ['--command', 'Snooze invoke=view', 'not operate, manage or administer'],
  ['--attribute', 'Level write', 'write needs a privilege'],
  ['--attribute', 'Level timed=maybe', 'timed is true or false'],
  ['--attribute', 'Risk write=manage', 'cannot have a write privilege: it is not writable'],
  ['--attribute', 'Risk default=Freezin', 'did you mean "Freezing"?'],
  ['--attribute', 'Level max=256', 'not a whole number from 0 to 255'],
  ['--attribute', 'Offset min=0xFFFF max=-2', 'at least the minimum, -1'],
  ['--attribute', 'Power conformance=XY', "not a rule over the cluster's features"],
  ['--attribute', 'Label default=a\\', 'do not escape'],
  ['--struct', 'GuardStruct fabric-scoped=false', 'only a field of a fabric-scoped'],
  ['--feature', 'Other:HT', 'another feature has it'],
  ['--feature', 'Other:O', 'a word of conformance'],
  ['--remove', 'Venting', 'names the feature VT, which its cluster lacks'],
  ['--description', 'a */ b', '*/ ends a comment'],
  ['--command', 'Access', 'it is a keyword there'],
])('%s %s is refused, and nothing is written', async (option, value, problem) => {
  const before = shared.read(XML)
  const { status, stderr } = await change(shared, option, value)
  expect(stderr).toContain(problem)
  expect([status > 0, shared.read(XML)]).toEqual([true, before])
})

test('the server gives each problem the path to its setting, and writes nothing', async () => {
  const box = copy()
  const { api, session } = await serve(box, 'app.zap')
  const { designs } = await api.designs({ session })
  const { design, ...stored } = designs[0]
  design.revision = 'two'
  design.attributes[0].default = '300'
  design.attributes.unshift({ name: 'Far', code: '0x6000', type: 'int9u' }, { code: 'zz' })
  design.commands[0].members.push({ name: 'Minutes', type: 'int8u' })
  design.enums[0].members[3].code = '256'
  design.structs[1].members.push({ name: 'More', type: 'Nothing' })
  const { problems } = await api.checkDesign({ session, design, ...stored })
  expect(problems.map(({ path, code }) => `${path.join('.')} ${code}`).sort()).toEqual([
    'attributes.0.code vendor-range',
    'attributes.0.type unknown-type',
    'attributes.1.code invalid-design-value',
    'attributes.1.name incomplete-design',
    'attributes.1.type incomplete-design',
    'attributes.2.default invalid-xml-default',
    'commands.0.members.1.name unusable-name',
    'enums.0.members.3.code vendor-range',
    'revision invalid-design-value',
    'structs.1.members.2.type unknown-type',
  ])
  expect(box.read(XML)).toBe(shared.read(XML))
})

test('a client that knows of no restriction drops none', async () => {
  const box = copy()
  const { api, session } = await serve(box, 'app.zap')
  const { design, ...stored } = (await api.designs({ session })).designs[0]
  const older = JSON.stringify(design, (key, value) =>
    /Privilege$|^isFabric|^conformance$/.test(key) ? undefined : value,
  )
  await api.saveDesign({ session, ...stored, design: { ...JSON.parse(older), revision: '2' } })
  expect(box.read(XML)).toBe(shared.read(XML).replace('"0xFFFD" value="1"', '"0xFFFD" value="2"'))
})

test('a design is saved beside what another program wrote, but not over what it wrote in the design', async () => {
  const box = copy()
  const { api, session } = await serve(box, 'app.zap')
  const save = (stored, revision) =>
    api.saveDesign({ session, ...stored, design: { ...stored.design, revision } })
  const opened = async () => (await api.designs({ session })).designs[0]
  const revised = (text, from, to) => text.replace(`"0xFFFD" value="${from}"`, `"0xFFFD" value="${to}"`)

  const first = await opened()
  const theirs = box.read(XML).replace('</configurator>', '  <domain name="Garden"/>\n</configurator>')
  box.write(XML, theirs)
  await save(first, '2')
  expect(box.read(XML)).toBe(revised(theirs, 1, 2))

  const second = await opened()
  box.write(XML, revised(theirs, 1, 7))
  await expect(save(second, '3')).rejects.toMatchObject({ diagnostics: [{ code: 'file-changed' }] })
  expect(box.read(XML)).toBe(revised(theirs, 1, 7))
})
