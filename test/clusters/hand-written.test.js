// XML that a person, or an earlier release, wrote or added to.
import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from '../support/sandbox'
import { boxWith, change, designedByFirstRelease, idlOf, newLight, XML } from './light'

const OLD = designedByFirstRelease('matter')
let configuration

beforeAll(async () => {
  const box = await newLight()
  box.write(XML, OLD)
  await change(box, '--endpoint', '1')
  expect(box.read(XML)).toBe(OLD)
  configuration = box.read('app.zap')
})

/** The older cluster, with each text replaced. */
function lightWith(...replacements) {
  const box = boxWith({ 'app.zap': configuration, [XML]: OLD })
  for (const [before, after] of replacements) box.replace(XML, before, after)
  return box
}

const inLevel = (children) => ['min="1"/>', `min="1">${children}</attribute>`]
const inSnooze = (children) => ['<description>Snooze</description>', `$&${children}`]

test('a privilege that is added by hand is generated, and a save declares it for ZAP', async () => {
  const box = lightWith(
    inLevel('<access op="write" role="manage"/>'),
    inSnooze('<access op="invoke" privilege="administer"/>'),
  )
  const { stderr } = await box.succeed('generate app.zap -g matter-idl -o idl')
  const idl = box.read('idl/Clusters.matter')
  expect(idl).toContain('attribute access(write: manage) int8u level = 0;')
  expect(idl).toContain('command access(invoke: administer) Snooze(')
  expect(stderr).toContain('ZAP leaves the privilege "manage"')

  const before = box.read(XML)
  expect((await change(box)).stderr).toBe('')
  expect(box.read(XML).replace(/ *<accessControl>[^]*<\/accessControl>\n/, '')).toBe(before)
  expect(box.read(XML)).toContain('<role type="manage"')
  expect((await box.succeed('generate app.zap -g matter-idl -o idl')).stderr).toBe('')
  expect(box.read('idl/Clusters.matter')).toBe(idl)
})

test('a privilege is changed in its own spelling, and what else its element says stays', async () => {
  const box = lightWith(
    inLevel('<access op="write" role="manage"/><access op="read" role="manage" modifier="fabric-scoped"/>'),
  )
  await change(box, '--attribute', 'Level write=administer read=')
  expect(box.read(XML)).toContain(
    '<access op="write" role="administer"/><access op="read" role="view" modifier="fabric-scoped"/>',
  )
})

test('a privilege that nothing declares is an error at its line', async () => {
  const box = lightWith(inLevel('<access op="write" role="mange"/>'))
  const { status, stderr } = await box.run(`validate ${XML}`)
  expect(status).toBe(1)
  expect(stderr).toMatch(new RegExp(`${box.at(XML, 'mange')}.* undeclared-access.*\\n.*"manage"`))
})

test('fabric scoping that is added by hand gets its index field with a save', async () => {
  const box = lightWith(['name="SpotStruct"', '$& isFabricScoped="true"'])
  expect((await box.run(`validate ${XML}`)).stderr).toContain('missing-fabric-index')
  await change(box)
  expect(await idlOf(box)).toMatch(/fabric_scoped struct SpotStruct \{[^}]*fabric_idx fabricIndex = 254;/)
})

test('markup that the designer does not show survives changes to its element, and is generated', async () => {
  const markup = [
    '<quality persistence="nonVolatile"/>',
    '<mandatoryConform><greaterTerm><attribute name="Offset"/><literal value="0"/></greaterTerm></mandatoryConform>',
  ].join('')
  const box = lightWith(
    inLevel(markup),
    ['name="Level" define', 'apiMaturity="provisional" $&'],
    ['name="Label" define', 'readable="false" $&'],
    ['>Snooze</description>', '>Keeps quiet.</description><quality largeMessage="true"/>'],
  )
  const run = await change(
    box,
    ...['--attribute', 'Level max=9 write=manage', '--attribute', 'Label length=20'],
    ...['--command', 'Snooze timed'],
  )
  expect(run.stderr).toBe('')
  expect(box.read(XML)).toContain(markup)
  expect(box.read(XML)).toContain('<quality largeMessage="true"/>')
  const idl = await idlOf(box)
  expect(idl).toContain('provisional attribute access(write: manage) optional int8u level = 0;')
  expect(idl).toContain('writeonly attribute char_string<20> label = 2;')
  expect(idl).toContain('/** Keeps quiet. */\n  timed command Snooze(')
})

test('a feature goes into a list of features that was left empty', async () => {
  const box = lightWith([/<features>[^]*<\/features>/, '<features/>'])
  await change(box, '--feature', 'Venting:VT')
  expect(await idlOf(box)).toContain('kVenting = 0x1;')
})

test('an attribute that a rule names cannot be removed', async () => {
  const box = lightWith(inLevel('<optionalConform><attribute name="Offset"/></optionalConform>'))
  expect(await change(box, '--remove', 'Offset')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('names the attribute Offset, which its cluster lacks'),
  })
})

test('a field without an ID keeps its number when the one before it goes', async () => {
  const box = lightWith(['<item fieldId="0"', '<item'], ['<item fieldId="1"', '<item'])
  await change(box, '--struct', 'SpotStruct(Level)')
  expect(await idlOf(box)).toContain('struct SpotStruct {\n    optional int8u level = 1;\n  }')
})

test("a name that is an attribute's text moves into its tag when it gets a privilege", async () => {
  const box = lightWith(['name="Level" define', 'define'], inLevel('<!-- ours -->Level'))
  await change(box, '--attribute', 'Level write=manage')
  expect(box.read(XML)).toMatch(
    /name="Level">\s*<access op="write" privilege="manage"\/><!-- ours --><\/attribute>/,
  )
})

test("the first release's data model is read whole, and a save changes nothing", async () => {
  const folder = path.join(ROOT, 'test/fixtures/releases/0.1.0')
  const box = boxWith()
  fs.cpSync(folder, box.folder, { recursive: true })
  const { stdout, stderr } = await box.run('cluster new app.zap On/Off -o zcl/lamp.xml --dry-run')
  expect([stdout, stderr]).toEqual([expect.stringContaining('zcl/lamp.xml is up to date.'), ''])
})

describe('in Zigbee', () => {
  const VALVE = designedByFirstRelease('zigbee')
  const valve = (...words) => box.run(['cluster', 'new', 'app.zap', 'Valve', ...words])
  let box
  beforeAll(async () => {
    box = await newLight('--zcl', 'zigbee')
    box.write('valve.xml', VALVE)
  })

  test.each([
    ['--event', 'Dripped', 'Zigbee has no events'],
    ['--feature', 'Fast:FS', 'Zigbee has no features'],
    ['--command', 'Shut invoke=manage', 'only Matter has that'],
  ])('%s %s is refused', async (option, value, problem) => {
    expect(await valve(option, value)).toMatchObject({ status: 1, stderr: expect.stringContaining(problem) })
  })

  test("the events and features that the first release's designer allowed stay", async () => {
    expect(await valve('--attribute', 'Flow max=9')).toMatchObject({ status: 0, stderr: '' })
    expect(box.read('valve.xml')).toBe(VALVE.replace('isNullable="true"', '$& max="9"'))
  })
})
