// The user's document, in the shape of a format 2 `.zap` file. It names the model by codes. Keys that are not
// declared here stay on the objects, and travel with them.
import type { Place } from '../diagnostics/diagnostic'

export type Flag = 0 | 1

export const STORAGE_OPTIONS = ['RAM', 'NVM', 'External'] as const
export type Storage = (typeof STORAGE_OPTIONS)[number]

export const PACKAGE_TYPES = {
  dataModel: 'zcl-properties',
  templates: 'gen-templates-json',
  customXml: 'zcl-xml-standalone',
} as const

/** All but `builtIn` are ZAP's. That one names a package that ships with Zapline. */
export const PATH_RELATIVITIES = [
  'relativeToZap',
  'relativeToHome',
  'absolute',
  'resolveEnvVars',
  'builtIn',
] as const

export interface PackageEntry {
  readonly pathRelativity?: (typeof PATH_RELATIVITIES)[number]
  readonly path: string
  readonly type: string
  readonly category?: string | null
  readonly version?: string | number | null
  readonly description?: string | null
}

export interface OptionEntry {
  readonly key: string
  readonly value: string | null
}

export interface ElementEntry {
  /** For people. The codes identify the element. */
  readonly name?: string | null
  readonly code: number
  readonly mfgCode: number | null
}

export interface AttributeEntry extends ElementEntry {
  readonly side?: string | null
  readonly type?: string | null
  readonly included: Flag
  readonly storageOption: string | null
  readonly singleton: Flag
  readonly bounded: Flag
  /** The empty text leaves the default unset. */
  readonly defaultValue: string | null
  readonly reportable: Flag
  readonly minInterval: number | null
  readonly maxInterval: number | null
  readonly reportableChange: number | string | null
}

export interface CommandEntry extends ElementEntry {
  readonly source: string
  readonly isIncoming: Flag
  readonly isEnabled: Flag
}

export interface EventEntry extends ElementEntry {
  readonly side?: string | null
  readonly included: Flag
}

export interface ClusterEntry extends ElementEntry {
  readonly define?: string | null
  readonly side: string
  readonly enabled: Flag
  readonly apiMaturity?: string | null
  readonly commands?: readonly CommandEntry[]
  readonly attributes?: readonly AttributeEntry[]
  readonly events?: readonly EventEntry[]
}

export interface DeviceTypeEntry {
  readonly code: number | null
  readonly profileId: number | null
  readonly label?: string | null
  readonly name: string
  readonly deviceTypeOrder?: number | null
}

/** The file repeats the primary device type in `deviceTypeRef` and the three keys after the lists. */
export interface EndpointTypeEntry {
  readonly id?: number | null
  readonly name: string
  readonly deviceTypeRef?: DeviceTypeEntry | null
  readonly deviceTypes: readonly DeviceTypeEntry[]
  readonly deviceVersions: readonly (number | null)[]
  readonly deviceIdentifiers: readonly (number | null)[]
  readonly deviceTypeName?: string | null
  readonly deviceTypeCode?: number | null
  readonly deviceTypeProfileId?: number | null
  readonly clusters: readonly ClusterEntry[]
}

export interface EndpointEntry {
  readonly endpointTypeName?: string | null
  readonly endpointTypeIndex: number
  readonly profileId: number | null
  readonly endpointId: number
  readonly networkId: number | string | null
  readonly parentEndpointIdentifier?: number | null
}

export interface Configuration {
  readonly fileFormat: number
  readonly featureLevel: number
  readonly creator?: string
  /** The commit of the Zapline that created the file or changed its format. */
  readonly creatorHash?: string
  readonly creatorDate?: string
  readonly keyValuePairs: readonly OptionEntry[]
  readonly package: readonly PackageEntry[]
  readonly endpointTypes: readonly EndpointTypeEntry[]
  readonly endpoints: readonly EndpointEntry[]
}

/** Keys and indexes, from the top of the document down. */
export type JsonPath = readonly (string | number)[]

/** Finds where a part of the configuration stands in its file. */
export type Locate = (path: JsonPath) => Place | undefined

/** The highest of ZAP's feature levels whose files and packages Zapline reads. */
export const FEATURE_LEVEL = 110
export const FILE_FORMAT = 2

export const EMPTY_CONFIGURATION: Configuration = {
  fileFormat: FILE_FORMAT,
  featureLevel: FEATURE_LEVEL,
  keyValuePairs: [],
  package: [],
  endpointTypes: [],
  endpoints: [],
}
