import fs from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'
import type { Report } from '../../src-shared/diagnostics/report'
import type { OptionValue, ReportingPolicy } from '../../src-shared/model/declarations'
import { NO_SETTINGS, type PackSettings } from '../../src-shared/model/pack'
import { supportsFeatureLevel } from '../files/feature-level'
import { conform, parseJson, type JsonFile } from '../files/json'
import { isFile, resolveWritten } from '../files/paths'
import { parseProperties } from '../files/properties'
import { reportPlainCause, type Source } from '../files/source'
import { flag, integer, text, textList } from '../files/spellings'
import { childrenNamed, parseXml } from '../files/xml'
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

const manifestSchema = v.looseObject({
  category: v.nullish(v.string(), null),
  version: v.nullish(v.union([v.string(), v.number()]), null),
  description: v.nullish(v.string(), null),
  xmlRoot: v.optional(textList, '.'),
  xmlFile: textList,
  newXmlFile: v.optional(textList, []),
  manufacturersXml: v.nullish(v.string()),
  profilesXml: v.nullish(v.string()),
  options: v.optional(
    v.looseObject({ text: v.optional(v.record(v.string(), textList), {}), bool: v.optional(textList, []) }),
    {},
  ),
  defaults: v.optional(
    v.looseObject({
      text: v.optional(v.record(v.string(), text), {}),
      bool: v.optional(v.record(v.string(), flag), {}),
    }),
    {},
  ),
  featureFlags: v.optional(v.record(v.string(), v.record(v.string(), flag)), {}),
  uiOptions: v.optional(v.record(v.string(), text), {}),
  defaultReportable: v.optional(flag),
  defaultReportingPolicy: v.optional(v.string()),
  listsUseAttributeAccessInterface: v.optional(flag, 0),
  attributeAccessInterfaceAttributes: v.optional(v.record(v.string(), v.array(v.string())), {}),
  fabricHandling: v.optional(
    v.looseObject({
      automaticallyCreateFields: v.optional(flag, 0),
      indexFieldId: v.optional(integer, 254),
      indexFieldName: v.optional(v.string(), 'FabricIndex'),
      indexType: v.optional(v.string(), 'fabric_idx'),
    }),
    {},
  ),
  mandatoryDeviceTypes: v.optional(integer),
  supportCustomZclDevice: v.optional(flag, 0),
  deviceTypesByCode: v.optional(flag, 0),
  upgradeRules: v.optional(v.string()),
  zcl: v.optional(v.looseObject({ multiProtocol: v.optional(v.looseObject({ defaults: v.string() })) }), {}),
})

type Keys = v.InferOutput<typeof manifestSchema>

export function readManifest(source: Source, report: Report): Manifest | undefined {
  if (/\.xml$/i.test(source.file)) return readLibrary(source, report)
  if (reportPlainCause(source, report)) return undefined
  const json = /\.properties$/i.test(source.file) ? parseProperties(source) : parseJson(source, report)
  if (!json || !supportsFeatureLevel(json, 'requiredFeatureLevel', report)) return undefined
  const manifest = conform(json, manifestSchema, report)
  if (!manifest) return undefined
  if (manifest.value.newXmlFile.length > 0)
    report.add('ignored-specification-xml', manifest.locate(['newXmlFile']), {})
  return {
    settings: settingsOf(manifest.value, path.dirname(source.file)),
    files: listFiles(manifest, report),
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

function listFiles({ source, value: keys, locate }: JsonFile<Keys>, report: Report): ListedFile[] {
  const folder = path.dirname(source.file)
  const roots = keys.xmlRoot.map((root) => resolveWritten(folder, root))
  const find = (name: string, role: Role, at: (string | number)[]): ListedFile[] => {
    const file = roots.map((root) => resolveWritten(root, name)).find((candidate) => fs.existsSync(candidate))
    if (file === undefined) report.add('missing-xml', locate(at), { name })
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
  return [...new Map(files.map((listed) => [listed.file, listed])).values()]
}

function settingsOf(keys: Keys, folder: string): PackSettings {
  const fabric = keys.fabricHandling
  return {
    category: keys.category,
    version: keys.version,
    description: keys.description,
    defaultReportingPolicy: defaultReportingPolicy(keys),
    listsAreExternal: keys.listsUseAttributeAccessInterface === 1,
    externalAttributes: new Map(Object.entries(keys.attributeAccessInterfaceAttributes)),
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

function defaultReportingPolicy(keys: Keys): ReportingPolicy {
  if (keys.defaultReportingPolicy !== undefined) return reportingPolicyNamed(keys.defaultReportingPolicy)
  return keys.defaultReportable ? 'suggested' : 'optional'
}

function optionValues({ options, featureFlags, uiOptions }: Keys): OptionValue[] {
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
