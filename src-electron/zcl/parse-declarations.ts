import type { Report } from '../../src-shared/diagnostics/report'
import type { Declarations } from '../../src-shared/model/declarations'
import { ready } from '../../src-shared/util/memo'
import { decodeSource } from '../files/source'
import { parseXml, type XmlElement } from '../files/xml'
import { readDotdotDocuments } from './dotdot/document'
import type { ListedFile } from './manifest'
import { readCodeTable, readSilabsDocument, SILABS_ROOTS } from './silabs/document'
import { faultsIn } from './xml-faults'
import { XmlValues } from './xml-values'

export interface LoadedFile extends ListedFile {
  readonly bytes: Buffer
}

export function parseDeclarations(files: readonly LoadedFile[], report: Report): Declarations {
  const parts = [
    parseDotdot(
      files.filter(({ role }) => role === 'dotdot'),
      report,
    ),
    ...files.filter(({ role }) => role !== 'dotdot').map((file) => parseFile(file, report)),
  ]
  const all = <Item>(pick: (part: Partial<Declarations>) => readonly Item[] | undefined) =>
    parts.flatMap((part) => pick(part) ?? [])
  return {
    atomics: all((part) => part.atomics),
    enums: all((part) => part.enums),
    bitmaps: all((part) => part.bitmaps),
    structs: all((part) => part.structs),
    clusters: all((part) => part.clusters),
    extensions: all((part) => part.extensions),
    deviceTypes: all((part) => part.deviceTypes),
    domains: all((part) => part.domains),
    tags: all((part) => part.tags),
    accessTerms: all((part) => part.accessTerms),
    defaultAccess: all((part) => part.defaultAccess),
    optionValues: ready(all((part) => part.optionValues?.())),
    faults: all((part) => part.faults),
  }
}

function rootOf({ file, bytes }: LoadedFile, values: XmlValues, report: Report): XmlElement | undefined {
  const source = decodeSource(file, bytes, report, values.faults)
  return source && parseXml(source, report)
}

function parseDotdot(files: readonly LoadedFile[], report: Report): Partial<Declarations> {
  const values = new XmlValues()
  const roots = files.flatMap((file) => rootOf(file, values, report) ?? [])
  const declarations = readDotdotDocuments(roots, values)
  // Its declarations nest in other ways, so its faults are not tied to them.
  report.include(values.faults.diagnostics)
  return declarations
}

function parseFile(loaded: LoadedFile, report: Report): Partial<Declarations> {
  const values = new XmlValues()
  const root = rootOf(loaded, values, report)
  if (!root) return {}
  const declarations = readDocument(root, loaded, values, report)
  return { ...declarations, faults: faultsIn(root, values.faults.diagnostics, values.leftOut) }
}

function readDocument(root: XmlElement, { role }: LoadedFile, values: XmlValues, report: Report) {
  if (role !== 'silabs') return { optionValues: ready(readCodeTable(root, role, values)) }
  if (SILABS_ROOTS.includes(root.name)) return readSilabsDocument(root, values)
  report.add('unknown-dialect', root.at, { root: root.name })
  return {}
}
