// Links small C programs against generated firmware, and runs them.
import { complaints, runMain } from '../support/firmware'
import {
  attributeEntry,
  attributeXml,
  clusterEntry,
  clusterXml,
  commandEntry,
  endpointEntry,
  lampProject,
  refusal,
  zapFile,
} from '../support/lamp'

const GENERATE = 'generate lamp.zap --gen c-firmware -o out'
const MODE =
  '<enum name="ModeEnum" type="enum8"><cluster code="6"/><item name="Warm" value="0"/><item name="Cold" value="2"/></enum>'

/** Each attribute is its type, the rest of its XML, and its settings in the file. Its code is its position. */
async function firmware(attributes, { members = '', cluster, more, beside = MODE } = {}) {
  const entries = attributes.map(([, , settings], code) => attributeEntry(code, settings))
  const box = lampProject({
    members:
      attributes.map(([type, xml], code) => attributeXml(code, `A${code}`, type, xml)).join('\n') + members,
    beside,
    zap: zapFile([clusterEntry({ attributes: entries, ...cluster })], more),
  })
  await box.succeed(GENERATE)
  box.runMain = (...parts) => runMain(box, ...parts)
  return box
}

const NULLABLE = 'isNullable="true"'
const WRITABLE = 'writable="true"'

const DEFAULTS = [
  ['boolean', '', 'true', 'true'],
  ['boolean', NULLABLE, null, 'null'],
  ['int8u', '', '', '0u'],
  ['int8u', '', '255', '255u'],
  ['int8u', NULLABLE, '0', '0u'],
  ['int8u', NULLABLE, '0xFF', 'null'],
  ['int8s', '', '-128', '-128'],
  ['int16s', NULLABLE, null, 'null'],
  ['temperature', '', '-27315', '-27315'],
  ['int24u', '', '0x186A0', '100000u'],
  ['int24s', '', '-5', '-5'],
  ['int32u', '', '010', '10u'],
  ['int64u', '', '18446744073709551613', '18446744073709551613u'],
  ['int64s', '', '-9223372036854775808', '-9223372036854775808'],
  ['bitmap64', '', '0x8000000000000001', '9223372036854775809u'],
  ['ModeEnum', '', '2', '2u'],
  ['single', '', '17.5', '17.5'],
  ['single', NULLABLE, null, 'null'],
  ['double', '', '0.1', '0.10000000000000001'],
  ['char_string', 'length="16"', '"\\*/??/ é', `'"\\*/??/ é'`],
  ['char_string', `length="4" ${NULLABLE}`, null, 'null'],
  ['char_string', `length="4" ${NULLABLE}`, '', "''"],
  ['long_char_string', 'length="300"', 'x'.repeat(300), `'${'x'.repeat(300)}'`],
  ['long_octet_string', `length="300" ${NULLABLE}`, null, 'null'],
  ['octet_string', 'length="2"', 'ab', "'ab'"],
]

test.each(['gcc', 'g++'])('defaults of each type read back exactly, built with %s', async (compiler) => {
  const box = await firmware(DEFAULTS.map(([type, xml, defaultValue]) => [type, xml, { defaultValue }]))
  const lines = box.runMain(
    `zl_init(NULL); for (unsigned id = 0; id < ${DEFAULTS.length}; id++) show(AT(id));`,
    '',
    compiler,
  )
  expect(lines).toEqual(DEFAULTS.map((row) => row[3]))
})

test('a write is taken exactly if it is within every limit, and otherwise changes nothing', async () => {
  const [OK, RANGE, TYPE] = ['00', '87', '8D']
  const cases = [
    [
      'int8u',
      'min="1" max="200"',
      '7',
      {
        'zl_unsigned(0)': RANGE,
        'zl_unsigned(201)': RANGE,
        'zl_signed(-1)': RANGE,
        'zl_text("1")': TYPE,
        'zl_null()': RANGE,
      },
      'zl_signed(200)',
      '200u',
    ],
    ['int8u', NULLABLE, '7', { 'zl_unsigned(255)': RANGE, 'zl_unsigned(256)': RANGE }, 'zl_null()', 'null'],
    [
      'temperature',
      'min="-27315"',
      '7',
      { 'zl_signed(-27316)': RANGE, 'zl_unsigned(32768)': RANGE },
      'zl_signed(-27315)',
      '-27315',
    ],
    [
      'int24s',
      NULLABLE,
      '7',
      { 'zl_signed(-8388608)': RANGE, 'zl_signed(8388608)': RANGE },
      'zl_signed(-8388607)',
      '-8388607',
    ],
    ['int64s', '', '7', { 'zl_unsigned(UINT64_MAX)': RANGE }, 'zl_signed(INT64_MIN)', '-9223372036854775808'],
    [
      'int64u',
      'max="0xFFFFFFFFFFFFFFF0"',
      '7',
      { 'zl_unsigned(UINT64_MAX - 14)': RANGE },
      'zl_unsigned(UINT64_MAX - 15)',
      '18446744073709551600u',
    ],
    ['ModeEnum', '', '0', { 'zl_unsigned(1)': RANGE }, 'zl_unsigned(2)', '2u'],
    ['boolean', '', '0', { 'zl_unsigned(1)': TYPE }, 'zl_boolean(true)', 'true'],
    [
      'single',
      'min="-1.5" max="1"',
      '0.5',
      { 'zl_float(1.25)': RANGE, 'zl_float(-2)': RANGE, 'zl_signed(0)': TYPE },
      'zl_float(-1.5)',
      '-1.5',
    ],
    ['single', '', '0.5', { 'zl_float(1e300)': RANGE }, 'zl_float(4)', '4'],
    [
      'char_string',
      'minLength="2" length="4"',
      'abcd',
      { 'zl_text("a")': RANGE, 'zl_text("abcde")': RANGE },
      'zl_text("xy")',
      "'xy'",
    ],
  ]
  const box = await firmware(
    cases.map(([type, xml, defaultValue]) => [type, `${xml} ${WRITABLE}`, { defaultValue }]),
  )
  const steps = cases.map(([, , , refused, taken], id) => {
    const write = (value) => `STATUS(zl_write(AT(${id}), ${value}));`
    return `memcpy(before, zl_storage, sizeof before); ${Object.keys(refused).map(write).join(' ')}
      puts(memcmp(before, zl_storage, sizeof before) ? "changed" : "same"); ${write(taken)} show(AT(${id}));`
  })
  expect(box.runMain(`uint8_t before[ZL_STORAGE_SIZE]; zl_init(NULL); ${steps.join('\n')}`)).toEqual(
    cases.flatMap(([, , , refused, , shown]) => [...Object.values(refused), 'same', OK, shown]),
  )
})

test('peers are held to access, and told which part of a path is missing', async () => {
  const box = await firmware([
    ['int8u'],
    ['int8u', `${WRITABLE} readable="false"`],
    ['int8u', '', { included: 0 }],
  ])
  const lines = box.runMain(`zl_value value; zl_init(NULL);
    STATUS(zl_write(AT(0), zl_unsigned(1))); STATUS(zl_set(AT(0), zl_unsigned(1))); STATUS(zl_read(AT(1), &value));
    show(AT(2)); show(zl_client(1, 6, 0)); show(zl_server(2, 6, 0));`)
  expect(lines).toEqual(['88', '00', '8F', '86', 'C3', '7F'])
  expect(box.read('out/zapline_ids.h')).not.toContain('A2')
})

const HOOKS = `
static uint8_t flash[2] = { 99, 0 };
static bool works = true;
static bool load(zl_path path, uint8_t *bytes, size_t size) { *bytes = flash[path.id]; return size == 1; }
static bool save(zl_path path, const uint8_t *bytes, size_t size) {
  printf("save %u/%u: %u in %u\\n", path.endpoint, (unsigned)path.id, *bytes, (unsigned)size);
  return works;
}
static zl_value outside;
static zl_status read_external(zl_path path, zl_value *value) { (void)path; *value = outside; return ZL_SUCCESS; }
static zl_status write_external(zl_path path, zl_value value) { (void)path; outside = value; return ZL_SUCCESS; }
static void changed(zl_path path, zl_value value) { printf("changed %u to ", (unsigned)path.id); print(value); }
static const zl_application hooks = { load, save, read_external, write_external, changed, { 0 } };`

test('persistent attributes are loaded if valid, and saved when they change', async () => {
  const kept = ['int8u', 'min="1"', { storageOption: 'NVM', defaultValue: '5' }]
  const box = await firmware([kept, kept])
  const lines = box.runMain(
    `zl_init(&hooks); show(AT(0)); show(AT(1));
    zl_set(AT(0), zl_unsigned(99)); zl_set(AT(0), zl_unsigned(3));
    works = false; STATUS(zl_set(AT(1), zl_unsigned(4))); works = true; STATUS(zl_set(AT(1), zl_unsigned(4)));`,
    HOOKS,
  )
  expect(lines).toEqual([
    ...['99u', '5u', 'save 1/0: 3 in 1', 'changed 0 to 3u'],
    ...['save 1/1: 4 in 1', 'changed 1 to 4u', '01', 'save 1/1: 4 in 1', '00'],
  ])
})

test('external attributes go to the hooks, and are checked in both directions', async () => {
  const box = await firmware([
    ['int8u', `max="9" ${WRITABLE}`, { storageOption: 'External' }],
    ['array', 'entryType="int8u"'],
  ])
  const lines = box.runMain(
    `zl_init(NULL); show(AT(0)); zl_init(&hooks);
    STATUS(zl_write(AT(0), zl_unsigned(10))); STATUS(zl_write(AT(0), zl_unsigned(9))); show(AT(0));
    outside = zl_unsigned(10); show(AT(0)); outside = zl_text("a list"); show(AT(1)); printf("%d\\n", ZL_STORAGE_SIZE);`,
    HOOKS,
  )
  expect(lines).toEqual(['01', '87', '00', '9u', '87', "'a list'", '0'])
})

const TWO_ENDPOINTS = { endpoints: [endpointEntry(1), endpointEntry(2, { parentEndpointIdentifier: 1 })] }

test('endpoints have their own values, and share a singleton', async () => {
  const box = await firmware([['int8u', '', { singleton: 1, storageOption: 'NVM' }], ['int8u']], {
    more: TWO_ENDPOINTS,
  })
  const lines = box.runMain(
    `zl_init(&hooks); zl_set(zl_server(2, 6, 0), zl_unsigned(1)); zl_set(zl_server(2, 6, 1), zl_unsigned(2));
    show(AT(0)); show(AT(1)); printf("%u\\n", zl_find_endpoint(2)->parent);`,
    HOOKS,
  )
  expect(lines).toEqual(['save 1/0: 1 in 1', 'changed 0 to 1u', 'changed 1 to 2u', '1u', '0u', '1'])
})

test('a command reaches its handler, with its arguments and the context of the call', async () => {
  const box = await firmware([], {
    members: `<command source="client" code="0" name="Off"/><command source="client" code="3" name="Unused"/>
      <command source="client" code="1" name="Fade"><arg name="Levels" type="int24s" array="true"/><arg name="Mode" type="ModeEnum" optional="true"/></command>
      <command source="server" code="2" name="Faded"/>`,
    cluster: {
      commands: [commandEntry(0, 'client', 1), commandEntry(1, 'client', 1), commandEntry(2, 'server', 0)],
    },
  })
  const lines = box.runMain(
    `const int32_t levels[] = { 1, -2 };
    zcl_lamp_fade_command_t sent = { levels, 2, true, ZCL_LAMP_MODE_COLD };
    zl_init(&application);
    STATUS(zl_invoke(AT(ZCL_LAMP_COMMAND_FADE), &sent, "peer")); STATUS(zl_invoke(AT(1), NULL, NULL));
    STATUS(zl_invoke(AT(0), NULL, NULL)); STATUS(zl_invoke(AT(2), NULL, NULL)); STATUS(zl_invoke(AT(3), NULL, NULL));`,
    `static zl_status fade(const zl_call *call, const zcl_lamp_fade_command_t *given) {
      printf("%s at %u: %d, %u\\n", (char *)call->context, call->path.endpoint, (int)given->levels[given->levels_count - 1], given->mode);
      return 0x42;
    }
    static const zl_application application = { .handlers = { .lamp_fade = fade } };`,
  )
  expect(lines).toEqual(['peer at 1: -2, 2', '42', '85', '81', '81', '81'])
  expect(
    box.list('out').filter((name) => /unused/i.test(box.read(`out/${name}`).replace(/Unused bytes/, ''))),
  ).toEqual([])
})

test('the footprint is the size of the storage in the object file, and of what is loaded', async () => {
  const box = await firmware(
    [
      ['int24u'],
      ['char_string', 'length="10"', { storageOption: 'NVM' }],
      ['long_char_string', 'length="300"', { singleton: 1, storageOption: 'NVM' }],
      ['int64u', '', { storageOption: 'External' }],
    ],
    { more: TWO_ENDPOINTS },
  )
  const [{ footprint }] = JSON.parse((await box.succeed('analyze lamp.zap --footprint --json')).stdout).files
  expect(footprint.endpoints.map(({ clusters: [{ ram, persistent }] }) => [ram, persistent])).toEqual([
    [316, 313],
    [14, 11],
  ])

  const loaded = box.runMain(
    'zl_init(&counting); printf("%u\\n", (unsigned)total);',
    `static size_t total;
    static bool load(zl_path path, uint8_t *bytes, size_t size) { (void)path; (void)bytes; total += size; return false; }
    static const zl_application counting = { .load = load };`,
  )
  expect(loaded).toEqual([String(footprint.persistent)])
  box.exec('gcc', '-c -fno-common out/zapline_device.c out/zapline.c')
  const symbols = box.exec('nm', '--print-size --radix=d zapline_device.o zapline.o').stdout
  expect(Number(/(\d+) B zl_storage/.exec(symbols)[1])).toBe(footprint.ram)
  expect(symbols).not.toMatch(/alloc|free/)
  expect((await box.succeed('analyze lamp.zap --footprint')).stdout).toMatch(
    /^2 +Lamp +14 +11\n.*\nTotal +330 +324\n$/m,
  )
})

test("users' names stay text in identifiers and comments", async () => {
  const names = [
    '*/ #error out /*',
    'class',
    'uint8_t',
    '3D',
    'a b',
    'a-b',
    '日本',
    '??/',
    '\u202Eturned',
    'has a b',
    'zl_bytes',
  ]
  const each = (line) =>
    names.map((name, index) => line(name.replace('\u202E', '&#x202E;'), index)).join('\n')
  const fields = (tag) =>
    each((name) => `<${tag} name="${name}" type="Node" optional="true" isNullable="true"/>`)
  const box = lampProject({
    beside: `<struct name="Node">${each((name) => `<item name="${name}" type="${name}"/>`)}<item name="next" type="Node"/></struct>
      ${each((name) => `<enum name="${name}" type="enum8">${each((item, value) => `<item name="${item}" value="${value}"/>`)}</enum>`)}
      ${each((name, index) =>
        clusterXml(
          name,
          100 + index,
          each(
            (command, code) =>
              `<command source="client" code="${code}" name="${command}">${fields('arg')}</command>`,
          ),
        ),
      )}`,
    zap: zapFile(
      names.map((_, index) =>
        clusterEntry({
          code: 100 + index,
          commands: names.map((_, code) => commandEntry(code, 'client', 1)),
        }),
      ),
    ),
  })
  await box.succeed(GENERATE)
  expect(complaints(box, 'out')).toEqual([])
  expect(box.read('out/zapline_device.h').match(/zl_status \(\*/g)).toHaveLength(names.length ** 2)
})

test('a device with nothing in it compiles', async () => {
  const box = lampProject({ zap: zapFile([], { endpoints: [] }) })
  await box.succeed(GENERATE)
  expect(complaints(box, 'out')).toEqual([])
})

test('a default that does not fit is cut to its type, with a warning at its line', async () => {
  const [tooLarge, cut] = ['300', '44'].map((defaultValue) =>
    lampProject({
      members: attributeXml(0, 'Level', 'int8u'),
      cluster: { attributes: [attributeEntry(0, { defaultValue })] },
    }),
  )
  const { stderr } = await tooLarge.succeed(GENERATE)
  await cut.succeed(GENERATE)
  expect(stderr).toMatch(/^lamp.zap:\d+:\d+: warning invalid-default/)
  expect(tooLarge.read('out/zapline_device.c')).toBe(cut.read('out/zapline_device.c'))
})

test.each([
  ['invalid-storage', { cluster: { attributes: [attributeEntry(0, { storageOption: 'Tape' })] } }],
  ['duplicate-endpoint', { zap: zapFile([], { endpoints: [endpointEntry(1), endpointEntry(1)] }) }],
])('%s stops generation, at its line', async (code, parts) => {
  const box = lampProject({ members: attributeXml(0, 'Level', 'int8u'), ...parts })
  expect(await refusal(box, GENERATE)).toMatch(new RegExp(`^lamp.zap:\\d+:\\d+: error ${code}`))
})
