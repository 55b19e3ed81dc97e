// Reads and writes the vendor clusters of a project.
import { createHash } from 'node:crypto'
import path from 'node:path'
import { PACKAGE_TYPES } from '#shared/configuration/configuration'
import { checkDesign } from '#shared/design/check-design'
import type { Design } from '#shared/design/design'
import { withoutFabricIndexes } from '#shared/design/fabric-index'
import { withoutPath, type DesignProblem } from '#shared/design/parts'
import { settled } from '#shared/design/settle'
import { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import type { Operation } from '#shared/operations/operation'
import { isFile } from '#electron/files/paths'
import { encodeSource, readSource, type Source } from '#electron/files/source'
import { parseXml } from '#electron/files/xml'
import { editedXml } from '#electron/files/xml-editor'
import { portablePath } from '#electron/formats/zap/package-paths'
import { snakeWords } from '#electron/generator/firmware/identifiers'
import { accessControlNodes } from '#electron/zcl/design/access'
import { withNamesInTags } from '#electron/zcl/design/names-in-text'
import { originsOf } from '#electron/zcl/design/origins'
import { withXmlProblems } from '#electron/zcl/design/problems'
import { readDesigns } from '#electron/zcl/design/read'
import { designNodes } from '#electron/zcl/design/write'
import { checkXml } from '../validating/check-xml'
import type { ZapDocument } from './document'

const EMPTY_XML = '<?xml version="1.0" encoding="UTF-8"?>\n<configurator>\n</configurator>\n'

export interface StoredDesign {
  readonly file: string
  /** Changes with what the file says of this design, and with its place there. */
  readonly version: string
  readonly design: Design
}

const versionOf = (read: Design) =>
  createHash('sha256').update(JSON.stringify(read)).digest('hex').slice(0, 16)

export function designsIn(file: string, model: DataModel, report: Report): StoredDesign[] {
  const source = isFile(file) ? readSource(file, report) : undefined
  const root = source && parseXml(source, report)
  const nameOf = ({ name, code }: Design) =>
    name || (model.clustersByCode.get(Number(code))?.[0]?.name ?? code)
  return root
    ? readDesigns(originsOf(root)).map((design) => ({
        file,
        version: versionOf(design),
        design: { ...withoutFabricIndexes(design, model), name: nameOf(design) },
      }))
    : []
}

export function designsOf(model: DataModel, report: Report): StoredDesign[] {
  return model.packs.filter(({ isCustom }) => isCustom).flatMap((pack) => designsIn(pack.path, model, report))
}

export function usualXmlFile(folder: string, { name, isExtension }: Design): string {
  return path.join(folder, `${snakeWords(name, isExtension ? 'extension' : '').replaceAll('_', '-')}.xml`)
}

/** What is wrong with a design, and the file with it in it, if none of that is an error. Nothing is written. */
export function reviewDesign(
  { file, version, design }: StoredDesign,
  model: DataModel,
): { source?: Source; problems: DesignProblem[] } {
  const report = new Report()
  const unread = () => ({ problems: report.diagnostics.map((it) => ({ ...it, path: [] })) })
  const source = isFile(file)
    ? readSource(file, report)
    : { file, text: EMPTY_XML, encoding: 'utf-8', hasByteOrderMark: false }
  const root = source && parseXml(source, report)
  if (!root) return unread()
  const origins = originsOf(root)
  const before = readDesigns(origins).find(({ origin }) => origin === design.origin)
  if (design.origin !== undefined && (!before || version !== versionOf(before))) {
    report.add('file-changed', { file }, {})
    return unread()
  }
  const after = settled(design, before, model)
  const nodes = designNodes(after, model, origins)
  const terms = accessControlNodes(nodes, before === undefined, model, origins)
  const designed = {
    ...source,
    text: editedXml(
      withNamesInTags(source.text, nodes, origins),
      [...terms.before, ...(before ? designNodes(before, model, origins) : [])],
      [...terms.after, ...nodes],
    ),
  }
  checkXml(model, file, encodeSource(designed), report)
  const own = checkDesign(after, before, model).map((it) => ({ ...it, file }))
  const problems = withXmlProblems(own, report.diagnostics, after, origins, designed)
  return { source: problems.some(({ severity }) => severity === 'error') ? undefined : designed, problems }
}

/** The file with this design in it, if that passes every check. Nothing is written. */
export function designedSource(stored: StoredDesign, model: DataModel, report: Report): Source | undefined {
  const { source, problems } = reviewDesign(stored, model)
  report.include(problems.map(withoutPath))
  return source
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
