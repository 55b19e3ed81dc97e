// A first run takes another way from XML to the model than later ones. Both must arrive at the same.
import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { parsePlainXml } from '#electron/files/plain-xml'
import { parseXml } from '#electron/files/xml'
import { builtInPath } from '#electron/installation'
import { Cache } from '#electron/store/cache'
import { loadPack } from '#electron/zcl/load-pack'
import { Report } from '#shared/diagnostics/report'
import { corpusFiles, SDK_ZCL, withCorpus } from '../support/corpus'
import { attributeEntry, attributeXml, clusterXml, GENERATE, lampProject } from '../support/lamp'
import { Sandbox } from '../support/sandbox'

const plain = ({ name, at, attributes, text, children }) => ({
  name,
  at,
  attributes: { ...attributes },
  text,
  children: children.map(plain),
})

/** Whether the quick reader took the text. What it takes, it must read as xml2js does. */
function agreesWithXml2js(text) {
  const source = { file: 'a.xml', text }
  const quick = parsePlainXml(source)
  if (quick) expect(JSON.stringify(plain(quick))).toBe(JSON.stringify(plain(parseXml(source, new Report()))))
  return quick !== undefined
}

describe('the quick reader of XML', () => {
  const SAMPLE = `<?xml version="1.0"?>\n<!-- a & b -->\n<a x="1 > 0" y='&quot;&#xF4;&#65;'>\n  <b z = "p\nq" z="r"/> one &amp; <!-- c -->two\n<c> </c></a>\n`

  test.each([SAMPLE, SAMPLE.replaceAll('\n', '\r\n')])('takes plain XML: %j', (text) => {
    expect(agreesWithXml2js(text)).toBe(true)
  })

  test.each([
    '<a><![CDATA[x]]><b/></a>',
    '<!DOCTYPE a><a><b/></a>',
    '<a><b>&nbsp;</b></a>',
    '<a><b></c></a>',
    '<a><b/>',
    '<a><b x=1/></a>',
    '<a><b/><!-- -- --></a>',
    '<a><b/></a><a/>',
  ])('leaves %s to xml2js', (text) => {
    expect(parsePlainXml({ file: 'a.xml', text })).toBeUndefined()
  })

  test('never disagrees with xml2js on damaged XML', () => {
    const pieces = fc.constantFrom(
      ...'<>/&;"\'=!-? \n\r\tab#',
      '',
      '<!--',
      '-->',
      '&lt;',
      '<d>',
      '</d>',
      '<d/>',
    )
    const damage = fc.array(fc.tuple(fc.nat(SAMPLE.length), fc.nat(2), pieces), {
      minLength: 1,
      maxLength: 3,
    })
    const damaged = fc
      .sample(damage, { numRuns: 20_000, seed: 1 })
      .map((edits) =>
        edits.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), SAMPLE),
      )
    expect(damaged.filter(agreesWithXml2js).length).toBeGreaterThan(2000)
  })
})

/** With every list read, and keys in one order. */
function whole(value) {
  if (typeof value === 'function') return whole(value())
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? `${value}n` : value
  if (Array.isArray(value)) return value.map(whole)
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, whole(value[key])]),
  )
}

function expectSameAsStored(manifest) {
  const box = new Sandbox()
  const cache = new Cache(box.path('cache'))
  const stored = () => box.list('cache').filter((name) => name.endsWith('.sqlite')).length
  const first = loadPack(manifest, cache, new Report())
  expect(stored()).toBe(0)
  const second = loadPack(manifest, cache, new Report())
  expect(stored()).toBe(1)
  for (const owner of second.declarations.clusters.flatMap((it) => [...it.attributes(), it]))
    expect(whole(first.faults.of(owner))).toEqual(whole(second.faults.of(owner)))
  expect(JSON.stringify(whole(first.declarations))).toBe(JSON.stringify(whole(second.declarations)))
}

test('a large pack is stored when it is met again, and is then the same', () => {
  expectSameAsStored(builtInPath('dataModel', 'matter'))
})

test('a fault keeps its line and its words from the first run on', async () => {
  const box = lampProject({
    members: attributeXml(0, 'Marked', 'int8u', 'writable="flase" lenght="2"'),
    beside: `<!-- ${'x'.repeat(300_000)} -->${clusterXml('Other', 7, attributeXml('zero', 'A', 'int8u'))}`,
    cluster: { attributes: [attributeEntry(0)] },
  })
  const said = []
  for (let run = 0; run < 3; run++) said.push((await box.succeed(GENERATE)).stderr)
  expect(said[0].match(new RegExp(`^${box.at('zcl/lamp.xml', 'Marked')}`, 'gm'))).toHaveLength(2)
  expect(new Set(said).size).toBe(1)
})

withCorpus("the SDKs' XML", () => {
  test('is read as xml2js reads it, nearly all of it quickly', () => {
    const files = corpusFiles('.xml').filter((file) => !file.includes(`${path.sep}data_model${path.sep}`))
    const taken = files.filter((file) => agreesWithXml2js(fs.readFileSync(file, 'utf8')))
    expect(taken.length).toBeGreaterThan(0.8 * files.length)
  })

  test("gives the Matter SDK's pack the same before and after it is stored", () => {
    expectSameAsStored(SDK_ZCL)
  })
})
