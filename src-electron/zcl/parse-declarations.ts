import type { Location } from '#shared/diagnostics/diagnostic'
import type { Report } from '#shared/diagnostics/report'
import type { Declarations } from '#shared/model/declarations'
import type { PackFaults } from '#shared/model/pack'
import { lazy } from '#shared/util/memo'
import { parsePlainXml } from '../files/plain-xml'
import { decodeSource } from '../files/source'
import { childrenNamed, parseXml, type XmlElement } from '../files/xml'
import { readDotdotDocuments } from './dotdot/document'
import type { ListedFile } from './manifest'
import { readCodeTable, readSilabsDocument, SILABS_ROOTS } from './silabs/document'
import { attributeName } from './silabs/members'
import { FileFaults, pathTo } from './xml-faults'
import { XmlValues } from './xml-values'

export interface LoadedFile extends ListedFile {
  readonly bytes: Buffer
  readonly isCustom?: boolean
}

/** Every file has been parsed, but the members of a declaration are read only when they are asked for. */
export interface Parsed {
  readonly declarations: Declarations
  readonly faults: PackFaults
  /** Those of a cluster or an extension, without reading the rest of them. */
  readonly attributeNames: (owner: Location) => string[]
}

interface ParsedFile {
  readonly root: XmlElement
  readonly declarations: Partial<Declarations>
  readonly faults: FileFaults
}

export function parseDeclarations(loaded: readonly LoadedFile[], report: Report): Parsed {
  const dotdot = parseDotdot(
    loaded.filter(({ role }) => role === 'dotdot'),
    report,
  )
  const files = new Map(
    loaded.flatMap((it) => {
      const parsed = it.role !== 'dotdot' && parseFile(it, report)
      return parsed ? [[it.file, parsed] as const] : []
    }),
  )
  const parts = [dotdot, ...[...files.values()].map(({ declarations }) => declarations)]
  const all = <Item>(pick: (part: Partial<Declarations>) => readonly Item[] | undefined) =>
    parts.flatMap((part) => pick(part) ?? [])
  const allFaults = lazy(() => [...files.values()].flatMap(({ faults }) => faults.all()))
  return {
    declarations: {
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
      optionValues: lazy(() => all((part) => part.optionValues?.())),
      faults: allFaults,
    },
    faults: { all: allFaults, of: (owner) => files.get(owner.file)?.faults.of(owner) ?? [] },
    attributeNames(owner) {
      const root = files.get(owner.file)?.root
      return childrenNamed(root && pathTo(root, owner)[0], 'attribute').flatMap(
        (it) => attributeName(it) ?? [],
      )
    },
  }
}

function rootOf(
  { file, bytes, isCustom }: LoadedFile,
  values: XmlValues,
  report: Report,
): XmlElement | undefined {
  const source = decodeSource(file, bytes, report, values.faults)
  return source && ((isCustom ? undefined : parsePlainXml(source)) ?? parseXml(source, report))
}

function parseDotdot(files: readonly LoadedFile[], report: Report): Partial<Declarations> {
  const values = new XmlValues()
  const roots = files.flatMap((file) => rootOf(file, values, report) ?? [])
  const declarations = readDotdotDocuments(roots, values)
  // Its declarations nest in other ways, so its faults are not tied to them.
  report.include(values.faults.diagnostics)
  return declarations
}

function parseFile(loaded: LoadedFile, report: Report): ParsedFile | undefined {
  const values = new XmlValues()
  const root = rootOf(loaded, values, report)
  if (!root) return undefined
  const faults = new FileFaults(root, values, loaded.isCustom === true)
  return { root, declarations: readDocument(root, loaded, values, report), faults }
}

function readDocument(root: XmlElement, { role }: LoadedFile, values: XmlValues, report: Report) {
  if (role !== 'silabs') return { optionValues: readCodeTable(root, role, values) }
  if (SILABS_ROOTS.includes(root.name)) return readSilabsDocument(root, values)
  report.add('unknown-dialect', root.at, { root: root.name })
  return {}
}
