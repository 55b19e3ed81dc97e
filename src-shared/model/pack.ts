import type { Location } from '../diagnostics/diagnostic'
import type { Declarations, Later, OptionValue, ReportingPolicy, XmlFault } from './declarations'
import type { Reference } from './declarations'

export interface FabricIndexField {
  readonly id: number
  readonly name: string
  readonly typeName: string
}

/** What a manifest says about the XML that it lists. */
export interface PackSettings {
  /** The protocol: `matter` or `zigbee`. */
  readonly category: string | null
  readonly version: string | number | null
  readonly description: string | null
  readonly defaultReportingPolicy: ReportingPolicy | null
  readonly listsAreExternal: boolean
  /** Attribute names, by cluster name, that the SDK serves from code and never stores. */
  readonly externalAttributes: ReadonlyMap<string, readonly string[]>
  /** Those of them that have a default all the same. */
  readonly keptDefaults: ReadonlyMap<string, readonly string[]>
  /** The field that fabric-scoped structs and fabric-sensitive events get without declaring it. */
  readonly fabricIndexField: FabricIndexField | null
  readonly rootDeviceType: number | null
  readonly supportsCustomDevice: boolean
  /** Whether a file's device type matches whatever its name, so that files from any SDK open. */
  readonly matchesDeviceTypesByCode: boolean
  readonly optionValues: readonly OptionValue[]
  readonly optionDefaults: ReadonlyMap<string, string>
  readonly upgradeRules: string | null
}

/** One attribute in each protocol. */
export type AttributeMapping = readonly {
  readonly category: string
  readonly cluster: Reference
  readonly attribute: Reference
}[]

export interface PackFaults {
  readonly all: Later<XmlFault>
  /** Those in one declaration itself. */
  readonly of: (owner: Location) => readonly XmlFault[]
}

/** A manifest with its XML files, or one custom XML file. */
export interface Pack {
  readonly path: string
  readonly isCustom: boolean
  readonly settings: PackSettings
  readonly declarations: Declarations
  readonly faults: PackFaults
  readonly attributeMappings: readonly AttributeMapping[]
  /** Every file that was read, for dependency lists and watching. */
  readonly files: readonly string[]
}

/** Custom XML has no manifest, and inherits nothing from the one that it extends. */
export const NO_SETTINGS: PackSettings = {
  category: null,
  version: null,
  description: null,
  defaultReportingPolicy: null,
  listsAreExternal: false,
  externalAttributes: new Map(),
  keptDefaults: new Map(),
  fabricIndexField: null,
  rootDeviceType: null,
  supportsCustomDevice: false,
  matchesDeviceTypesByCode: false,
  optionValues: [],
  optionDefaults: new Map(),
  upgradeRules: null,
}
