import { attributeEntry, attributeXml, GENERATE, lampProject, refusal } from '../support/lamp'
import { diagnosticAt } from '../support/sandbox'

function project(template, category, ...attributes) {
  return lampProject({
    template,
    manifest: { category },
    members: attributes.map(([type, , xml], code) => attributeXml(code, `A${code}`, type, xml)).join('\n'),
    cluster: {
      attributes: attributes.map(([, defaultValue], code) =>
        attributeEntry(code, { defaultValue, storageOption: 'NVM' }),
      ),
    },
  })
}

const TABLES =
  '{{#endpoint_config}}{{endpoint_attribute_list order="default"}}{{endpoint_attribute_long_defaults endian="big"}}{{/endpoint_config}}'
const eachStored = (text) =>
  `{{#all_user_cluster_generated_attributes}}${text}{{/all_user_cluster_generated_attributes}}`

test.each([
  ['int8u', '0x254', '', 'ZAP_SIMPLE_DEFAULT(0x254)'],
  ['int16u', 'MY_LEVEL', '', 'ZAP_SIMPLE_DEFAULT(MY_LEVEL)'],
  ['int32u', '0x0102030405', '', '  0x02, 0x03, 0x04, 0x05,'],
  ['int32u', '2.5', '', '0x00, 0x00, 0x00,  0x2,'],
  ['char_string', 'abc', 'length="2"', "3, 'a', 'b', 'c', "],
])('the %s default %s does not fit, gets a warning, and is written', async (type, value, xml, text) => {
  const box = project(TABLES, 'matter', [type, value, xml])
  const { stderr } = await box.succeed(GENERATE)
  expect(diagnosticAt(stderr, box.at('lamp.zap', '"defaultValue"'))).toContain('warning invalid-default')
  expect(box.read('out/out.txt')).toContain(text)
  expect((await box.run('validate lamp.zap')).stderr).toContain('error invalid-default')
})

describe("Zigbee's emitters", () => {
  const DEFAULTS = [
    ['int16s', '-20', 0xffec],
    ['int8s', '-1', 0xff],
    ['boolean', 'true', 1],
    ['boolean', 'False', 0],
    ['int8u', '010', 10],
    ['int32s', '-2', 0xfffffffe],
    ['single', '1.5', 0x3fc00000],
    ['single', '2', 0x40000000],
  ]
  const BYTES =
    'bytes((const unsigned char[]){ {{as_generated_default_macro defaultValue attributeSize endian="big"}} })'
  const orLong = (short) => `{{#if (is_number_greater_than attributeSize 2)}}${BYTES}{{else}}${short}{{/if}}`

  test.each([
    ['as_hex', eachStored('show({{as_hex defaultValue}}, {{attributeSize}});')],
    ['as_hex of a token', '{{#token_attributes}}show({{as_hex defaultValue}}, 4);{{/token_attributes}}'],
    ['the bare default and its bytes', eachStored(`show(${orLong('{{defaultValue}}')}, {{attributeSize}});`)],
  ])("give C with the attribute's bits: %s", async (_, body) => {
    const program = `#include <stdbool.h>
#include <stdio.h>
unsigned bytes(const unsigned char *it) { return (unsigned)it[0] << 24 | it[1] << 16 | it[2] << 8 | it[3]; }
static void show(unsigned long long bits, int size) { printf("%llu ", bits & ((1ULL << 8 * size) - 1)); }
int main(void) { ${body} }`
    const box = project(program, 'zigbee', ...DEFAULTS.map(([type, value]) => [type, value]))
    await box.succeed(GENERATE)
    expect(box.exec('gcc', '-x c -Wall -Werror out/out.txt').stderr).toBe('')
    expect(box.exec('./a.out', []).stdout).toBe(DEFAULTS.map(([, , bits]) => `${bits} `).join(''))
  })

  test('cut a string to its slot', async () => {
    const template = eachStored(
      '{{format_zcl_string_as_characters_for_generated_defaults defaultValue attributeSize}}',
    )
    const box = project(template, 'zigbee', ['char_string', 'abc', 'length="2"'])
    expect((await box.succeed(GENERATE)).stderr).toContain('warning invalid-default')
    expect(box.read('out/out.txt')).toBe("0x02, 'a', 'b', ")
  })

  test('stop at a short default that is no C', async () => {
    const box = project(eachStored('{{defaultValue}}'), 'zigbee', ['int8u', 'a); b('])
    expect(await refusal(box)).toContain('error invalid-default')
  })
})
