import { edit } from '../support/dimmer'
import { newRelay } from '../support/zigbee'

// Prints the three bytes at the offset that the attribute table would give for each long default.
const PROGRAM = `#include <stdio.h>
static const unsigned char bytes[] = {
{{#all_user_cluster_attributes_for_generated_defaults}}
{{#if isString}}{{format_zcl_string_as_characters_for_generated_defaults defaultValue attributeSize}}{{else}}{{as_generated_default_macro defaultValue attributeSize endian="little"}}{{/if}}
{{/all_user_cluster_attributes_for_generated_defaults}}
};
static void show(int at) { printf("%02X%02X%02X ", bytes[at], bytes[at + 1], bytes[at + 2]); }
int main(void) {
{{#all_user_cluster_attributes_for_generated_defaults}}
show({{generated_default_index clusterName name side "DEFAULT" defaultValue "" ""}});
{{/all_user_cluster_attributes_for_generated_defaults}}
}`

test.each([
  ['an octet string of the greatest short length has one length byte', 'key', '026162 '],
  ['a long string fills its slot and no more', 'note', '020061 '],
])('%s, and the next default is at its own offset', async (_, attribute, start) => {
  const box = await newRelay(PROGRAM)
  await edit(box, `set 1/Relay/${attribute} --default ab`)
  await edit(box, 'set 1/Relay/hours --default 0x04030201')
  await box.succeed('generate app.zap -o out')
  expect(box.exec('gcc', '-x c -Wall -Werror out/out.txt').stderr).toBe('')
  expect(box.exec('./a.out', []).stdout).toBe(`${start}010203 `)
})
