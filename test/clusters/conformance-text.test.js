import { conformanceText, parseConformance } from '#shared/design/conformance-text'
import { Report } from '#shared/diagnostics/report'
import { parseXml } from '#electron/files/xml'
import { node, xmlText } from '#electron/files/xml-writer'
import { readConformance } from '#electron/zcl/conformance-xml'
import { conformanceNodes } from '#electron/zcl/design/conformance'

const terms = (name) => (/^[A-C]{2}$/.test(name) ? { kind: 'feature', name } : undefined)

function throughXml(conformance) {
  const text = xmlText(node('attribute', {}, conformanceNodes({ conformance }, terms, { elementAt() {} })))
  return conformanceText(readConformance(parseXml({ file: 'a.xml', text }, new Report())))
}

test.each(
  'M;O;P, M;D;X;desc;AA;!AA;[AA];AA, [BB], D;AA ^ BB;!(AA | BB) & CC;O.a;O.b+;O.a2;O.a2+;[AA].c-'.split(';'),
)('%s is read back from its XML', (text) => {
  expect(throughXml(text)).toBe(text)
})

test('& binds more tightly than |', () => {
  expect(throughXml('AA|BB&!CC')).toBe('AA | (BB & !CC)')
})

test.each(['', 'AA BB', 'AA &', '(AA', 'AA)', '[]', '[AA', 'AA,', 'AA.a', 'ZZ', '!', '[AA] | [BB]'])(
  '"%s" is no rule',
  (text) => {
    expect(parseConformance(text, terms)).toBeUndefined()
  },
)

test('endless nesting is no rule, and does not exhaust the stack', () => {
  expect(parseConformance(`${'!'.repeat(100_000)}AA`, terms)).toBeUndefined()
})
