import fs from 'node:fs'
import iconv from 'iconv-lite'
import { everyFormat, READERS, resultOf } from '../support/every-format'
import { Sandbox } from '../support/sandbox'

const marked = (encoding) => (text) => iconv.encode(text, encoding, { addBOM: true })
const FORMS = {
  'a byte-order mark': marked('utf8'),
  'UTF-16': marked('utf-16le'),
  'big-endian UTF-16': marked('utf-16be'),
  'UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16le'),
  'UTF-32': marked('utf-32le'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
}
const declaring = (encoding, text) =>
  iconv.encode(`<?xml version="1.0" encoding="${encoding}"?>\n${text}`, encoding)
const bytesOf = (box, file) => fs.readFileSync(box.path(file))

test('the project shows text from each of its files', async () => {
  const text = await resultOf(await everyFormat(), 'app.zap')
  for (const part of ['Für\n  Köln, 5 €.', 'hours – int32u', 'note=é', 'known in Köln'])
    expect(text).toContain(part)
})

test.each(Object.keys(READERS))('%s reads the same however it is saved', async (file) => {
  const box = await everyFormat()
  const [text, expected] = [box.read(file), await resultOf(box, file)]
  const forms = { ...FORMS, ...(file.endsWith('.xml') && { legacy: (it) => declaring('windows-1252', it) }) }
  for (const [form, save] of Object.entries(forms)) {
    box.write(file, save(text))
    // IDL is read all the same, with a warning that the SDK's own parser would refuse it.
    const result = (await resultOf(box, file)).replace(/\[\s*\{[^{}]*"nonstandard-idl"[^{}]*\}\s*\]/, '[]')
    expect([form, result]).toEqual([form, expected])
  }
})

test('paths may have backslashes, and folders spaces and accents', async () => {
  const [box, moved] = [await everyFormat(), new Sandbox()]
  const expected = [await resultOf(box, 'app.zap'), await resultOf(box, 'dotdot/library.xml')]
  box.replace('app.zap', 'zcl/zcl.json', 'zcl\\\\zcl.json')
  box.replace('zcl/zcl.json', '"relay.xml"', '"..\\\\zcl\\\\relay.xml"')
  box.replace('gen/gen.json', 'parts/row', 'parts\\\\row')
  box.replace('dotdot/library.xml', 'parts/Fan', 'parts\\Fan')
  moved.folder = moved.path('Mes projets/été #1 (100%)')
  fs.cpSync(box.folder, moved.folder, { recursive: true })
  expect([await resultOf(moved, 'app.zap'), await resultOf(moved, 'dotdot/library.xml')]).toEqual(expected)
})

test.each(Object.entries(FORMS))('a saved .zap file keeps %s', async (_, save) => {
  const box = await everyFormat()
  const text = box.read('app.zap')
  box.write('app.zap', save(text))
  await box.succeed('edit app.zap set 1/Relay/note --default ü')
  expect(bytesOf(box, 'app.zap')).toEqual(save(text.replace('"é"', '"ü"')))
  box.write('plain.zap', text.replace('"é"', '"ü"'))
  for (const file of ['app.zap', 'plain.zap']) await box.succeed(`edit ${file} duplicate-endpoint 1`)
  expect(bytesOf(box, 'app.zap')).toEqual(save(box.read('plain.zap')))
})

test.each([
  ['ISO-8859-1', 'Köln', 'Köln &#8364;'],
  ['Shift_JIS', '東京', '東京 &#8364;'],
])('XML that is edited stays in %s', async (encoding, word, written) => {
  const box = await everyFormat()
  await box.succeed('cluster new app.zap Mine --description old')
  const body = box.read('mine.xml').replace(/.*\n/, `<!-- ${word} -->\n`)
  box.write('mine.xml', declaring(encoding, body))
  await box.succeed(['cluster', 'new', 'app.zap', 'Mine', '--description', `${word} €`])
  expect(bytesOf(box, 'mine.xml')).toEqual(declaring(encoding, body.replace('>old<', `>${written}<`)))
  expect(await resultOf(box, 'app.zap')).toContain(`Mine: ${word} €`)
})

describe.each(Object.keys(READERS))('the cause is named where %s', (file) => {
  const isTemplate = file.endsWith('.zapt')
  const CAUSES = [
    [
      'has a conflict',
      (text) => `\n<<<<<<< ours\n${text}\n=======\n>>>>>>> theirs\n`,
      /:2:1: error merge-conflict/,
    ],
    [
      'is a pointer',
      () => 'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 9\n',
      /:1:1: error lfs-pointer/,
    ],
    ['stops in a character', (text) => Buffer.from(`${text}€`).subarray(0, -1), /error truncated-file/],
    ...(isTemplate ? [] : [['is empty', () => ' \n', /:1:1: error empty-file/]]),
    // Any start of YAML or of a properties file can be a whole one.
    ...(/yaml|properties|row/.test(file)
      ? []
      : [
          [
            'is cut short',
            (text) => text.slice(0, isTemplate ? 40 : text.length * 0.7),
            /ends too soon|ends inside/,
          ],
        ]),
  ]
  test.each(CAUSES)('%s', async (_, spoil, message) => {
    const box = await everyFormat()
    box.write(file, spoil(box.read(file)))
    const { status, stderr } = await box.run(READERS[file])
    expect(stderr.split('\n').find((line) => line.startsWith(file)) ?? stderr).toMatch(message)
    expect([status, box.list('out')]).toEqual([1, []])
  })
})

test('numbers and flags may be spelled as real files spell them', async () => {
  const box = await everyFormat()
  const expected = await resultOf(box, 'app.zap')
  box.replace('app.zap', /"code": 6,/g, '"code": "0X0006",')
  box.replace('app.zap', /"included": 1/g, '"included": true')
  box.replace('app.zap', /"enabled": 1/g, '"enabled": "TRUE"')
  box.replace('app.zap', /"endpointId": 1/g, '"endpointId": " 1 "')
  box.replace('zcl/relay.xml', '<code>6</code>', '<code>\n 0x06 </code>')
  box.replace('zcl/relay.xml', /code="2"/g, 'code=" 002"')
  box.replace('zcl/relay.xml', /"true"/g, '"True"')
  expect(await resultOf(box, 'app.zap')).toBe(expected)
})

test('a dotdot ID that no number holds is named, and a type of odd width takes whole bytes', async () => {
  const box = await everyFormat()
  box.write('gen/main.zapt', '{{#zcl_atomics}}{{name}} {{size}}{{/zcl_atomics}}')
  box.replace('dotdot/library.xml', '<xi:', '<type:type id="21" short="uint12" name="Odd"/><xi:')
  expect(await resultOf(box, 'dotdot/library.xml')).toContain('uint12 2')
  box.replace('dotdot/parts/Fan.xml', 'id="0202"', `id="${'F'.repeat(17)}"`)
  expect((await box.run(READERS['dotdot/library.xml'])).stderr).toMatch(
    /Fan.xml:1:1: error invalid-xml-value/,
  )
})
