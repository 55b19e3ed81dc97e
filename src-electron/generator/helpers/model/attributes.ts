import { CLUSTER_REVISION } from '#shared/model/lookup'
import type { Attribute, Cluster, DataModel } from '#shared/model/model'
import { sortBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import { Misuse } from '#electron/generator/engine/failure'
import { attributeRow, newAttributeRow } from '#electron/generator/rows/attributes'
import { listedAttributes } from '#electron/generator/rows/members'
import type { ModelView } from '#electron/generator/rows/model-view'
import { narrowed, optionalText, requireCurrent, textOf, withoutRemovedKeys } from '../arguments'
import { deferred, freshLoop, loop, value } from '../define'

const byCode = ({ code }: Attribute) => code

function allAttributes(model: DataModel): Attribute[] {
  return [...model.globalAttributes, ...model.clusters.flatMap(listedAttributes)]
}

export function allAttributeRows(view: ModelView) {
  return sortBy(
    allAttributes(view.model),
    ({ cluster }) => cluster?.code ?? null,
    byCode,
    (it) => it.manufacturerCode,
    (it) => it.side,
  ).map((attribute) => ({
    clusterCode: attribute.cluster?.code ?? null,
    ...attributeRow(attribute, view),
  }))
}

const clusterAttributes = derived((cluster: Cluster, view: ModelView) =>
  sortBy(
    [...listedAttributes(cluster), ...view.model.globalAttributes],
    byCode,
    view.packOrder,
    (it) => it.manufacturerCode,
    (it) => it.side,
  ),
)

function rowsOfSide(call: Call, side: string): readonly object[] {
  const { view, model } = call
  const rowsOf = (attributes: readonly Attribute[], cluster?: Cluster) =>
    attributes.filter((it) => it.side === side).map((it) => newAttributeRow(it, view, cluster))
  const rows = narrowed(
    call,
    'cluster',
    (cluster) => rowsOf(clusterAttributes(cluster, view), cluster),
    () => rowsOf(sortBy(allAttributes(model), byCode)),
  )
  return withoutRemovedKeys(call, rows)
}

function globalDefault(call: Call): object {
  const cluster = requireCurrent(call, 'cluster')
  const code = Number(textOf(call.hash.code))
  const attribute = call.model.globalAttributes.find((candidate) => candidate.code === code)
  if (!attribute) throw new Misuse(`finds no global attribute with the code ${textOf(call.hash.code)}`)
  const own = cluster.globalDefaults.find((it) => it.code === code && it.side === attribute.side)
  // ZAP sees none of these in custom XML, and templates then assume revision 1. Where that is right, it stays.
  const isAssumed = cluster.pack.isCustom && code === CLUSTER_REVISION && Number(own?.value) === 1
  if (!own || isAssumed) return {}
  const featureBits = sortBy(own.featureBits, ({ bit }) => bit).map(({ bit, isSet, tag }) => ({
    bit,
    value: Number(isSet),
    tag,
  }))
  return { defaultValue: own.value, ...(featureBits.length > 0 && { featureBits }) }
}

export const attributeHelpers = [
  freshLoop(
    'zcl_attributes',
    "Loops over the current cluster's attributes and the global attributes, sorted by code. At the top level it loops over all the data model's attributes.",
    (call) =>
      narrowed<'cluster', object>(
        call,
        'cluster',
        (cluster) =>
          clusterAttributes(cluster, call.view).map((it) => newAttributeRow(it, call.view, cluster)),
        () => allAttributeRows(call.view),
      ),
  ),
  freshLoop(
    'zcl_attributes_server',
    "Loops over the current cluster's server attributes, including the global ones, or at the top level over those of all clusters. The option `removeKeys` lists values to drop from each row, separated by commas.",
    (call) => rowsOfSide(call, 'server'),
  ),
  freshLoop(
    'zcl_attributes_client',
    "Loops over the current cluster's client attributes, including the global ones, or at the top level over those of all clusters. The option `removeKeys` lists values to drop from each row, separated by commas.",
    (call) => rowsOfSide(call, 'client'),
  ),
  loop(
    'global_attribute_default',
    'Renders its block once, with the `defaultValue` and `featureBits` that the current cluster gives the global attribute in the option `code`. Must be inside a loop such as `zcl_clusters`.',
    (call) => [globalDefault(call)],
  ),
  deferred(
    value(
      'count_mandatory_matter_attributes',
      'The number of mandatory attributes in the current cluster, not counting the global ones. The option `side` counts only `"client"` or `"server"` attributes. Must be inside a loop such as `zcl_clusters`.',
      (call) => {
        const side = optionalText(call.hash.side)?.toLowerCase()
        return requireCurrent(call, 'cluster').attributes.filter(
          (it) => !it.isOptional && (side === undefined || it.side === side),
        ).length
      },
    ),
  ),
]
