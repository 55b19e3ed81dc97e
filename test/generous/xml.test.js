import {
  attributeEntry,
  attributeXml,
  clusterEntry,
  clusterXml,
  commandEntry,
  GENERATE,
  lampProject,
  packageEntry,
  refusal,
  render,
  zapFile,
} from '../support/lamp'
import { diagnosticAt } from '../support/sandbox'

const XML = 'zcl/lamp.xml'
const USED = { attributes: [attributeEntry(0)] }
const eachAttribute = (text) =>
  `{{#zcl_clusters}}{{#zcl_attributes}}{{#if clusterRef}}${text}{{/if}}{{/zcl_attributes}}{{/zcl_clusters}}`

function withCustomXml(xml, clusters = [clusterEntry()], parts = {}) {
  const zap = zapFile(clusters)
  zap.package.push(packageEntry('custom.xml', 'zcl-xml-standalone'))
  return lampProject({ zap, files: { 'custom.xml': xml }, ...parts })
}

describe('a value is read as ZAP reads it', () => {
  test.each([
    ['writable="True"', 'isWritable', 'false', 'as in ZAP, it is read as false'],
    ['writable="1"', 'isWritable', 'false', 'as in ZAP, it is read as false'],
    ['writable="flase"', 'isWritable', 'false', 'writable "flase", which is not true or false'],
    ['readable="False"', 'isReadable', 'true', 'as in ZAP, it is read as true'],
    ['reportable="no"', 'isReportable', 'true', 'as in ZAP, it is ignored'],
    ['length="many"', 'maxLength', '', 'length "many", which is not an integer'],
  ])('%s, with a warning at its line, cold and warm', async (markup, key, value, message) => {
    const members = attributeXml(0, 'Marked', 'int8u', markup)
    const box = lampProject({ members, cluster: USED, template: eachAttribute(`{{${key}}}`) })
    for (const out of ['cold', 'warm']) {
      const { stderr } = await box.succeed(`generate lamp.zap -o ${out}`)
      expect(diagnosticAt(stderr, box.at(XML, 'Marked'))).toMatch(new RegExp(`warning .*${message}`))
      expect(box.read(`${out}/out.txt`)).toBe(value)
    }
  })

  test('without a warning where that is what a person means', async () => {
    const members = attributeXml(0, 'A', 'int8u', 'writable="False" optional="0" readable="TRUE"')
    const template = eachAttribute('{{isWritable}} {{isOptional}} {{isReadable}}')
    expect(await render(template, { members, cluster: USED })).toBe('false false true')
  })

  test('an ID with a stray mark is its digits, and one with a stray letter is an error', async () => {
    const project = (code) =>
      lampProject({ members: attributeXml(code, 'A', 'int8u'), cluster: { attributes: [attributeEntry(1)] } })
    expect((await project('0x01;').succeed(GENERATE)).stderr).toContain('it is read as 1')
    expect(await refusal(project('001A'))).toMatch(/error invalid-xml-value: .*"001A".* read as 1/)
  })
})

describe('a fault in what the configuration does not use says nothing', () => {
  const FAULTY = attributeXml(1, 'Spare', 'Nothing', 'writable="flase" default="x" lenght="2"')

  test.each([
    ['another cluster', { beside: clusterXml('Other', 7, FAULTY + attributeXml('zero', 'Odd', 'int8u')) }],
    ['an attribute that is off', { members: FAULTY }],
    ['a type', { beside: '<enum name="E" type="enum8"><item name="A" value="?"/></enum>' }],
    ['a cluster without an ID', { beside: clusterXml('Other', 'seven') }],
    ['an extension of nothing', { beside: '<clusterExtension code="0x99"/>' }],
  ])('%s', async (_, parts) => {
    expect(await render('ok', parts)).toBe('ok')
  })

  test('but the types of an enabled command are in use, however deep', async () => {
    const box = lampProject({
      members: '<command source="client" code="0" name="Go"><arg name="A" type="Pair"/></command>',
      beside: `<struct name="Pair"><item name="B" type="Mode"/></struct>
        <enum name="Mode" type="enum8"><item name="Marked" value="two"/></enum>`,
      cluster: { commands: [commandEntry(0, 'client', 1)] },
    })
    expect(diagnosticAt(await refusal(box), box.at(XML, 'Marked'))).toContain('error invalid-xml-value')
  })

  test('and a cluster that lost its ID is reported if the file names it', async () => {
    const box = withCustomXml(`<configurator>\n${clusterXml('Bell', 'FC00')}</configurator>`, [
      clusterEntry({ name: 'Bell', code: 0xfff1fc00 }),
    ])
    expect(diagnosticAt(await refusal(box), box.at('custom.xml', 'FC00'))).toContain(
      'error invalid-xml-value',
    )
  })
})

describe('custom XML', () => {
  const bell = (members) => `<configurator>\n${clusterXml('Bell', '0xFFF1FC00', members)}</configurator>`
  const BELL = clusterEntry({ name: 'Bell', code: 0xfff1fc00 })

  test.each([
    [attributeXml(0, 'Marked', 'int8u', 'lenght="2"'), 'the attribute "lenght" of <attribute>', '"length"?'],
    [attributeXml(0, 'Marked', 'int8u', 'nullable="true"'), '"nullable"', 'did you mean "isNullable"?'],
    ['<atribute name="Marked"/>', '<atribute> in <cluster> is not read', 'did you mean <attribute>?'],
    ['<struct name="Marked"/>', '<struct> in <cluster>', 'it belongs directly in <configurator>'],
    [attributeXml(0, 'Marked', 'int8u', 'colour="red"'), '"colour"', 'is not read'],
  ])('%s is never dropped silently, used or not', async (members, markup, hint) => {
    const box = withCustomXml(bell(members))
    const said = diagnosticAt((await box.succeed(GENERATE)).stderr, box.at('custom.xml', 'Marked'))
    expect([said.includes('warning unread-markup'), said.includes(markup), said.includes(hint)]).toEqual([
      true,
      true,
      true,
    ])
  })

  test('markup that is for other tools gets no warning', async () => {
    const members =
      '<client init="false" tick="false">true</client><command source="client" code="0" name="Go" cli="go"/>'
    expect((await withCustomXml(bell(members), [BELL]).succeed(GENERATE)).stderr).toBe('')
  })

  test('an event without a priority is reported at its line, even where a template then fails', async () => {
    const template =
      '{{#zcl_clusters}}{{#zcl_events}}{{asUpperCamelCase priority}}{{/zcl_events}}{{/zcl_clusters}}'
    const box = withCustomXml(bell('<event side="server" code="0" name="Rang"/>'), [BELL], { template })
    expect(diagnosticAt(await refusal(box), box.at('custom.xml', 'Rang'))).toContain(
      'needs the attribute "priority"',
    )
  })

  test.each([
    ['missing', undefined, 'missing-package'],
    ['broken', '<configurator><cluster></configurator>', 'invalid-xml'],
  ])('a file that is %s stops only a configuration that has its cluster', async (_, xml, code) => {
    const project = (clusters) => withCustomXml('', clusters, { files: xml ? { 'custom.xml': xml } : {} })
    expect((await project([clusterEntry()]).succeed(GENERATE)).stderr).toContain(`warning ${code}`)
    expect((await project([clusterEntry()]).run('validate lamp.zap')).stderr).toContain(`error ${code}`)
    expect(await refusal(project([BELL]))).toContain('error unknown-cluster')
  })

  test('validate and edit are strict about it, used or not', async () => {
    const xml = bell(attributeXml(0, 'A', 'int8u', 'writable="True"'))
    const box = withCustomXml(xml)
    expect((await box.succeed(GENERATE)).stderr).toBe('')
    box.write('other.xml', xml)
    for (const command of ['validate lamp.zap', 'validate custom.xml', 'edit lamp.zap add-package other.xml'])
      expect(await box.run(command)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('error invalid-xml-value'),
      })
  })

  test("validate is not strict about an SDK's XML", async () => {
    const box = lampProject({ members: attributeXml(0, 'A', 'int8u', 'writable="flase"'), cluster: USED })
    expect((await box.run('validate lamp.zap')).stderr).toContain('warning invalid-xml-value')
  })
})

describe('elements that share a code', () => {
  const command = (name, more = '') => `<command source="client" code="0" name="${name}" ${more}/>`
  const extension = (members) => `<clusterExtension code="6">${members}</clusterExtension>`
  const template =
    '{{#zcl_clusters}}{{#zcl_commands_source_client}}{{name}} {{/zcl_commands_source_client}}{{/zcl_clusters}}'

  test("the standard command comes before a vendor's", async () => {
    const beside = extension(command('Ping', 'manufacturerCode="0x1002"')) + extension(command('Blink'))
    expect(await render(template, { beside })).toBe('Blink Ping ')
  })

  test('one that custom XML declares again is listed after the first', async () => {
    const box = withCustomXml(`<configurator>${extension(command('Again'))}</configurator>`, undefined, {
      members: command('First'),
      template,
    })
    await box.succeed(GENERATE)
    expect(box.read('out/out.txt')).toBe('First Again ')
  })
})

describe('bytes that are not UTF-8', () => {
  const spoil = (box, file, before, after) =>
    box.write(file, Buffer.from(box.read(file).replace(before, after), 'latin1'))

  test('say nothing in a comment, and get a warning in what is used', async () => {
    const box = lampProject({ template: '{{#zcl_clusters}}{{caption}}{{/zcl_clusters}}' })
    spoil(box, XML, /^/, '<!-- \xA9 -->')
    expect((await box.succeed(GENERATE)).stderr).toBe('')
    spoil(box, XML, 'About', '\xB0')
    expect((await box.succeed(GENERATE)).stderr).toContain(
      `${box.at(XML, 'Lamp.')}14: warning unreadable-text`,
    )
    expect(box.read('out/out.txt')).toBe('\uFFFD Lamp.')
  })

  test.each([
    ['gen/main.zapt', 'ok'],
    ['lamp.zap', 'Lamp type'],
  ])('do not stop generation in %s', async (file, text) => {
    const box = lampProject()
    spoil(box, file, text, 'caf\xE9s')
    expect(diagnosticAt((await box.succeed(GENERATE)).stderr, box.at(file, 'caf'))).toContain(
      'warning unreadable-text',
    )
  })

  test('are never lost by a save', async () => {
    const box = lampProject()
    spoil(box, 'lamp.zap', 'Lamp type', 'caf\xE9')
    for (const command of ['upgrade lamp.zap', 'edit lamp.zap disable 1/Lamp'])
      expect(await box.run(command)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('error unreadable-text'),
      })
  })

  test('an encoding that is not known is read as UTF-8', async () => {
    const box = lampProject()
    spoil(box, XML, /^/, '<?xml version="1.0" encoding="klingon"?>')
    expect((await box.succeed(GENERATE)).stderr).toBe('')
    expect((await box.run('selfCheck -z zcl/zcl.json')).stderr).toMatch(
      /lamp.xml:1:1: error unknown-encoding.*klingon/,
    )
  })
})
