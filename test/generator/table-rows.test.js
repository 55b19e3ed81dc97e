import { testThatHelpersRan } from '../support/helper-runs'
import { attributeEntry, attributeXml, GENERATE, lampProject, refusal, render } from '../support/lamp'

const PARTS = {
  members: attributeXml(0, 'Level', 'int8s', 'writable="true"') + attributeXml(1, 'Hours', 'int32u'),
  cluster: {
    attributes: [attributeEntry(0, { defaultValue: '-2' }), attributeEntry(1, { defaultValue: '7' })],
  },
}
const tables = (body, options = '') =>
  `{{#endpoint_config spaceForDefaultValue=4 ${options}}}${body}{{/endpoint_config}}`
const rows = (text) => `{{#endpoint_attributes}}${text};{{/endpoint_attributes}}`
const CLUSTERS = '{{#endpoint_clusters}}{{clusterName}} {{attributeCount}}{{/endpoint_clusters}}'

test('a template can lay out the attribute table itself', async () => {
  const row =
    '{{endpointId}} {{clusterName}}.{{name}} {{id}} {{size}} {{endpoint_attribute_mask}} {{endpoint_attribute_default}}'
  expect(await render(tables(rows(row) + CLUSTERS), PARTS)).toBe(
    '1 Lamp.Level 0x00000000 1 ZAP_ATTRIBUTE_MASK(WRITABLE) ZAP_SIMPLE_DEFAULT(-2);' +
      '1 Lamp.Hours 0x00000001 4 0 ZAP_SIMPLE_DEFAULT(7);Lamp 2',
  )
})

test('a big-endian default starts at the first byte of its pointer', async () => {
  expect(await render(tables(rows('{{endpoint_attribute_default endian="big"}}')), PARTS)).toBe(
    'ZAP_SIMPLE_DEFAULT(0xfe000000);ZAP_SIMPLE_DEFAULT(0x00000007);',
  )
})

test.each([
  ['Fan, lamp', 'Lamp 0 0'],
  ['0x0006', 'Lamp 0 0'],
  ['Fan,', 'Lamp 2 5'],
])('omitAttributeMetadataClusters="%s" gives %s', async (list, text) => {
  const template = tables(
    `${CLUSTERS} {{endpoint_total_storage_size}}`,
    `omitAttributeMetadataClusters="${list}"`,
  )
  expect(await render(template, PARTS)).toBe(text)
})

test('the helpers of a row need one', async () => {
  const box = lampProject({ template: tables('{{endpoint_attribute_mask}}') })
  expect(await refusal(box)).toContain('must be inside {{#endpoint_attributes}}')
})

test('an attribute that code serves can keep its default, which takes no storage', async () => {
  const manifest = {
    attributeAccessInterfaceAttributes: { Lamp: ['Level', { name: 'Hours', keepDefault: true }] },
  }
  const template = tables(
    `${rows('{{storage}} {{endpoint_attribute_default}}')}{{endpoint_total_storage_size}}`,
  )
  const box = lampProject({ ...PARTS, manifest, template })
  await box.succeed('upgrade lamp.zap')
  await box.succeed(GENERATE)
  expect(box.read('out/out.txt')).toBe('External ZAP_EMPTY_DEFAULT();External ZAP_SIMPLE_DEFAULT(7);0')
  await box.succeed('edit lamp.zap set 1/Lamp/Hours --default 9')
  await box.succeed(GENERATE)
  expect(box.read('out/out.txt')).toContain('ZAP_SIMPLE_DEFAULT(9)')
  expect((await box.run('edit lamp.zap set 1/Lamp/Level --default 9')).stderr).toContain('forced-storage')
})

testThatHelpersRan('table-rows')
