import fs from 'node:fs'
import { basicInformationForm, form, item, newLight, setSupport, supportIn, valuesIn } from '../support/pics'
import { diagnosticAt } from '../support/sandbox'

const PICS = 'pics app.zap -o pics --templates forms'
const [LAMP, BASIC, ROOT_TEXT] = ['pics/endpoint1/Lamp.xml', 'pics/endpoint0/Basic.xml', 'pics/endpoint0.txt']

async function filled() {
  const box = await newLight()
  box.write('forms/Basic.xml', basicInformationForm)
  await box.succeed(PICS)
  return box
}
const openIn = async (box, endpoint) =>
  JSON.parse((await box.succeed(`${PICS} --json`)).stdout).endpoints[endpoint].open.map(({ key }) => key)

test('each endpoint gets the forms of its clusters, and the templates stay', async () => {
  const box = await filled()
  expect([box.list('pics/endpoint0'), box.list('pics/endpoint1')]).toEqual([
    ['Basic.xml', 'Node.xml'],
    ['Lamp.xml'],
  ])
  expect(['OO.S', 'OO.C', 'OO.S.A0000', 'OO.S.F01'].map((key) => supportIn(box, LAMP, key))).toEqual([
    'true',
    'false',
    'true',
    'false',
  ])
  expect(supportIn(box, BASIC, 'BINFO.S.A000A')).toBe('true')
  expect(supportIn(box, 'pics/endpoint0/Node.xml', 'MCORE.IDM.S')).toBe('true')
  expect(box.read('forms/Basic.xml')).toBe(basicInformationForm)
  expect((await box.succeed(`${PICS} --check`)).stderr).toMatch(
    /warning pics-not-in-xml: .* I.S, G.S, OO.S.F00/,
  )
})

test.each([
  ['UTF-8', 'utf8', '\uFEFF'],
  ['UTF-16', 'utf16le', '\uFEFF'],
  ['ISO-8859-1', 'latin1', ''],
])('in %s no byte changes outside the values', async (name, encoding, mark) => {
  const text = (word, digit, empty) =>
    [
      `${mark}<?xml version='1.0' encoding='${name}'?><!-- é ${item('OO.S')} -->\r\n<a b="x>y">`,
      item(' OO.S ', `\r\n\t<!-- false --> ${word} `),
      item('OO.S.A0000', digit),
      item('OO.S.F00', `<![CDATA[${word}]]>`),
      item('OO.S.F01', 'FALSE'),
      `<picsItem>${empty}<itemNumber>OO.S.A4000</itemNumber></picsItem>`,
      item('OO.S.A4001', 'false', 'pixitItem'),
      '&#233;</a>',
    ].join('\n')
  const box = await newLight()
  box.write('forms/Lamp.xml', Buffer.from(text('false', 0, '<support/>'), encoding))
  await box.succeed(PICS)
  expect(fs.readFileSync(box.path(LAMP)).toString(encoding)).toBe(text('true', 1, '<support>true</support>'))
})

test('an item is open until it is answered, unless its side of the cluster is not there', async () => {
  const box = await filled()
  expect(await openIn(box, 1)).toEqual(['OO.S.M.Knob', 'PIXIT.OO.Wait'])
  setSupport(box, LAMP, 'OO.S.M.Knob', 'true')
  setSupport(box, LAMP, 'PIXIT.OO.Wait', '5')
  const answered = box.read(LAMP)
  expect([await openIn(box, 1), box.read(LAMP)]).toEqual([[], answered])

  expect(await openIn(box, 0)).toEqual(['MCORE.DD.QR'])
  fs.appendFileSync(box.path(ROOT_TEXT), 'MCORE.DD.QR=0\n')
  expect(await openIn(box, 0)).toEqual([])
})

test('an answer to a guess goes from either file to the other', async () => {
  const box = await filled()
  setSupport(box, BASIC, 'BINFO.S.E00', 'false')
  box.replace(ROOT_TEXT, 'BINFO.S.E03=0', 'BINFO.S.E03=1')
  await box.succeed('pics app.zap -o pics')
  expect(valuesIn(box, ROOT_TEXT)).toMatchObject({ 'BINFO.S.E00': 0, 'BINFO.S.E03': 1 })
  expect(['BINFO.S.E00', 'BINFO.S.E03'].map((key) => supportIn(box, BASIC, key))).toEqual(['false', 'true'])

  setSupport(box, BASIC, 'BINFO.S.E03', 'false')
  const before = [box.read(BASIC), box.read(ROOT_TEXT)]
  const { stderr } = await box.succeed(PICS)
  expect(diagnosticAt(stderr, box.at(BASIC, 'BINFO.S.E03'))).toContain('warning conflicting-pics')
  expect([box.read(BASIC), box.read(ROOT_TEXT)]).toEqual(before)
})

test('a template that is filled in beats a guess, and a blank form does not', async () => {
  const box = await newLight()
  box.write('forms/Basic.xml', basicInformationForm)
  setSupport(box, 'forms/Basic.xml', 'BINFO.S', 'true')
  setSupport(box, 'forms/Basic.xml', 'BINFO.S.E03', 'true')
  await box.succeed(PICS)
  expect(valuesIn(box, ROOT_TEXT)).toMatchObject({ 'BINFO.S.E00': 0, 'BINFO.S.E03': 1, 'BINFO.S.A000a': 1 })

  box.write('other/endpoint0/Basic.xml', basicInformationForm)
  await box.succeed('pics app.zap -o other')
  expect(supportIn(box, 'other/endpoint0/Basic.xml', 'BINFO.S.E00')).toBe('true')
})

test('a copy stays when its template grows', async () => {
  const box = await filled()
  const copy = box.read(LAMP)
  box.write('forms/Lamp.xml', form(item('OO.S'), item('OO.S.M.New')))
  expect((await box.succeed(PICS)).stderr).toMatch(/Lamp.xml: warning outdated-pics-xml: .*OO.S.M.New/)
  expect(box.read(LAMP)).toBe(copy)
})

test('--check finds a wrong value at its line, a copy that is missing, and gaps where there is only XML', async () => {
  const box = await filled()
  setSupport(box, LAMP, 'OO.S.F01', 'true')
  fs.rmSync(box.path(BASIC))
  const { status, stderr } = await box.run(`${PICS} --check`)
  expect(status).toBe(1)
  expect(diagnosticAt(stderr, box.at(LAMP, 'OO.S.F01'))).toContain('error wrong-pics')
  expect(stderr).toContain(`${BASIC}: error missing-pics`)
  expect((await box.run('pics app.zap -o pics/endpoint1 --check --endpoint 1')).stderr).toContain(
    'error wrong-pics: G.S (Groups) is missing',
  )
})

test.each([
  [form(item('OO.S', 'maybe')), 'invalid-pics'],
  [form('<picsItem><itemNumber>OO.S</itemNumber></picsItem>'), 'invalid-pics'],
  [form('<picsItem></a>'), 'invalid-xml'],
])('a faulty template is an error at its line, and nothing is written', async (text, code) => {
  const box = await newLight()
  box.write('forms/Lamp.xml', text)
  const { status, stderr } = await box.run(PICS)
  expect([status, box.exists('pics')]).toEqual([1, false])
  expect(diagnosticAt(stderr, 'forms/Lamp.xml:3:')).toContain(`error ${code}`)
})

test('templates inside the output, and other XML there, are never written to', async () => {
  const box = await newLight()
  box.write(LAMP, '<notes><a/></notes>')
  await box.succeed(PICS)
  expect(box.read(LAMP)).toBe('<notes><a/></notes>')
  box.write(LAMP, box.read('forms/Lamp.xml'))
  expect((await box.run('pics app.zap -o pics --templates pics/endpoint1')).status).toBe(1)
  expect(box.read(LAMP)).toBe(box.read('forms/Lamp.xml'))
})
