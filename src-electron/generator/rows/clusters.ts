// A row is what a template sees of an element. The names, and which are there, are ZAP's.
import type { Cluster, DeviceType } from '#shared/model/model'
import { derived } from '#shared/util/memo'
import type { ModelView } from './model-view'

export const clusterRow = derived((cluster: Cluster, view: ModelView) => ({
  id: view.id(cluster),
  packageRef: view.packOrder(cluster),
  code: cluster.code,
  manufacturerCode: cluster.manufacturerCode,
  label: cluster.name,
  name: cluster.name,
  caption: cluster.description,
  description: cluster.description,
  define: cluster.define,
  domainName: cluster.domain,
  isSingleton: cluster.isSingleton,
  revision: cluster.revision,
  isManufacturingSpecific: 0,
  apiMaturity: cluster.apiMaturity,
}))

export const deviceTypeRow = derived((deviceType: DeviceType, view: ModelView) => ({
  id: view.id(deviceType),
  revision: deviceType.revision,
  code: deviceType.code,
  profileId: deviceType.profileId,
  domain: deviceType.domain,
  label: deviceType.name,
  name: deviceType.name,
  caption: deviceType.title,
  class: deviceType.deviceClass,
  packageRef: view.packOrder(deviceType),
}))
