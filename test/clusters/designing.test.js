import { inspect, newDevice } from '../support/dimmer'
import { complaints } from '../support/firmware'
import { designFrostWatch } from '../support/frost-watch'
import { attributeXml, clusterXml } from '../support/lamp'
import { change, idlOf, newLight, XML } from './light'

test('a new cluster is numbered, attached, enabled and valid, and its firmware compiles', async () => {
  const box = await newLight()
  await designFrostWatch(box)
  expect(inspect(box).zap.package.at(-1)).toMatchObject({ path: XML, type: 'zcl-xml-standalone' })
  expect(box.read(XML)).toContain('Warns of &lt;frost&gt; &amp; ice')
  const idl = await idlOf(box)
  for (const text of [
    `cluster FrostWatch = ${0xfff1fc00} {`,
    'kNone = 0;\n    kNear = 1;\n    kFreezing = 5;\n    kSolid = 6;',
    'kHigh = 0x2;',
    'kHeating = 0x1;',
    'attribute nullable int16s offset = 3;',
    'readonly attribute optional SpotStruct spots[] = 4;',
    'command Snooze(SnoozeRequest): SnoozeResponse = 0;',
    'timed command Reset(): DefaultSuccess = 1;',
    'critical event Froze = 0 {',
    'attribute level default = 5;',
  ])
    expect(idl).toContain(text)
  expect(await box.run(`validate app.zap ${XML}`)).toMatchObject({ status: 0, stderr: '' })
  await box.succeed('generate app.zap -g c-firmware -g matter-idl -o out')
  expect(box.read('out/Clusters.matter')).toBe(idl)
  expect(complaints(box, 'out')).toEqual([])
})

test('an edit changes only its own lines, and keeps comments, unknown markup and line ends', async () => {
  const box = await newLight()
  await designFrostWatch(box)
  box.replace(
    XML,
    '<cluster>',
    "<!-- Ask before you renumber. -->\n  <cluster>\n    <ours kind='x'><![CDATA[<a>]]></ours>",
  )
  box.replace(XML, 'name="Level" define', 'note = "mine" name="Level" define')
  const before = box.read(XML).replaceAll('\n', '\r\n')
  box.write(XML, before)
  expect((await change(box)).status).toBe(0)
  expect(box.read(XML)).toBe(before)
  await change(box, '--attribute', 'Level default=9', '--remove', 'Reset')
  expect(box.read(XML)).toBe(
    before.replace('default="5"', 'default="9"').replace(/ *<command [^>]*"Reset"[^]*?<\/command>\r\n/, ''),
  )
})

test('the ID of an element that was removed from the middle is not given again', async () => {
  const box = await newLight()
  await designFrostWatch(box)
  await change(box, '--remove', 'Spots')
  await change(box, '--attribute', 'Depth:int8u')
  expect(box.read(XML)).toMatch(/code="0x0006" name="Depth"/)
})

test('an element does not inherit the ID of the last one, which it replaces', async () => {
  const box = await newLight()
  await designFrostWatch(box)
  await change(box, '--attribute', 'Depth:int8u')
  await change(box, '--remove', 'Depth', '--attribute', 'Width:int8u')
  expect(box.read(XML)).toMatch(/code="0x0007" name="Width"/)
})

test("a standard cluster is extended under the vendor's IDs", async () => {
  const box = await newLight()
  await box.succeed(
    'cluster new app.zap --extend On/Off --vendor 0x1234 --attribute Glow:int8u --command Blink --endpoint 1',
  )
  const idl = await idlOf(box)
  expect(idl).toContain(`int8u glow = ${0x12340000};`)
  expect(idl).toContain(`command Blink(): DefaultSuccess = ${0x12340000};`)
  expect(idl).toContain('handle command Blink;')
})

test('a definition is taken from IDL', async () => {
  const [source, box] = [await newLight(), await newLight()]
  await designFrostWatch(source)
  box.write('theirs.matter', await idlOf(source))
  await box.succeed('cluster new app.zap --from theirs.matter --endpoint 1')
  const definition = (idl) => /^cluster FrostWatch[^]*?^}/m.exec(idl)[0].replace(/ *\/\*\*.*\n/g, '')
  expect(definition(await idlOf(box))).toBe(definition(box.read('theirs.matter')))
})

test.each([
  [['--code', '0xFFF10006'], "a vendor's cluster ID is 0xFC00 to 0xFFFE"],
  [['--code', '0xFC00'], "are the specification's"],
  [['--vendor', '0xFFF5'], 'vendor IDs end at 0xFFF4'],
  [['--attribute', 'Deep=0x5000:int8u'], "a vendor's attribute ID is 0x0000 to 0x4FFF"],
  [['--attribute', 'A=1:int8u', '--attribute', 'B=1:int8u'], 'duplicate-id'],
  [['--attribute', 'Deep:int9u'], 'int9u'],
  [['--attribute', 'Deep:int8u default=300'], '300'],
  [['--command', 'Ask response=Nothing'], 'unknown-response'],
  [['--enum', 'BigEnum(Huge=256)'], 'the greatest that fits is 255'],
  [['--attribute', '9lives:int8u'], 'no identifier can be made of it'],
  [['--attribute', 'Deep:int8u writeable'], 'writable'],
])('%j is refused, and nothing is written', async (words, problem) => {
  const box = await newLight()
  const before = box.read('app.zap')
  const { status, stderr } = await change(box, ...words)
  expect(stderr).toContain(problem)
  expect([status > 0, box.exists(XML), box.read('app.zap')]).toEqual([true, false, before])
})

test('a dry run shows the XML and writes nothing', async () => {
  const box = await newLight()
  const { stdout } = await designFrostWatch(box, '--dry-run')
  expect(stdout).toContain('+    <name>Frost Watch</name>')
  expect(box.exists(XML)).toBe(false)
})

test('validate finds the faults of an XML file at their lines', async () => {
  const box = await newDevice()
  const members = `${attributeXml(0, 'Level', 'int7u')}\n${attributeXml('0x6000', 'Far', 'int8u')}`
  box.write('mine.xml', `<configurator>\n${clusterXml('Mine', '0xFFF1FC00', members)}\n</configurator>`)
  const { status, stderr } = await box.run('validate mine.xml --zcl zcl/zcl.json')
  expect(status).toBe(1)
  expect(stderr).toContain(box.at('mine.xml', 'int7u'))
  expect(stderr).toContain(box.at('mine.xml', 'Far'))
})
