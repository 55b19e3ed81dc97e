// Reads a Zigbee device's reporting settings back from its compiled firmware.
import fs from 'node:fs'
import path from 'node:path'
import { complaints, runMain } from '../support/firmware'
import {
  attributeEntry,
  attributeXml,
  clusterEntry,
  clusterXml,
  endpointEntry,
  lampProject,
  zapFile,
} from '../support/lamp'
import { ROOT, Sandbox } from '../support/sandbox'

const GENERATE = 'generate lamp.zap --gen c-firmware -o out'
const ZIGBEE = { category: 'zigbee', defaultReportingPolicy: 'optional' }
const MODE = '<enum name="Mode" type="enum8"><item name="Warm" value="0"/></enum>'

/** The lamp, with the types of the built-in Zigbee data model. */
function zigbeeLamp(parts) {
  const files = { 'zcl/types.xml': fs.readFileSync(path.join(ROOT, 'zcl/zigbee/types.xml')) }
  return lampProject({ manifest: ZIGBEE, beside: MODE, files, ...parts })
}

/** Each attribute is its type and its settings in the file. Its code is its position. */
const lampWith = (attributes) =>
  zigbeeLamp({
    members: attributes.map(([type], code) => attributeXml(code, `A${code}`, type)).join('\n'),
    cluster: { attributes: attributes.map(([, settings], code) => attributeEntry(code, settings)) },
  })

const PRINT_TABLE = `for (const zl_reporting *row = zl_reporting_table; row != zl_reporting_table + ZL_REPORTING_COUNT; row++) {
  printf("%u/%s/%X/%X %u to %u by ", row->path.endpoint, row->path.side == ZL_SERVER ? "server" : "client",
         (unsigned)row->path.cluster, (unsigned)row->path.id, row->min_interval, row->max_interval);
  print(zl_reportable_change(row));
  if (zl_find_reporting(row->path) != row) return 1;
}`

/** The type, the change in the file, its value in C, and its bits. */
const CHANGES = [
  ['int8u', 255, '255u', 'FF'],
  ['int8u', null, '0u', '0'],
  ['int8u', '', '0u', '0'],
  ['int16u', '010', '10u', 'A'],
  ['int8s', -128, '-128', '80'],
  ['int16s', 50, '50', '32'],
  ['int16s', '0xFFFF', '-1', 'FFFF'],
  ['int24s', -5, '-5', 'FFFFFB'],
  ['int48u', 2 ** 48 - 1, '281474976710655u', 'FFFFFFFFFFFF'],
  ['int48s', -(2 ** 47), '-140737488355328', '800000000000'],
  ['int64u', 2 ** 53 - 1, '9007199254740991u', '1FFFFFFFFFFFFF'],
  ['int64u', '18446744073709551613', '18446744073709551613u', 'FFFFFFFFFFFFFFFD'],
  ['int64s', '-9223372036854775808', '-9223372036854775808', '8000000000000000'],
  ['float_semi', 1.5, '15872u', '3E00'],
  ['float_single', 1, '1', '3F800000'],
  ['float_single', '0.25', '0.25', '3E800000'],
  ['float_double', 0.1, '0.10000000000000001', '3FB999999999999A'],
  ['float_double', 2 ** 80, '1.2089258196146292e+24', '44F0000000000000'],
  ['utc_time', 60, '60u', '3C'],
  ...['boolean', 'enum8', 'Mode', 'bitmap16', 'data8', 'char_string', 'ieee_address', 'security_key'].map(
    (type) => [type, 70000, 'null', '0'],
  ),
]

test.each(['gcc', 'g++'])(
  'a reportable change of each type reads back exactly, built with %s',
  async (compiler) => {
    const box = lampWith(CHANGES.map(([type, reportableChange]) => [type, { reportableChange }]))
    expect(await box.run(GENERATE)).toMatchObject({ status: 0, stderr: '' })
    const body = `for (unsigned id = 0; id < ${CHANGES.length}; id++) {
    print(zl_reportable_change(zl_find_reporting(AT(id))));
    printf("%" PRIX64 "\\n", zl_find_reporting(AT(id))->change_bits);
  }`
    expect(runMain(box, body, '', compiler)).toEqual(CHANGES.flatMap(([, , value, bits]) => [value, bits]))
    expect(complaints(box, 'out')).toEqual([])
  },
)

test('the table has just the reported attributes, for each endpoint, cluster and side', async () => {
  const reported = (code, minInterval, maxInterval, more) =>
    attributeEntry(code, { minInterval, maxInterval, reportableChange: 3, ...more })
  const server = [
    reported(0, 0, 65535),
    reported(1, 1, 2, { reportable: 0 }),
    reported(2, 1, 2, { included: 0 }),
    reported(3, null, null, { storageOption: 'External' }),
  ]
  const box = zigbeeLamp({
    members:
      [0, 1, 2, 3].map((code) => attributeXml(code, `A${code}`, 'int8u')).join('') +
      attributeXml(0, 'Remote', 'int8s').replace('server', 'client'),
    beside: clusterXml('Fan', 7, attributeXml(0, 'Speed', 'int8u')),
    zap: zapFile(
      [
        clusterEntry({ attributes: server }),
        clusterEntry({ side: 'client', attributes: [reported(0, 5, 300, { side: 'client' })] }),
        clusterEntry({ code: 7, attributes: [reported(0, 65535, 0)] }),
      ],
      { endpoints: [endpointEntry(2), endpointEntry(1)] },
    ),
  })
  await box.succeed(GENERATE)
  const rows = [
    'server/6/0 0 to 65535 by 3u',
    'server/6/3 0 to 0 by 3u',
    'client/6/0 5 to 300 by 3',
    'server/7/0 65535 to 0 by 3u',
  ]
  const absent =
    'if (zl_find_reporting(AT(1)) || zl_find_reporting(AT(2)) || zl_find_reporting(zl_server(3, 6, 0))) return 1;'
  expect(runMain(box, `${absent}\n${PRINT_TABLE}`)).toEqual(
    [1, 2].flatMap((id) => rows.map((row) => `${id}/${row}`)),
  )
})

test('a setting that does not fit gets a warning at its line, and a safe value', async () => {
  const change = (type, reportableChange, problem, zero) => [
    type,
    { reportableChange },
    `reportable change of # is ${problem}; the firmware has 0`,
    `1 to 65534 by ${zero}`,
  ]
  const tooLarge = (type, value, zero) => change(type, value, `${value}, which does not fit in ${type}`, zero)
  const cases = [
    tooLarge('int8u', 256, '0u'),
    tooLarge('int8u', -1, '0u'),
    tooLarge('int8s', 128, '0'),
    tooLarge('int48u', 2 ** 48, '0u'),
    tooLarge('int64u', '18446744073709551616', '0u'),
    tooLarge('float_semi', 70000, '0u'),
    tooLarge('float_single', 1e39, '0'),
    tooLarge('float_single', 1e-50, '0'),
    tooLarge('float_single', '0x7FC00000', '0'),
    tooLarge('float_double', '1e400', '0'),
    change('int16s', 0.5, '"0.5", which is not an integer', '0'),
    change('float_single', '1 }; #error', '"1 }; #error", which is not a number', '0'),
    change('int64u', 2 ** 53, `${2 ** 53}, or near it: from 2^53 a number is exact only in quotes`, '0u'),
    [
      'boolean',
      { minInterval: -7 },
      'minimum interval of # is -7, outside 0 to 65535 seconds; the firmware has 0',
      '0 to 65534 by null',
    ],
    [
      'boolean',
      { maxInterval: 65536 },
      'maximum interval of # is 65536, outside 0 to 65535 seconds; the firmware has 65534',
      '1 to 65534 by null',
    ],
  ]
  const box = lampWith(cases)
  const { stderr } = await box.succeed(GENERATE)
  const file = box.read('lamp.zap').split('\n')
  const warnings = stderr
    .trim()
    .split('\n')
    .map((line) => {
      const [, number, message] = /^lamp\.zap:(\d+):\d+: warning unfit-reporting: the (.*)/.exec(line)
      return [JSON.parse(`{${file[number - 1].replace(/,$/, '')}}`), message]
    })
  expect(warnings).toEqual(
    cases.map(([, setting, message], id) => [setting, message.replace('#', `A${id} of Lamp`)]),
  )
  expect(runMain(box, PRINT_TABLE).map((line) => line.replace(/^\S+ /, ''))).toEqual(cases.map((it) => it[3]))
})

test('a Zigbee device that reports nothing has an empty table', async () => {
  const box = lampWith([['int8u', { reportable: 0, reportableChange: 999 }]])
  expect(await box.run(GENERATE)).toMatchObject({ status: 0, stderr: '' })
  expect(complaints(box, 'out')).toEqual([])
  const body = 'printf("%d\\n", ZL_REPORTING_COUNT); print(zl_reportable_change(zl_find_reporting(AT(0))));'
  expect(runMain(box, body)).toEqual(['0', 'null'])
})

test.each([
  ['matter', 0x0104, false],
  [undefined, 0x0103, false],
  [undefined, 0x0104, true],
])(
  'with a data model of category %s and the profile %i, there is reporting: %s',
  async (category, profileId, wanted) => {
    const zap = zapFile([clusterEntry({ attributes: [attributeEntry(0)] })])
    zap.endpointTypes[0].deviceTypes[0].profileId = profileId
    const box = lampProject({ members: attributeXml(0, 'Level', 'int8u'), manifest: { category }, zap })
    await box.succeed(GENERATE)
    expect(box.list('out').some((name) => /reporting/i.test(box.read(`out/${name}`)))).toBe(wanted)
  },
)

test('what is set by editing a built-in device reaches its firmware', async () => {
  const box = new Sandbox()
  await box.succeed(['init', 'app.zap', '--zcl', 'zigbee', '--device', 'Temperature Sensor'])
  await box.succeed(
    'edit app.zap set 1/TemperatureMeasurement/MeasuredValue --reportable --minInterval 10 --maxInterval 600 --reportableChange 50',
  )
  await box.succeed('generate app.zap -o out')
  expect(runMain(box, PRINT_TABLE)).toContain('1/server/402/0 10 to 600 by 50')
})
