import { floatBits, parseInteger, parseSmallInteger, utf8Bytes } from '#shared/values/numbers'
import { testThatHelpersRan } from '../support/helper-runs'
import { attributeEntry, attributeXml, GENERATE, lampProject, refusal, render } from '../support/lamp'
import { diagnosticAt } from '../support/sandbox'

const tables = (inline, body) =>
  `{{#endpoint_config spaceForDefaultValue=${inline} allowUnknownStorageOption="false"}}${body}{{/endpoint_config}}`

/** Each item is a type, more XML attributes, a default and more settings. */
function stored(...items) {
  return {
    members: items.map(([type, xml], code) => attributeXml(code, `A${code}`, type, xml)).join('\n'),
    cluster: {
      attributes: items.map(([, , defaultValue, more], code) =>
        attributeEntry(code, { defaultValue, ...more }),
      ),
    },
  }
}

const PROGRAM = `#include <stdint.h>
#include <stdio.h>
#define ZAP_EMPTY_DEFAULT() {"unset", 0}
#define ZAP_SIMPLE_DEFAULT(x) {"inline", (uint32_t) x}
#define ZAP_LONG_DEFAULTS_INDEX(x) {"at", x}
#define true 1
${tables(
  4,
  `#define BIG {{endpoint_attribute_long_defaults endian="big"}}
#define LITTLE {{endpoint_attribute_long_defaults}}
#define DEFAULTS {{endpoint_attribute_list order="default"}}
{{#if longDefaultsList}}
static const uint8_t big[] = BIG, little[] = LITTLE;
{{else}}
static const uint8_t big[1], little[1];
{{/if}}`,
)}
static const struct { struct { const char *kind; uint32_t value; } it; } defaults[] = DEFAULTS;
int main(void) {
  for (size_t i = 0; i < sizeof big; i++) printf("%02X", big[i]);
  puts("");
  for (size_t i = 0; i < sizeof little; i++) printf("%02X", little[i]);
  puts("");
  for (size_t i = 0; i < sizeof defaults / sizeof *defaults; i++) printf("%s %X\\n", defaults[i].it.kind, defaults[i].it.value);
}
`

/** What a C compiler makes of the generated defaults. */
async function compiled(inline, ...items) {
  const box = lampProject({ ...stored(...items), template: PROGRAM.replace('Value=4', `Value=${inline}`) })
  await box.succeed(GENERATE)
  expect(box.exec('gcc', '-x c -Wall -Werror out/out.txt -o program')).toMatchObject({
    status: 0,
    stderr: '',
  })
  const [big, little, ...defaults] = box.exec('./program', '').stdout.trim().split('\n')
  return { big, little, defaults }
}

describe('defaults, as gcc reads them', () => {
  test('a single is its IEEE bit pattern, and a negative integer its two’s complement', async () => {
    const items = [
      ['single', '', '17'],
      ['int32s', '', '-5'],
    ]
    expect((await compiled(4, ...items)).defaults).toEqual(['inline 41880000', 'inline FFFFFFFB'])
    expect((await compiled(2, ...items)).big).toBe('41880000FFFFFFFB')
  })

  test('a single of 1 is 1.0, where the integer 1 would be read as 1.4e-45', async () => {
    const { defaults } = await compiled(
      4,
      ['single', '', '1'],
      ['single', '', '0'],
      ['single', '', '0x3F000000'],
    )
    expect(defaults).toEqual(['inline 3F800000', 'inline 0', 'inline 3F000000'])
  })

  test('an odd number of hexadecimal digits keeps its bytes', async () => {
    expect(await compiled(2, ['int24u', '', '0x186A0'])).toMatchObject({ big: '0186A0', little: 'A08601' })
    expect(
      (await compiled(2, ['int24u', '', '100000'], ['int24u', '', '5'], ['int24u', '', '0x00000102'])).big,
    ).toBe('0186A0000005000102')
  })

  test('64-bit values keep every bit', async () => {
    const { big } = await compiled(
      4,
      ['int64u', '', '18446744073709551613'],
      ['int64s', '', '-9007199254740993'],
      ['double', '', '0.1'],
    )
    expect(big).toBe('FFFFFFFFFFFFFFFD' + 'FFDFFFFFFFFFFFFF' + '3FB999999999999A')
  })

  test('a null string is a length of all ones, and later offsets are right', async () => {
    const nullable = 'isNullable="true" length="9"'
    const result = await compiled(
      4,
      ['char_string', nullable, null],
      ['long_char_string', nullable, null],
      ['int64u', '', '1'],
    )
    expect(result).toMatchObject({ little: 'FFFFFF0100000000000000', defaults: ['at 0', 'at 1', 'at 3'] })
  })

  test('the longest short string has one length byte', async () => {
    const result = await compiled(2, ['octet_string', 'length="254"', 'x'.repeat(254)], ['int32u', '', '7'])
    expect(result).toMatchObject({ big: `FE${'78'.repeat(254)}00000007`, defaults: ['at 0', 'at FF'] })
  })

  test('zero, null and unset stay distinct', async () => {
    const nullable = (type, value) => [type, 'isNullable="true"', value]
    const result = await compiled(
      4,
      nullable('int8u', '0'),
      nullable('int8u', null),
      nullable('int8u', ''),
      nullable('int16s', null),
      nullable('int64s', null),
    )
    expect(result).toMatchObject({
      big: '8000000000000000',
      defaults: ['inline 0', 'inline FF', 'unset 0', 'inline 8000', 'at 0'],
    })
  })

  test('quotes, backslashes and accents in a string stay text, counted in bytes', async () => {
    expect((await compiled(4, ['char_string', '', "'\\é\n"])).big).toBe('05275CC3A90A')
  })

  test('a leading zero is not octal, and booleans can be spelled in capitals', async () => {
    const { defaults } = await compiled(
      4,
      ['int8u', '', '010'],
      ['boolean', '', 'TRUE'],
      ['boolean', '', 'true'],
    )
    expect(defaults).toEqual(['inline A', 'inline 1', 'inline 1'])
  })
})

describe('a default that cannot be stored', () => {
  test.each([
    ['int32u', '', 'o', 'is "o", which is not an integer'],
    ['int8u', '', '1); evil(', 'is "1); evil(", which is not an integer'],
    ['boolean', '', 'yes', 'is "yes", which is not true or false'],
    ['single', '', 'fast', 'is "fast", which is not a number'],
  ])('%s %s "%s" is an error that names the attribute', async (type, xml, value, problem) => {
    const box = lampProject({ ...stored([type, xml, value]), template: tables(4, '') })
    expect(diagnosticAt(await refusal(box), box.at('lamp.zap', '"defaultValue"'))).toContain(
      `error invalid-default: the default of A0 of Lamp ${problem}`,
    )
  })

  test('a struct in RAM and an unknown storage are errors at the storage option', async () => {
    const parts = stored(['Pair', '', ''], ['int8u', '', '', { storageOption: 'Flash' }])
    const box = lampProject({ ...parts, beside: '<struct name="Pair"/>', template: tables(4, '') })
    const stderr = await refusal(box)
    expect(diagnosticAt(stderr, box.at('lamp.zap', '"RAM"'))).toContain('unstorable-attribute: A0 of Lamp')
    expect(diagnosticAt(stderr, box.at('lamp.zap', '"Flash"'))).toContain('invalid-storage: A1 of Lamp')
  })
})

describe('ranges', () => {
  const RANGES = tables(4, '{{endpoint_attribute_min_max_list}}')

  test('a missing limit is the type’s own', async () => {
    const text = await render(
      RANGES,
      stored(
        ['temperature', 'writable="true" min="-27315"', '2000'],
        ['int16s', 'writable="true" max="5"', ''],
      ),
    )
    expect(text).toContain('{ (uint16_t)0x7D0, (uint16_t)-0x6AB3, (uint16_t)0x7FFF }, /* A0 */')
    expect(text).toContain('{ (uint16_t)0x0, (uint16_t)-0x8000, (uint16_t)0x5 } /* A1 */')
  })

  test('a range wider than 16 bits generates, with a warning', async () => {
    const box = lampProject({ ...stored(['int64u', 'writable="true" min="1"', '']), template: RANGES })
    const { stderr } = await box.succeed(GENERATE)
    expect(diagnosticAt(stderr, box.at('lamp.zap', '"RAM"'))).toContain('warning unenforceable-range')
    expect(box.read('out/out.txt')).toContain('(uint16_t)0xFFFFFFFFFFFFFFFF }')
  })
})

describe('numbers', () => {
  test.each([
    ['0x1F', 31n],
    [' -0X10 ', -16n],
    ['+007', 7n],
    ['0b11', 3n],
    ['1.5', undefined],
    ['0x', undefined],
  ])('"%s" is the integer %s', (text, value) => expect(parseInteger(text)).toBe(value))

  test('a code beyond 2^53 is refused and not rounded', () => {
    expect(parseSmallInteger('9007199254740993')).toBeUndefined()
  })

  test.each([
    [1, 0x3c00n],
    [-2, 0xc000n],
    [0, 0n],
    [65504, 0x7bffn],
    [2 ** -24, 1n],
    [1e9, 0x7c00n],
  ])('%d in half precision', (value, bits) => expect(floatBits(value, 2)).toBe(bits))

  test('text becomes the same bytes as Node gives', () => {
    const text = 'a%é€😀\n\ud800'
    expect(utf8Bytes(text)).toEqual([...Buffer.from(text)])
  })
})

testThatHelpersRan('defaults')
