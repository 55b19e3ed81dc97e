import {
  attributeEntry,
  attributeXml,
  clusterEntry,
  clusterXml,
  GENERATE,
  lampProject,
  packageEntry,
  refusal,
  zapFile,
} from '../support/lamp'
import { diagnosticAt } from '../support/sandbox'

const XML = 'zcl/lamp.xml'
const WHOLE_MODEL = 'generate -z zcl/zcl.json -g gen/gen.json -o all'

async function warningsOf(parts) {
  const box = lampProject(parts)
  const { stderr } = await box.succeed(WHOLE_MODEL)
  expect((await box.succeed(WHOLE_MODEL)).stderr).toBe(stderr)
  return (text, file = XML) => diagnosticAt(stderr, box.at(file, text))
}

describe('XML that is doubtful gets a warning at its line, cold and warm', () => {
  test('a char_string of length 256', async () => {
    const at = await warningsOf({ members: attributeXml(0, 'Label', 'char_string', 'length="256"') })
    expect(at('Label')).toMatch(
      /warning string-too-long: attribute Label of Lamp .* length 256.* at most 254/,
    )
  })

  test('two elements with one ID, at each line', async () => {
    const at = await warningsOf({
      members: `${attributeXml(1, 'First', 'int8u')}\n${attributeXml('0x0001', 'Second', 'int8u')}`,
      beside: clusterXml('Twin', 6).replace('<cluster>', '<cluster id="twin">'),
    })
    expect(at('First')).toContain(
      'duplicate-id: attribute First has the same ID, 0x0001, as Second; this one is used',
    )
    expect(at('Second')).toContain('this one is left out')
    expect(at('"twin"')).toContain('cluster Twin has the same ID, 0x0006, as Lamp')
  })

  test('a default outside its range', async () => {
    const at = await warningsOf({
      members: [
        attributeXml(0, 'Level', 'int8u', 'min="1" max="10" default="11"'),
        attributeXml(1, 'Blank', 'int8u', 'max="10" default="0xFF" isNullable="true"'),
        attributeXml(2, 'Cold', 'int16s', 'min="0x954D" max="0x7FFF" default="-100"'),
      ].join('\n'),
    })
    expect(at('Level')).toContain(
      'the default of attribute Level of Lamp is 11, outside its range of 1 to 10',
    )
    expect(at('Blank') + at('Cold')).toBe('')
  })

  test('a struct that is declared only for another cluster', async () => {
    const at = await warningsOf({
      members: attributeXml(0, 'Borrowed', 'Pair'),
      beside: `<struct name="Pair"><cluster code="7"/></struct>${clusterXml('Other', 7)}`,
    })
    expect(at('Borrowed')).toContain(
      'foreign-type: cluster Lamp uses the struct Pair, which is declared only for Other',
    )
  })

  test('an argument whose id does not number it, a missing response, an extension of nothing', async () => {
    const at = await warningsOf({
      members:
        '<command source="client" code="0" name="Go" response="Gone">\n<arg id="5" name="Far" type="int8u"/></command>',
      beside: '<clusterExtension code="0x99"/>',
    })
    expect(at('Far')).toContain('has id 5 but is numbered 0')
    expect(at('Gone')).toContain('unknown-response')
    expect(at('0x99')).toContain('unknown-extended-cluster')
  })

  test('listed files that are missing or of another kind', async () => {
    const at = await warningsOf({
      manifest: { xmlFile: ['types.xml', 'lamp.xml', 'lost.xml', 'page.xml'], newXmlFile: ['draft.xml'] },
      files: { 'zcl/page.xml': '<html/>' },
    })
    expect(at('lost.xml', 'zcl/zcl.json')).toContain('missing-xml')
    expect(at('newXmlFile', 'zcl/zcl.json')).toContain('ignored-specification-xml')
    expect(at('html', 'zcl/page.xml')).toContain('unknown-dialect: <html>')
  })

  test('but not in a cluster that the device does not use', async () => {
    const box = lampProject({ beside: clusterXml('Unused', 7, attributeXml(0, 'Odd', 'Nothing')) })
    expect((await box.succeed(GENERATE)).stderr).toBe('')
    expect((await box.run(WHOLE_MODEL)).stderr).toContain('unknown-type')
  })
})

describe('XML that is wrong stops the run at its line', () => {
  test.each([
    [
      attributeXml(0, 'Marked', 'int8x'),
      'unknown-type: attribute Marked of Lamp has the type int8x, which is not declared\n  hint: did you mean "int8u"?',
    ],
    [
      attributeXml('zero', 'Marked', 'int8u'),
      'invalid-xml-value: <attribute> has code "zero", which is not an integer',
    ],
    ['<command name="Marked" source="client"/>', 'missing-xml-value: <command> needs the attribute "code"'],
    [
      '<event side="server" code="0" name="E"><field id="1" name="A" type="int8u"/><field id="1" name="Marked" type="int8u"/></event>',
      'error duplicate-id: field Marked',
    ],
    ['<attribute>Marked</command>', 'invalid XML: unexpected close tag'],
    ['<<<<<<< Marked', 'merge-conflict'],
  ])('%s', async (members, message) => {
    const box = lampProject({
      members,
      cluster: {
        attributes: [attributeEntry(0)],
        events: members.includes('<event') ? [{ code: 0, included: 1 }] : [],
      },
    })
    expect(diagnosticAt(await refusal(box), box.at(XML, 'Marked'))).toContain(message)
  })

  test('forced storage for something that does not exist', async () => {
    const box = lampProject({
      manifest: { attributeAccessInterfaceAttributes: { Lamb: [], Lamp: ['FeatureMop'] } },
    })
    const stderr = await refusal(box)
    expect(diagnosticAt(stderr, box.at('zcl/zcl.json', 'Lamb'))).toContain('did you mean "Lamp"?')
    expect(diagnosticAt(stderr, box.at('zcl/zcl.json', 'FeatureMop'))).toContain('did you mean "FeatureMap"?')
  })
})

describe('custom XML', () => {
  const extension = (name) => `<configurator><clusterExtension code="6">
    ${attributeXml('0xFFF10000', name, 'int8u', 'manufacturerCode="0xFFF1"')}</clusterExtension>
    ${clusterXml('Vendor', '0xFFF1FC00')}</configurator>`

  function customized() {
    const attributes = [attributeEntry(0xfff10000, { mfgCode: 0xfff1, defaultValue: '9' })]
    const zap = zapFile([clusterEntry({ attributes }), clusterEntry({ name: 'Vendor', code: 0xfff1fc00 })])
    zap.package.push(packageEntry('custom.xml', 'zcl-xml-standalone'))
    return lampProject({
      zap,
      files: { 'custom.xml': extension('Glow') },
      template: `{{#zcl_clusters}}{{#zcl_attributes_server}}{{#if manufacturerCode}}id {{name}} {{asMEI manufacturerCode code}}{{/if}}{{/zcl_attributes_server}}{{/zcl_clusters}}
{{#endpoint_config}}{{endpoint_attribute_list order="id,default"}}{{/endpoint_config}}`,
    })
  }

  test("a vendor's attribute in a standard cluster is in the IDs and the tables, cold and warm", async () => {
    const box = customized()
    for (const out of ['cold', 'warm']) {
      await box.succeed(`generate lamp.zap -o ${out}`)
      expect(box.read(`${out}/out.txt`)).toMatch(
        /^id Glow 0xFFF10000\n[^]*\{ 0xFFF10000, ZAP_SIMPLE_DEFAULT\(9\) \}/,
      )
    }
  })

  test('an edit shows at once, with no duplicate', async () => {
    const box = customized()
    await box.succeed(GENERATE)
    box.write('custom.xml', extension('Gleam'))
    expect((await box.succeed(GENERATE)).stderr).toBe('')
    expect(box.read('out/out.txt').match(/Glow|Gleam/g)).toEqual(['Gleam', 'Gleam'])
  })

  test('once it is removed, what used it is reported', async () => {
    const box = customized()
    await box.succeed('generate lamp.zap -o before')
    box.replace('lamp.zap', 'custom.xml', 'gone.xml')
    const stderr = await refusal(box)
    expect(diagnosticAt(stderr, box.at('lamp.zap', 'gone.xml'))).toContain(
      'missing-package: the custom XML file',
    )
    expect(stderr).toMatch(/lamp.zap:\d+:\d+: error unknown-cluster: cluster Vendor \(0xFFF1FC00\)/)
    expect(stderr).toMatch(
      /warning unknown-element: .*0xFFF10000 of manufacturer 0xFFF1\) is not in cluster Lamp/,
    )
  })

  test('a privilege that generated code will not enforce is pointed out', async () => {
    const box = customized()
    box.replace('custom.xml', '"0xFFF1"/>', '"0xFFF1"><access op="write" privilege="manage"/></attribute>')
    expect(diagnosticAt((await box.succeed(GENERATE)).stderr, box.at('custom.xml', 'Glow'))).toContain(
      'ignored-privilege',
    )
  })
})
