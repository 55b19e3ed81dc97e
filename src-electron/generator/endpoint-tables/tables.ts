// The flat tables from which the SDKs' attribute store is built. Templates see them inside `endpoint_config`.
import type { AttributeSetting, Endpoint } from '#shared/project/project'

interface Entry {
  readonly name: string
  /** Names the endpoint and the cluster. */
  readonly comment: string
}

export interface TableAttribute extends Entry {
  readonly id: string
  readonly type: string
  readonly size: number
  readonly mask: readonly string[]
  /** A C literal, or if `isMacro` a reference into another table. */
  readonly defaultValue: string | null
  readonly isMacro: boolean
  readonly endpointId: number
  readonly setting: AttributeSetting
}

export interface LongDefault extends Entry {
  /** C initialisers for its bytes; a number's are most significant first. */
  readonly value: string
  readonly size: number
  readonly index: number
  readonly isString: boolean
}

export interface MinMax extends Entry {
  readonly default: bigint
  readonly min: bigint
  readonly max: bigint
  readonly typeSize: number
}

export interface Reporting extends Entry {
  readonly endpointId: number
  readonly setting: AttributeSetting
}

export interface TableCommand extends Entry {
  readonly endpointId: number
  readonly clusterId: string
  readonly commandId: string
  readonly mask: readonly string[]
  readonly responseName: string | null
  readonly responseId: string | null
}

export interface TableEvent extends Entry {
  readonly eventId: string
}

export interface TableCluster {
  readonly endpointId: number
  readonly clusterId: string
  readonly clusterName: string
  readonly clusterSide: string
  readonly attributeIndex: number
  readonly attributeCount: number
  readonly attributeSize: number
  readonly eventIndex: number
  readonly eventCount: number
  readonly mask: string[]
  readonly commands: readonly TableCommand[]
  readonly functions: string
  readonly comment: string
}

export interface VendorEntry {
  /** The position in the table that this one annotates. */
  readonly index: number
  readonly mfgCode: number
}

export class EndpointTables {
  readonly endpointList: { clusterIndex: number; clusterCount: number; attributeSize: number }[] = []
  readonly clusterList: TableCluster[] = []
  readonly attributeList: TableAttribute[] = []
  readonly commandList: TableCommand[] = []
  readonly eventList: TableEvent[] = []
  readonly longDefaultsList: LongDefault[] = []
  readonly minMaxList: MinMax[] = []
  readonly reported: Reporting[] = []
  readonly clusterMfgCodes: VendorEntry[] = []
  readonly attributeMfgCodes: VendorEntry[] = []
  readonly commandMfgCodes: VendorEntry[] = []
  largestAttribute = 0
  singletonsSize = 0
  totalAttributeSize = 0
  readonly #endpoints: readonly Endpoint[]

  constructor(endpoints: readonly Endpoint[]) {
    this.#endpoints = endpoints
  }

  get endpoints(): readonly Endpoint[] {
    return this.#endpoints
  }
}

export interface TableOptions {
  /** Defaults of up to this many bytes stand in the attribute table itself. */
  readonly inlineSize: number
  readonly marksReadable: boolean
  readonly allowsUnknownStorage: boolean
  /** The names, in small letters, or the codes of the clusters whose attributes are left out. */
  readonly clustersWithoutAttributes: readonly string[]
}
