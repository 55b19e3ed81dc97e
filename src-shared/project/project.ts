// A configuration bound to its model. Entries that the model lacks are left out here, and stay in the
// configuration.
import type {
  AttributeEntry,
  ClusterEntry,
  CommandEntry,
  Configuration,
  EndpointEntry,
  EndpointTypeEntry,
  EventEntry,
  JsonPath,
  Locate,
} from '../configuration/configuration'
import type { Attribute, Cluster, ClusterEvent, Command, DataModel, DeviceType } from '../model/model'
import { derived } from '../util/memo'

interface Bound<Entry> {
  readonly entry: Entry
  /** The entry's position in its list. */
  readonly index: number
}

/** Storage, default and reporting are the ones in effect, after what the pack forces. */
export interface AttributeSetting extends Bound<AttributeEntry> {
  readonly attribute: Attribute
  readonly owner: ClusterSetting
  readonly isIncluded: boolean
  readonly storage: string | null
  readonly defaultValue: string | null
  readonly isReportable: boolean
}

export interface CommandSetting extends Bound<CommandEntry> {
  readonly command: Command
  readonly owner: ClusterSetting
}

export interface EventSetting extends Bound<EventEntry> {
  readonly event: ClusterEvent
  readonly owner: ClusterSetting
}

export interface ClusterSetting extends Bound<ClusterEntry> {
  readonly cluster: Cluster
  /** Not the endpoint type itself, so that projects can share a cluster that an edit has left alone. */
  readonly typeIndex: number
  readonly side: string
  readonly isEnabled: boolean
  readonly attributes: readonly AttributeSetting[]
  readonly commands: readonly CommandSetting[]
  readonly events: readonly EventSetting[]
}

export interface DeviceTypeSetting {
  readonly deviceType: DeviceType
  readonly index: number
  /** 0 is the primary device type. */
  readonly order: number
  readonly identifier: number | null
  /** The same, as the file spells it. */
  readonly writtenIdentifier: number | string | null
  readonly version: number
}

export interface EndpointType extends Bound<EndpointTypeEntry> {
  readonly deviceTypes: readonly DeviceTypeSetting[]
  readonly clusters: readonly ClusterSetting[]
}

export interface Endpoint extends Bound<EndpointEntry> {
  readonly id: number
  readonly type: EndpointType
  /** Null also when the named parent does not exist. */
  readonly parentId: number | null
}

export interface Project {
  readonly model: DataModel
  readonly configuration: Configuration
  readonly locate: Locate
  /** In the file's order. */
  readonly endpointTypes: readonly EndpointType[]
  /** By endpoint ID. */
  readonly endpoints: readonly Endpoint[]
  /** The file's options, over the pack's defaults. */
  readonly options: ReadonlyMap<string, string | null>
}

export function clusterPath(setting: ClusterSetting): JsonPath {
  return ['endpointTypes', setting.typeIndex, 'clusters', setting.index]
}

export function attributePath(setting: AttributeSetting): JsonPath {
  return [...clusterPath(setting.owner), 'attributes', setting.index]
}

export function enabledClusters(endpointTypes: readonly EndpointType[]): ClusterSetting[] {
  return endpointTypes.flatMap(({ clusters }) => clusters.filter(({ isEnabled }) => isEnabled))
}

const typesByIndex = derived(
  ({ endpointTypes }: Project) => new Map(endpointTypes.map((it) => [it.index, it])),
)

export function endpointTypeOf(project: Project, { typeIndex }: ClusterSetting): EndpointType {
  return typesByIndex(project).get(typeIndex) as EndpointType
}

export function endpointPath({ index }: Endpoint, key: keyof EndpointEntry): JsonPath {
  return ['endpoints', index, key]
}

export function deviceTypePath(owner: EndpointType, index: number): JsonPath {
  return ['endpointTypes', owner.index, 'deviceTypes', index]
}

export function serversOf({ type }: Endpoint): ClusterSetting[] {
  return type.clusters.filter(({ isEnabled, side }) => isEnabled && side === 'server')
}

/** Those that firmware stores. The application serves the others from code. */
export function storedAttributes({ attributes }: ClusterSetting): AttributeSetting[] {
  return attributes.filter(({ isIncluded, storage }) => isIncluded && storage !== 'External')
}
