// What a rule is given. That of a cluster leads to nothing else in the file, so its findings can be kept.
import type { ClusterEntry, JsonPath } from '../configuration/configuration'
import { assessCluster, type Assessed } from '../conformance/assess'
import { demandsOn } from '../conformance/demands'
import type { DeviceDemand } from '../conformance/device-rules'
import type { Facts } from '../conformance/evaluate'
import { featuresOf } from '../conformance/facts'
import type { Feature } from '../model/declarations'
import { FEATURE_MAP } from '../model/lookup'
import type { Attribute, Cluster, ClusterElement, DataModel, DeviceType } from '../model/model'
import { addressOf, switchOperation } from '../operations/addresses'
import { exactName } from '../operations/names'
import type { Operation, OperationOf } from '../operations/operation'
import {
  attributePath,
  clusterPath,
  type AttributeSetting,
  type ClusterSetting,
  type Endpoint,
  type Project,
} from '../project/project'
import { deviceTypesOf, parentOf } from '../project/tree'
import { Defaults } from '../specification/defaults'
import { specifiedCluster } from '../specification/lookup'
import type { SpecifiedCluster } from '../specification/specification'
import { canonical, derived } from '../util/memo'

export type CheckedItem = ClusterElement | Feature

export interface CheckedEndpoint {
  readonly project: Project
  readonly endpoint: Endpoint
  readonly demands: readonly DeviceDemand[]
}

/** All that a cluster's rules can learn of its endpoint. */
export interface Surroundings {
  readonly model: DataModel
  readonly endpoint: number
  readonly deviceTypes: readonly DeviceType[]
  readonly parentDeviceTypes: readonly DeviceType[]
  /** Whether it also has one that the model lacks. */
  readonly hasUnknownDeviceType: boolean
}

const sameSurroundings = derived(
  (
    deviceTypes: readonly DeviceType[],
    parentDeviceTypes: readonly DeviceType[],
    endpoint: number,
    hasUnknownDeviceType: boolean,
    model: DataModel,
  ): Surroundings => ({ model, endpoint, deviceTypes, parentDeviceTypes, hasUnknownDeviceType }),
)

/** Equal surroundings are one object, so what is derived from them outlives an edit. */
export function surroundingsOf(project: Project, endpoint: Endpoint): Surroundings {
  const { deviceTypes, entry } = endpoint.type
  const hasUnknownDeviceType = deviceTypes.length < entry.deviceTypes.length
  const parentDeviceTypes = canonical(deviceTypesOf(parentOf(project, endpoint)))
  return sameSurroundings(
    canonical(deviceTypesOf(endpoint)),
    parentDeviceTypes,
    endpoint.id,
    hasUnknownDeviceType,
    project.model,
  )
}

export const demandsIn = ({ model, deviceTypes, parentDeviceTypes }: Surroundings) =>
  demandsOn(model, deviceTypes, parentDeviceTypes)

export class CheckedCluster {
  readonly model: DataModel
  readonly endpoint: number
  readonly surroundings: Surroundings
  readonly setting: ClusterSetting
  readonly cluster: Cluster
  readonly entry: ClusterEntry
  readonly demands: readonly DeviceDemand[]
  readonly specified: SpecifiedCluster | undefined
  readonly defaults: Defaults
  /** The features and the elements that the running device has just if the file enables them. */
  readonly features: readonly Assessed<Feature>[]
  readonly elements: readonly Assessed<ClusterElement>[]
  /** Undefined where code decides everything. */
  readonly facts: Facts | undefined
  /** Of a Matter client the SDK takes nothing but the ID. */
  readonly isBare: boolean

  constructor(surroundings: Surroundings, setting: ClusterSetting) {
    const { model } = surroundings
    const { cluster, entry } = setting
    this.model = model
    this.endpoint = surroundings.endpoint
    this.surroundings = surroundings
    this.setting = setting
    this.cluster = cluster
    this.entry = entry
    this.demands = demandsIn(surroundings)
    this.isBare = model.category === 'matter' && setting.side === 'client'
    this.specified = this.isBare ? undefined : specifiedCluster(model, cluster, entry)
    this.defaults = new Defaults(this)

    const { decided } = this.defaults
    const isOpen = this.isBare || (decided.server && !decided.features && !decided.server.follows)
    const unknown = decided.features || isOpen ? [] : featuresOf(cluster, this.specified)
    const assessment = isOpen ? undefined : assessCluster(this, new Map(unknown.map((it) => [it, undefined])))
    const { features = [], attributes = [], commands = [], events = [] } = assessment ?? {}
    this.facts = assessment?.facts
    this.features = decided.features ? features : []
    this.elements = [...attributes, ...commands, ...events].filter(({ element }) =>
      decided.presenceOf(element),
    )
  }

  get address() {
    return addressOf({ id: this.endpoint }, this.setting)
  }

  /** The item's own entry, or its cluster's where it has none. */
  pathOf(item?: CheckedItem): JsonPath {
    const { setting } = this
    const cluster = clusterPath(setting)
    if (!item) return cluster
    if (!('kind' in item)) return this.featureMapPath
    const own =
      setting.attributes.find(({ attribute }) => attribute === item) ??
      setting.commands.find(({ command }) => command === item) ??
      setting.events.find(({ event }) => event === item)
    return own ? [...cluster, `${item.kind}s`, own.index] : cluster
  }

  get featureMapPath(): JsonPath {
    const featureMap = this.setting.attributes.find(({ attribute }) => attribute.code === FEATURE_MAP)
    return featureMap ? [...attributePath(featureMap), 'defaultValue'] : clusterPath(this.setting)
  }

  switching(item: CheckedItem, isOn: boolean): [title: string, operation: Operation] {
    const title =
      'kind' in item
        ? `${isOn ? 'enable' : 'disable'} ${item.name}`
        : `turn ${item.name} ${isOn ? 'on' : 'off'}`
    return [title, switchOperation(this.address, item, isOn)]
  }

  changing(attribute: Attribute, part: Partial<OperationOf<'setAttribute'>>): Operation {
    return { op: 'setAttribute', ...this.address, attribute: exactName(attribute), ...part }
  }
}

export interface CheckedAttribute {
  readonly owner: CheckedCluster
  readonly setting: AttributeSetting
  readonly attribute: Attribute
}

export const pathTo = ({ setting }: CheckedAttribute, key: string): JsonPath => [
  ...attributePath(setting),
  key,
]

export const fullNameOf = ({ owner, attribute }: CheckedAttribute) =>
  `${attribute.name} of ${owner.cluster.name} on endpoint ${owner.endpoint}`

export const spelled = (value: string | null) => (value === '' ? 'unset' : String(value))

export function settingTo({ owner, attribute }: CheckedAttribute, value: string | null): [string, Operation] {
  return [`set it to ${spelled(value)}`, owner.changing(attribute, { default: value })]
}
