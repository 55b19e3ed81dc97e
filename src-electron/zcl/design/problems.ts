// Takes the faults of a design's XML back to the settings that they come from.
import type { Design } from '#shared/design/design'
import { partsOf, type DesignProblem, type Part, type Setting } from '#shared/design/parts'
import type { Code } from '#shared/diagnostics/catalogue/index'
import type { Diagnostic } from '#shared/diagnostics/diagnostic'
import { Report } from '#shared/diagnostics/report'
import type { Source } from '#electron/files/source'
import { parseXml, type XmlElement } from '#electron/files/xml'
import { originsOf, type Origins } from './origins'
import { readDesigns } from './read'

const SETTINGS = new Map<string, Setting>([
  ['vendor-range', 'code'],
  ['duplicate-id', 'code'],
  ['unknown-extended-cluster', 'code'],
  ['unusable-name', 'name'],
  ['unknown-type', 'type'],
  ['foreign-type', 'type'],
  ['invalid-xml-default', 'default'],
  ['unknown-response', 'response'],
  ['string-too-long', 'length'],
  ['undeclared-term', 'conformance'],
] satisfies [Code, Setting][])

interface Written {
  readonly part: Part
  readonly element: XmlElement | undefined
}

function writtenParts(design: Design, before: Origins, source: Source): Written[] {
  const root = parseXml(source, new Report())
  if (!root) return []
  const origins = originsOf(root)
  // A new design is the last of its kind.
  const ofItsKind = (file: Origins) => readDesigns(file).filter((it) => it.isExtension === design.isExtension)
  const read = ofItsKind(origins).at(ofItsKind(before).findIndex(({ origin }) => origin === design.origin))
  const found = read ? partsOf(read) : []
  const wanted = partsOf(design)
  const sameList = (a: Part) => (b: Part) => a.path[0] === b.path[0]
  return wanted.flatMap((part) => {
    const [own, others] = [wanted.filter(sameList(part)), found.filter(sameList(part))]
    const item = own.length === others.length ? others[own.indexOf(part)]?.item : undefined
    return item ? { part, element: origins.elementAt(item.origin) } : []
  })
}

/** Adds the diagnostics of the new text to the design's own, but for those that would say the same again. */
export function withXmlProblems(
  own: readonly DesignProblem[],
  diagnostics: readonly Diagnostic[],
  design: Design,
  before: Origins,
  source: Source,
): DesignProblem[] {
  const written = diagnostics.length === 0 ? [] : writtenParts(design, before, source)
  const refused = own.filter(({ severity }) => severity === 'error').map(({ path }) => path)
  const located = diagnostics.flatMap((diagnostic) => {
    const { line, column, code } = diagnostic
    const isAt = ({ at }: XmlElement) => at.line === line && at.column === column
    const { part } =
      written.find(({ element }) => element && isAt(element)) ??
      written.find(({ element }) => element?.children.some(isAt)) ??
      {}
    const setting = SETTINGS.get(code)
    const path = part ? [...part.path, ...(setting ? [setting] : [])] : []
    // A value that cannot be read has consequences, which are no news.
    const isKnown = refused.some((it) => (setting && part ? it : it.slice(0, -1)).join() === path.join())
    return isKnown ? [] : { ...diagnostic, path }
  })
  return [...own, ...located]
}
