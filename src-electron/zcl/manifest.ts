import fs from 'node:fs'
import path from 'node:path'
import type { JsonPath } from '#shared/configuration/configuration'
import type { Report } from '#shared/diagnostics/report'
import type { OptionValue, ReportingPolicy } from '#shared/model/declarations'
import { NO_SETTINGS, type PackSettings } from '#shared/model/pack'
import { listOf } from '#shared/util/words'
import { checkFeatureLevel } from '../files/feature-level'
import { parseJson, type JsonFile } from '../files/json'
import { conformLeniently, reportUnreadKeys } from '../files/json-leniency'
import { isFile, resolveWritten } from '../files/paths'
import { parseProperties } from '../files/properties'
import { reportPlainCause, type Source } from '../files/source'
import { childrenNamed, parseXml } from '../files/xml'
import { manifestSchema, readOddValue, type ManifestKeys } from './manifest-schema'
import { reportingPolicyNamed } from './silabs/members'

/** What a file contributes: declarations in one of the dialects, or the choices of a project option. */
export type Role = 'silabs' | 'dotdot' | 'manufacturerCodes' | 'profileCodes'

export interface ListedFile {
  readonly file: string
  readonly role: Role
}

export interface Manifest {
  readonly settings: PackSettings
  readonly files: readonly ListedFile[]
  /** Those that pair attributes with another protocol's. */
  readonly mappingFiles: readonly string[]
  readonly locate: JsonFile['locate']
}

export function readManifest(source: Source, report: Report): Manifest | undefined {
  if (/\.xml$/i.test(source.file)) return readLibrary(source, report)
  if (reportPlainCause(source, report)) return undefined
  const json = /\.properties$/i.test(source.file) ? parseProperties(source) : parseJson(source, report)
  if (!json) return undefined
  checkFeatureLevel(json, 'requiredFeatureLevel', report)
  reportUnreadKeys(json, manifestSchema, report)
  const manifest = conformLeniently(json, manifestSchema, readOddValue, report)
  const files = manifest && listFiles(manifest, report)
  if (!files) return undefined
  if (manifest.value.newXmlFile.length > 0)
    report.add('ignored-specification-xml', manifest.locate(['newXmlFile']), {})
  return {
    settings: settingsOf(manifest.value, path.dirname(source.file)),
    files,
    mappingFiles: [manifest.value.zcl.multiProtocol?.defaults ?? []]
      .flat()
      .map((it) => resolveWritten(path.dirname(source.file), it))
      .filter(isFile),
    locate: manifest.locate,
  }
}

/** The Zigbee Alliance's `library.xml` has the basic types, and includes the other files. */
function readLibrary(source: Source, report: Report): Manifest | undefined {
  const root = parseXml(source, report)
  if (root && root.name !== 'zcl:library')
    report.add(
      'unknown-dialect',
      root.at,
      { root: root.name },
      { hint: 'a data model is a zcl.json, a .properties file or a library.xml' },
    )
  if (root?.name !== 'zcl:library') return undefined
  const included = childrenNamed(root, 'xi:include').flatMap(({ at, attributes: { href: name = '' } }) => {
    const file = resolveWritten(path.dirname(source.file), name)
    if (!isFile(file)) report.add('missing-xml', at, { name })
    return isFile(file) ? file : []
  })
  const files = [...new Set([source.file, ...included])].map((file) => ({ file, role: 'dotdot' as const }))
  return { settings: { ...NO_SETTINGS, version: '1.0' }, files, mappingFiles: [], locate: () => root.at }
}

function listFiles(
  { source, value: keys, locate }: JsonFile<ManifestKeys>,
  report: Report,
): ListedFile[] | undefined {
  const folder = path.dirname(source.file)
  const roots = keys.xmlRoot.map((root) => resolveWritten(folder, root))
  const missing: { name: string; at: JsonPath }[] = []
  const find = (name: string, role: Role, at: JsonPath): ListedFile[] => {
    const file = roots.map((root) => resolveWritten(root, name)).find((candidate) => fs.existsSync(candidate))
    if (file === undefined) missing.push({ name, at })
    return file === undefined ? [] : [{ file, role }]
  }
  const xmlFiles = keys.xmlFile.flatMap((name, index) => find(name, 'silabs', ['xmlFile', index]))
  // ZAP loads files of types first, and where names repeat the order decides which one templates get.
  const holdsTypes = ({ file }: ListedFile) => file.includes('types.xml')
  const files = [
    ...xmlFiles.filter(holdsTypes),
    ...xmlFiles.filter((file) => !holdsTypes(file)),
    ...(keys.manufacturersXml ? find(keys.manufacturersXml, 'manufacturerCodes', ['manufacturersXml']) : []),
    ...(keys.profilesXml ? find(keys.profilesXml, 'profileCodes', ['profilesXml']) : []),
  ]
  const gone = roots.filter((root) => !fs.existsSync(root))
  if (gone.length > 0 && missing.length > 1) {
    const folders = `${listOf(gone, 'and')} ${gone.length === 1 ? 'does' : 'do'}`
    const values = { folders, missing: missing.length, listed: missing.length + files.length }
    // A vendor's folder can be gone where no configuration needs it, and the SDK's cannot.
    const stops = missing.length > files.length || !xmlFiles.some(holdsTypes)
    report.tolerate('missing-xml-root', locate(['xmlRoot']), values, { stops })
    if (stops) return undefined
  } else for (const { name, at } of missing) report.add('missing-xml', locate(at), { name })
  return [...new Map(files.map((listed) => [listed.file, listed])).values()]
}

function settingsOf(keys: ManifestKeys, folder: string): PackSettings {
  const fabric = keys.fabricHandling
  return {
    category: keys.category,
    version: keys.version,
    description: keys.description,
    defaultReportingPolicy: defaultReportingPolicy(keys),
    listsAreExternal: keys.listsUseAttributeAccessInterface === 1,
    externalAttributes: namesServedByCode(keys, () => true),
    keptDefaults: namesServedByCode(keys, ({ keepDefault }) => keepDefault === 1),
    fabricIndexField: fabric.automaticallyCreateFields
      ? { id: fabric.indexFieldId, name: fabric.indexFieldName, typeName: fabric.indexType }
      : null,
    rootDeviceType: keys.mandatoryDeviceTypes ?? null,
    supportsCustomDevice: keys.supportCustomZclDevice === 1,
    matchesDeviceTypesByCode: keys.deviceTypesByCode === 1,
    optionValues: optionValues(keys),
    optionDefaults: new Map(
      Object.entries({ ...keys.defaults.text, ...keys.defaults.bool }).map(([key, value]) => [
        key,
        String(value),
      ]),
    ),
    upgradeRules: keys.upgradeRules === undefined ? null : resolveWritten(folder, keys.upgradeRules),
  }
}

function namesServedByCode(keys: ManifestKeys, isWanted: (entry: { keepDefault: number }) => boolean) {
  return new Map(
    Object.entries(keys.attributeAccessInterfaceAttributes).map(([cluster, listed]) => {
      const entries = listed.map((it) => (typeof it === 'string' ? { name: it, keepDefault: 0 } : it))
      return [cluster, entries.filter(isWanted).map(({ name }) => name)]
    }),
  )
}

function defaultReportingPolicy(keys: ManifestKeys): ReportingPolicy {
  if (keys.defaultReportingPolicy !== undefined) return reportingPolicyNamed(keys.defaultReportingPolicy)
  return keys.defaultReportable ? 'suggested' : 'optional'
}

function optionValues({ options, featureFlags, uiOptions }: ManifestKeys): OptionValue[] {
  const tables = Object.entries<Record<string, string | number>>({ ...featureFlags, ui: uiOptions })
  return [
    ...Object.entries(options.text).flatMap(([category, labels]) =>
      labels.map((label) => ({ category, code: label.toLowerCase(), label })),
    ),
    ...options.bool.flatMap((category) => [
      { category, code: '1', label: 'True' },
      { category, code: '0', label: 'False' },
    ]),
    ...tables.flatMap(([category, values]) =>
      Object.entries(values).map(([code, label]) => ({ category, code, label: String(label) })),
    ),
  ]
}
