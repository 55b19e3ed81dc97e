// Reads and writes the vendor clusters of a project.
import { createHash } from 'node:crypto'
import path from 'node:path'
import { PACKAGE_TYPES } from '../../src-shared/configuration/configuration'
import type { Design } from '../../src-shared/design/design'
import { numbered } from '../../src-shared/design/numbering'
import type { Report } from '../../src-shared/diagnostics/report'
import type { DataModel } from '../../src-shared/model/model'
import type { Operation } from '../../src-shared/operations/operation'
import { isFile } from '../files/paths'
import { encodeSource, readSource, type Source } from '../files/source'
import { parseXml } from '../files/xml'
import { editedXml } from '../files/xml-editor'
import { portablePath } from '../formats/zap/package-paths'
import { snakeWords } from '../generator/firmware/identifiers'
import { readDesigns } from '../zcl/design/read'
import { designNodes } from '../zcl/design/write'
import { checkXml } from './check-xml'
import type { ZapDocument } from './document'

const EMPTY_XML = '<?xml version="1.0" encoding="UTF-8"?>\n<configurator>\n</configurator>\n'

export interface StoredDesign {
  readonly file: string
  /** Changes with the file's text. */
  readonly version: string
  readonly design: Design
}

const versionOf = ({ text }: Source) => createHash('sha256').update(text).digest('hex').slice(0, 16)

export function designsIn(file: string, model: DataModel, report: Report): StoredDesign[] {
  const source = isFile(file) ? readSource(file, report) : undefined
  const root = source && parseXml(source, report)
  const nameOf = ({ name, code }: Design) =>
    name || (model.clustersByCode.get(Number(code))?.[0]?.name ?? code)
  return root
    ? readDesigns(root).map((design) => ({
        file,
        version: versionOf(source),
        design: { ...design, name: nameOf(design) },
      }))
    : []
}

export function designsOf(model: DataModel, report: Report): StoredDesign[] {
  return model.packs.filter(({ isCustom }) => isCustom).flatMap((pack) => designsIn(pack.path, model, report))
}

export function usualXmlFile(folder: string, { name, isExtension }: Design): string {
  return path.join(folder, `${snakeWords(name, isExtension ? 'extension' : '').replaceAll('_', '-')}.xml`)
}

/** The file with this design in it, if that passes every check. Nothing is written. */
export function designedSource(
  { file, version, design }: StoredDesign,
  model: DataModel,
  report: Report,
): Source | undefined {
  const source = isFile(file)
    ? readSource(file, report)
    : { file, text: EMPTY_XML, encoding: 'utf-8', hasByteOrderMark: false }
  const root = source && parseXml(source, report)
  if (!root) return undefined
  const before = readDesigns(root).find(({ origin }) => origin === design.origin)
  if (design.origin !== undefined && (!before || version !== versionOf(source))) {
    report.add('file-changed', { file }, {})
    return undefined
  }
  const text = editedXml(
    source.text,
    before ? designNodes(before, model.category) : [],
    designNodes(numbered(design, model), model.category),
  )
  return report.attempt((own) => {
    checkXml(model, file, encodeSource({ ...source, text }), own)
    return { ...source, text }
  })
}

/** What attaches the file, unless the project has it. */
export function attaching(document: ZapDocument, file: string): Operation[] {
  return document.packageAt(file)
    ? []
    : [{ op: 'addPackage', ...portablePath(file, document.file), type: PACKAGE_TYPES.customXml }]
}

/** What puts a design on an endpoint: the cluster with all that it requires, or all of an extension. */
export function enabling(
  { code, isExtension, attributes, commands, events }: Design,
  endpoint: number,
): Operation[] {
  const at = { endpoint, cluster: code }
  const additions: Operation[] = [
    ...attributes.map(({ name }) => ({
      op: 'setAttribute' as const,
      ...at,
      attribute: name,
      included: true,
    })),
    ...commands.map(({ name }) => ({ op: 'setCommand' as const, ...at, command: name, enabled: true })),
    ...events.map(({ name }) => ({ op: 'setEvent' as const, ...at, event: name, enabled: true })),
  ]
  return [{ op: 'setCluster', ...at, enabled: true }, ...(isExtension ? additions : [])]
}
