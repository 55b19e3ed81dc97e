// Finds a model's elements by the IDs that a device reports.
import { attributesWithGlobals } from '../model/lookup'
import type { Attribute, Cluster, ClusterElement, Command, DataModel, DeviceType } from '../model/model'
import { derived } from '../util/memo'
import { identifierOf } from './outline'

/** An element of a vendor's cluster can inherit the vendor's ID in the XML, and go without it on the device. */
export const withIdentifier = <Element extends Cluster | ClusterElement>(
  elements: readonly Element[],
  id: number,
) =>
  elements.find(({ code, manufacturerCode: mfgCode }) => identifierOf({ code, mfgCode }) === id) ??
  elements.find(({ code }) => code === id)

const clustersByIdentifier = derived(
  ({ clusters }: DataModel) =>
    new Map(
      clusters.toReversed().map((it) => [identifierOf({ code: it.code, mfgCode: it.manufacturerCode }), it]),
    ),
)

export const clusterWithId = (model: DataModel, id: number): Cluster | undefined =>
  clustersByIdentifier(model).get(id)

export const deviceTypeWithId = (model: DataModel, id: number): DeviceType | undefined =>
  model.deviceTypes.find(({ code }) => code === id)

/** A cluster that the model lacks still has the global attributes. */
export function attributeWithId(
  model: DataModel,
  cluster: Cluster | undefined,
  id: number,
): Attribute | undefined {
  const all = cluster ? attributesWithGlobals(model, cluster) : model.globalAttributes
  return withIdentifier(
    all.filter(({ side }) => side === 'server'),
    id,
  )
}

export function commandWithId(cluster: Cluster | undefined, source: string, id: number): Command | undefined {
  return withIdentifier(cluster?.commands.filter((it) => it.source === source) ?? [], id)
}
