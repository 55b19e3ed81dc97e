// IDL that today's Matter SDK does not write: that of its first versions, and what its parser refuses.
import { inspect, newDevice } from '../support/dimmer'
import { diagnosticAt, Sandbox } from '../support/sandbox'
import { parsedBySdk, withSdkParser } from '../support/sdk-parser'

const FIRST = `struct Tag { CHAR_STRING<8> text = 0; }

client cluster OnOff = 6 {
  readonly attribute int16u clusterRevision = 65533;
  command Off(): DefaultSuccess = 0;
  command On(): DefaultSuccess = 1;
  command Toggle(): DefaultSuccess = 2;
}

server cluster OnOff = 6 {
  enum Effect : ENUM8 { kFade = 0; }
  readonly attribute boolean onOff = 0;
  fabric readonly attribute Tag tags[] = 7;
  attribute CHAR_STRING label = 8;
  readonly attribute int16u clusterRevision = 65533;
  command Off(): DefaultSuccess = 0;
  command On(): DefaultSuccess = 1;
}

endpoint 1 {
  device type anonymousEndpointType = 256;
  binding cluster OnOff;
  server cluster OnOff {
    persist  attribute onOff;
    callback attribute tags;
    ram      attribute label;
    ram      attribute clusterRevision default = 4;
  }
}
`

describe('a file of Matter 1.0', () => {
  const results = async (box, words) =>
    JSON.parse((await box.succeed(`query ${words} --json`)).stdout).results

  test('is read in silence, and validate only warns of its forms', async () => {
    const box = new Sandbox({ 'a.matter': FIRST })
    expect(await box.run('analyze a.matter')).toEqual({
      status: 0,
      stdout: 'Endpoint 1\n  Device types: anonymousEndpointType\n  Servers: OnOff\n  Clients: OnOff\n',
      stderr: '',
    })
    expect((await box.succeed('validate a.matter')).stderr.match(/^.*outdated-idl/gm)).toEqual([
      'a.matter:13:3: warning outdated-idl',
      'a.matter:21:3: warning outdated-idl',
    ])
  })

  test("takes the commands of the server's definition, and has zero where it gives no number", async () => {
    const box = new Sandbox({ 'a.matter': FIRST })
    expect((await results(box, 'commands OnOff a.matter')).map(({ name }) => name)).toEqual(['Off', 'On'])
    expect((await results(box, 'attributes OnOff a.matter')).map((it) => [it.type, it.default])).toEqual([
      ['boolean', '0'],
      ['array', ''],
      ['char_string', ''],
      ['int16u', '4'],
    ])
  })

  test('once a file writes zeros or lists commands, nothing more is implied', async () => {
    const box = new Sandbox({
      'zeros.matter': FIRST.replace('default = 4', 'default = 0'),
      'lists.matter': FIRST.replace('attribute tags;', 'attribute tags; handle command On;'),
    })
    expect((await results(box, 'attributes OnOff zeros.matter'))[0].default).toBe('')
    expect((await results(box, 'commands OnOff lists.matter')).map(({ name }) => name)).toEqual(['On'])
  })

  test('does not differ from the same device in the form of today', async () => {
    const today = FIRST.replace('client cluster OnOff = 6 {', 'cluster OnOff = 6 { revision 4;')
      .replace(/}\n\nserver cluster OnOff = 6 \{|.*clusterRevision = 65533;(?=\n.*\n.*\n})/g, '')
      .replace(/CHAR_STRING|ENUM8/g, (type) => type.toLowerCase())
      .replace('= 256;', '= 256, version 1;')
      .replace('onOff;', 'onOff default = false; handle command Off; handle command On;')
    const box = new Sandbox({ 'a.matter': FIRST, 'b.matter': today })
    expect(await box.run('diff a.matter b.matter --check')).toMatchObject({ status: 0, stdout: '' })
  })

  test('converts with its commands', async () => {
    const box = await newDevice('Light')
    box.write('a.matter', FIRST.replace(/.*attribute (\S+ )?(tags|label).*\n/g, ''))
    await box.succeed('convert a.matter -o new.zap -z zcl/zcl.json')
    const { cluster, type } = inspect(box, 'new.zap')
    expect(cluster(1, 'On/Off').commands.flatMap((it) => (it.isIncoming ? it.code : []))).toEqual([0, 1])
    expect(type(1).deviceVersions).toEqual([1])
  })
})

const PLAIN = `// Banner

enum Way : enum8 { kUp = 0; }

cluster Fan = 7 {
  revision 1; // a remark
  enum Mode : enum8 { kLow = 0 [spec_name = "Low"]; }
  info event Stalled = 1 { optional int8u code = 0; }
  attribute single speed = 1;
  command Spin(): DefaultSuccess = 0;
}

endpoint 1 {
  device type fan = 43, version 3;
  server cluster Fan {
    ram attribute speed default = 5;
    handle command Spin;
  }
}
`

/** What is replaced, by what, and what the parser is said to refuse. */
const REFUSED = [
  ...['400.5', '1e3', '-2.5E-3', '.5', '+5', '0X1F', '0b1', 'null', 'en-US'].map((it) => [
    '= 5;',
    `= ${it};`,
    `the default ${it}`,
  ]),
  ['= 5;', '= "C:\\users";', 'text with a line break or an unfinished escape'],
  ['speed = 1', 'speed = 0X1', 'the spelling 0X1'],
  ['enum Way', 'enum 3Way', 'the name 3Way, which starts with a digit'],
  ['info event', 'event', 'an event that is not critical, info or debug'],
  ['info event', 'optional info event', '"optional info" before this event'],
  ['info event', 'info Event', 'the spelling Event'],
  ['optional int8u', 'optional provisional int8u', '"optional provisional" before this field'],
  ['kUp', 'internal Info', 'the name Info, which is a keyword here'],
  ['enum Way', 'provisional enum Way', '"provisional" before this enum'],
  ['command Spin()', 'command Access(): R = 1; command Spin()', 'the name Access, which is a keyword here'],
  ['command Spin()', 'command access() Spin()', 'an access clause with 0 privileges on this command'],
  [
    '  command Spin()',
    '  revision 2; command Spin()',
    "a revision that is not its cluster's first statement",
  ],
  ['43, version 3', '43', 'a device type without a version'],
  ['attribute single', 'fabric attribute single', '"fabric" before an attribute'],
  ['cluster Fan =', 'cluster\u00a0Fan =', 'the space "\\u00a0"'],
  ['// Banner', '\ufeff// Banner', 'a byte-order mark'],
]

const ACCEPTED = [
  ...['007', '-0x10', '- 5', 'TRUE', '"\\x41\\u00e9\\d"'].map((it) => ['= 5;', `= ${it};`]),
  ['attribute single', 'attribute ACCESS(READ: View) single'],
  ['info event', 'info event Access = 2 {} info event'],
]

test.each(REFUSED)('%s as %j is read with a warning, and fails validate', async (before, after, problem) => {
  const box = new Sandbox({ 'a.matter': PLAIN.replace(before, after) })
  const said = ({ stderr }) => diagnosticAt(stderr, box.at('a.matter', after))
  const message = `nonstandard-idl: the Matter SDK's parser refuses ${problem}`
  expect(said(await box.succeed('analyze a.matter'))).toContain(`warning ${message}`)
  const validation = await box.run('validate a.matter')
  expect([validation.status, said(validation)]).toEqual([1, expect.stringContaining(`error ${message}`)])
})

test.each(ACCEPTED)('%s as %s is valid', async (before, after) => {
  const box = new Sandbox({ 'a.matter': PLAIN.replace(before, after) })
  expect(await box.run('validate a.matter')).toMatchObject({ status: 0, stderr: '' })
})

test.each([
  ['400.5', '400.5'],
  ['"\\x41\\101\\u00e9\\U0001f4a1\\d é"', 'AAé💡\\d é'],
])('the default %s is %s', async (literal, text) => {
  const box = new Sandbox({ 'a.matter': PLAIN.replace('= 5;', `= ${literal};`) })
  const { stdout } = await box.succeed('query attributes Fan a.matter --json')
  expect(JSON.parse(stdout).results[0].default).toBe(text)
})

const FAN = /\n\ncluster Fan[^]*?\n}/.exec(PLAIN)[0]
const before = (text, added) => [text, added + text]

/** The ancestor, the change of each branch, and both changes at once. */
const MERGES = {
  'new first members leave one revision': [
    PLAIN,
    before('  enum Mode', '  enum A : enum8 {}\n'),
    before('  enum Mode', '  enum B : enum8 {}\n'),
    before('  enum Mode', '  enum A : enum8 {}\n  enum B : enum8 {}\n'),
  ],
  'a new revision stays first': [
    PLAIN.replace('  revision 1; // a remark\n', ''),
    before('  enum Mode', '  enum A : enum8 {}\n'),
    before('  enum Mode', '  revision 2;\n'),
    before('  enum Mode', '  revision 2;\n  enum A : enum8 {}\n'),
  ],
  'a fraction is quoted': [PLAIN, ['= 5;', '= 0.5;'], ['', ''], ['= 5;', '= "0.5";']],
  'a number gets the spelling of the grammar': [PLAIN, ['', ''], ['= 5;', '= 0X1F;'], ['= 5;', '= 0x1F;']],
  'the copies of a cluster stay equal': [
    PLAIN,
    ['single speed', 'double speed'],
    [FAN, `${FAN}\n${FAN}`],
    [FAN, `${FAN}\n${FAN}`.replaceAll('single', 'double')],
  ],
  'a comment swallows nothing': [
    PLAIN,
    ['kUp = 0;', 'kUp = 0; // up\n'],
    ['kUp = 0;', 'kUp = 0; kDown = 1;'],
    ['kUp = 0;', 'kUp = 0; // up\n kDown = 1;\n'],
  ],
  'a brace in a comment opens nothing': [
    PLAIN.replace('enum8 { kUp', 'enum8 /* { */ { kUp'),
    before(' kUp', ' kA = 1;'),
    before(' kUp', ' kB = 2;'),
    before(' kUp', ' kA = 1; kB = 2;'),
  ],
}

const RIVALS = {
  clusters: ['endpoint 1 {', 'cluster A = 8 {}\n', 'cluster B = 8 {}\n', 'cluster 8: ours has cluster A'],
  types: ['cluster Fan =', 'enum T : enum8 {}\n', 'struct T {}\n', 'type T: ours has enum T'],
  attributes: [
    '  command',
    'attribute int8u a = 2;\n',
    'attribute int8u b = 2;\n',
    'cluster Fan, attribute 2',
  ],
}

async function merged(base, ours, theirs, more = '') {
  const box = new Sandbox({
    'base.matter': base,
    'ours.matter': base.replace(...ours),
    'theirs.matter': base.replace(...theirs),
  })
  const result = await box.run(`merge base.matter ours.matter theirs.matter -o new.matter ${more}`)
  return { ...result, text: box.read('new.matter') }
}

describe('merge', () => {
  test.each(Object.entries(MERGES))('%s', async (_, [base, ours, theirs, both]) => {
    expect(await merged(base, ours, theirs)).toMatchObject({ status: 0, text: base.replace(...both) })
  })

  test.each(Object.entries(RIVALS))('two new %s that exclude each other are a conflict', async (_, row) => {
    const [anchor, ours, theirs, message] = row
    const changes = [before(anchor, ours), before(anchor, theirs)]
    expect(await merged(PLAIN, ...changes)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    })
    const { text } = await merged(PLAIN, ...changes, '--prefer theirs')
    expect([text.includes(ours), text.includes(theirs)]).toEqual([false, true])
  })

  test("in a file of Matter 1.0, an edit of a server's definition does not reach a new client's", async () => {
    const client = /client cluster[^]*?\n}\n\n/.exec(FIRST)[0]
    const edit = ['CHAR_STRING label', 'OCTET_STRING label']
    expect(
      await merged(FIRST.replace(client, ''), before('server cluster OnOff =', client), edit),
    ).toMatchObject({
      status: 0,
      text: FIRST.replace(...edit),
    })
  })
})

withSdkParser("the Matter SDK's parser", () => {
  const verdicts = (changes) =>
    parsedBySdk(changes.map(([old, text]) => PLAIN.replace(old, text))).map(
      ({ error }) => error === undefined,
    )

  test('refuses what validate says that it refuses, and accepts the rest', () => {
    expect(verdicts(REFUSED)).toEqual(REFUSED.map(() => false))
    expect(verdicts(ACCEPTED)).toEqual(ACCEPTED.map(() => true))
  })

  test('accepts what merge writes', async () => {
    const texts = []
    for (const [base, ours, theirs] of Object.values(MERGES))
      texts.push((await merged(base, ours, theirs)).text)
    for (const [anchor, ours, theirs] of Object.values(RIVALS))
      texts.push((await merged(PLAIN, before(anchor, ours), before(anchor, theirs), '--prefer ours')).text)
    expect(parsedBySdk(texts).flatMap(({ error }) => error ?? [])).toEqual([])
  })
})
