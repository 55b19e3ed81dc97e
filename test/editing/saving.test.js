import fs from 'node:fs'
import path from 'node:path'
import { movedPackages, portablePath } from '#electron/formats/zap/package-paths'
import { Report } from '#shared/diagnostics/report'
import { edit, inspect, newDevice } from '../support/dimmer'
import { apply, changedLines, documentOpener } from '../support/documents'

let box
beforeEach(async () => {
  box = await newDevice()
})

const open = () => documentOpener()(box.path('app.zap'))
const setOnOff = (value) => ({ op: 'setAttribute', endpoint: 1, cluster: 6, attribute: 0, default: value })
const rewrite = (change) => box.write('app.zap', change(box.read('app.zap')))
const bytes = () => fs.readFileSync(box.path('app.zap'))

const reindented = (indent) => (text) => JSON.stringify(JSON.parse(text), null, indent)
const LAYOUTS = {
  'as ZAP writes it': (text) => text,
  'with a final line end': (text) => `${text}\n`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with tabs': reindented('\t'),
  'with four spaces': reindented(4),
  'on one line': reindented(0),
  'with short lists on one line': (text) => text.replace(/\[\s+(\d+)\s+\]/g, '[$1]'),
  'with numbers and escapes spelled its own way': (text) =>
    text.replaceAll('"minInterval": 1,', '"minInterval": 1.0,').replace('On/Off', 'On\\/\\u004fff'),
  'with a byte-order mark': (text) => `\uFEFF${text}`,
  'in UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
}

describe.each(Object.entries(LAYOUTS))('a file %s', (_, layOut) => {
  beforeEach(() => rewrite(layOut))

  test('has the same bytes after edits and their reverses', async () => {
    const before = bytes()
    const pairs = [
      ['set 1/OnOff/OnOff --default 1', 'set 1/OnOff/OnOff --default 0'],
      ['enable 1/OnOff/Burnt', 'disable 1/OnOff/Burnt'],
      ['enable 0/Binding', 'disable 0/Binding'],
      ['add-endpoint --device Light', 'delete-endpoint 2'],
      ['set-option a b', 'remove-option a'],
    ]
    for (const [forth] of pairs) await edit(box, forth)
    expect(bytes()).not.toEqual(before)
    for (const [, back] of pairs) await edit(box, back)
    expect(bytes()).toEqual(before)
  })

  test('changes by one character when a default does', async () => {
    const before = bytes()
    await edit(box, 'set 1/OnOff/OnOff --default 1')
    expect(bytes().filter((byte, index) => byte !== before[index])).toEqual(Buffer.from('1'))
  })
})

test.each(['with CRLF', 'with tabs', 'with four spaces', 'on one line'])(
  'new entries follow a file %s',
  async (name) => {
    box.write('plain.zap', box.read('app.zap'))
    rewrite(LAYOUTS[name])
    for (const file of ['app.zap', 'plain.zap']) await edit(box, 'add-endpoint --device Light', file)
    expect(box.read('app.zap')).toBe(LAYOUTS[name](box.read('plain.zap')))
  },
)

test('what Zapline does not know survives, in its place', async () => {
  const { zap, cluster, endpoint } = inspect(box)
  cluster(1, 'On/Off').attributes.unshift({ code: 77, name: 'Stranger', included: '1', note: [1, { a: 2 }] })
  cluster(1, 'On/Off').owner = 'firmware team'
  endpoint(1).comment = 'main'
  box.write('app.zap', { log: ['x'], ...zap })
  box.replace('app.zap', '"log"', '"big": 12345678901234567890123,\n  "__proto__": { "a": 1 },\n  "log"')
  const before = box.read('app.zap')
  await edit(box, 'set 1/OnOff/OnOff --default 1')
  await edit(box, 'renumber-endpoint 1 5')
  expect(changedLines(before, box.read('app.zap')).added.map((line) => line.trim())).toEqual([
    '"defaultValue": "1",',
    '"endpointId": 5,',
  ])
})

test("only a file that is created or changes its format records Zapline's commit", async () => {
  const { creatorHash, creatorDate, ...zap } = inspect(box).zap
  box.write('app.zap', { ...zap, creator: 'zap', featureLevel: 99 })
  await edit(box, 'enable 1/Source')
  expect(inspect(box).zap).toMatchObject({ creator: 'zap', featureLevel: 99 })
  expect(inspect(box).zap).not.toHaveProperty('creatorHash')

  box.write('app.zap', { ...zap, fileFormat: undefined })
  await edit(box, 'enable 1/Source')
  expect(inspect(box).zap).toMatchObject({ fileFormat: 2, creatorHash, creatorDate })
})

describe('a file that changed on disk', () => {
  test.each([
    ['edited', () => rewrite((text) => `${text}\n`)],
    ['deleted', () => fs.rmSync(box.path('app.zap'))],
  ])('by being %s is not overwritten', (_, interfere) => {
    const document = open()
    apply(document, setOnOff(1))
    interfere()
    const theirs = box.exists('app.zap') && box.read('app.zap')
    const report = new Report()
    expect(document.save(report)).toBe(false)
    expect(report.diagnostics).toMatchObject([{ code: 'file-changed' }])
    expect(box.exists('app.zap') && box.read('app.zap')).toBe(theirs)
  })

  test('by our own save is saved again', () => {
    const before = box.read('app.zap')
    const document = open()
    const { undo } = apply(document, setOnOff(1))
    expect(document.save(new Report())).toBe(true)
    apply(document, undo)
    expect(document.save(new Report())).toBe(true)
    expect(box.read('app.zap')).toBe(before)
  })
})

test('a save keeps the mode of a file, and a link to it', async () => {
  fs.chmodSync(box.path('app.zap'), 0o640)
  fs.symlinkSync('app.zap', box.path('link.zap'))
  await edit(box, 'enable 1/Source', 'link.zap')
  expect(fs.lstatSync(box.path('link.zap')).isSymbolicLink()).toBe(true)
  expect(fs.statSync(box.path('app.zap')).mode & 0o777).toBe(0o640)
  expect(inspect(box).cluster(1, 'Source')).toBeDefined()
  expect(box.list('.')).toEqual(['app.zap', 'cache', 'gen', 'link.zap', 'zcl'])
})

describe('package paths', () => {
  test('follow a copy to its folder', async () => {
    expect(open().saveCopy(box.path('deep/er/copy.zap'), new Report())).toBe(true)
    expect(inspect(box, 'deep/er/copy.zap').zap.package[0].path).toBe('../../zcl/zcl.json')
    await box.succeed('generate deep/er/copy.zap -o out')
  })

  test('use slashes on Windows, and are absolute across drives', () => {
    expect(portablePath('C:\\sdk\\zcl.json', 'C:\\app\\a.zap', path.win32)).toEqual({
      pathRelativity: 'relativeToZap',
      path: '../sdk/zcl.json',
    })
    const absolute = { pathRelativity: 'absolute', path: 'C:/sdk/zcl.json' }
    expect(portablePath('C:\\sdk\\zcl.json', 'D:\\app\\a.zap', path.win32)).toEqual(absolute)
    const relative = { pathRelativity: 'relativeToZap', path: '..\\sdk\\zcl.json' }
    expect(movedPackages([relative], 'C:\\app\\a.zap', 'D:\\app\\a.zap', path.win32)).toEqual([absolute])
  })

  test('on another drive open and save as they are', async () => {
    const entry = '"D:\\\\sdk\\\\zcl.json"'
    box.replace('app.zap', '"zcl/zcl.json"', entry)
    await edit(box, 'enable 1/Source --zcl zcl/zcl.json')
    expect(box.read('app.zap')).toContain(entry)
  })
})
