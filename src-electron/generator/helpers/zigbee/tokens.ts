// The attributes that are kept in non-volatile memory, which the Zigbee SDK calls tokens.
import type { AttributeEntry } from '#shared/configuration/configuration'
import {
  enabledClusters,
  type AttributeSetting,
  type ClusterSetting,
  type Project,
} from '#shared/project/project'
import { sortBy, uniqueBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Call } from '#electron/generator/engine/call'
import { clusterRow } from '#electron/generator/rows/clusters'
import type { ModelView } from '#electron/generator/rows/model-view'
import { enabledAnywhere, endpointTypeId, endpointTypeWithId } from '#electron/generator/rows/settings'
import { enabledAttributeRow, UNREAD_FLAGS } from '../configuration/enabled-attributes'
import { isLike } from '../core/comparisons'
import { loop } from '../define'
import { defaultInC, vendorOf } from './stored-attributes'
import { identityOf } from '#electron/generator/rows/settings'

export const FIRST_TOKEN = 0xb000

export const tokensIn = (clusters: readonly ClusterSetting[]) =>
  clusters.flatMap(({ attributes }) =>
    attributes.filter(({ isIncluded, storage }) => isIncluded && storage === 'NVM'),
  )

const isWanted = ({ hash }: Call, singleton: unknown) =>
  hash.isSingleton === undefined || isLike(hash.isSingleton, singleton)

function clustersFor({ project }: Call, typeId: unknown): readonly ClusterSetting[] {
  const type = endpointTypeWithId([project], typeId)
  return typeId === undefined ? enabledAnywhere(project) : enabledClusters(type ? [type] : [])
}

const tokensFor = (call: Call, typeId: unknown) =>
  tokensIn(clustersFor(call, typeId)).filter(({ entry }) => isWanted(call, entry.singleton))

/** As in ZAP, an entry counts even if the data model no longer has its attribute. */
function hasTokens(call: Call, setting: ClusterSetting): boolean {
  const isStale = (entry: AttributeEntry) => !setting.attributes.some((it) => it.entry === entry)
  const stale = (setting.entry.attributes ?? []).filter(
    (it) => it.included && it.storageOption === 'NVM' && isStale(it),
  )
  return [...tokensIn([setting]).map(({ entry }) => entry), ...stale].some((it) =>
    isWanted(call, it.singleton),
  )
}

function tokenRow(setting: AttributeSetting, view: ModelView) {
  const { cluster } = setting.owner
  const mfgCode = vendorOf(setting)
  return {
    ...enabledAttributeRow(setting, view),
    ...UNREAD_FLAGS,
    defaultValue: defaultInC(setting),
    clusterDefine: cluster.define,
    clusterMfgCode: cluster.manufacturerCode,
    mfgCode,
    manufacturerCode: mfgCode,
    isManufacturingSpecific: mfgCode ? 1 : 0,
  }
}

/** Tokens are numbered in this order, so a change to it would lose what devices in the field have stored. */
const numberedTokens = derived((project: Project, view: ModelView) => {
  const all = project.endpoints.flatMap((endpoint) =>
    tokensIn(enabledClusters([endpoint.type])).map((setting) => ({ endpoint, setting })),
  )
  return sortBy(
    uniqueBy(all, (it) => (it.setting.entry.singleton ? identityOf(it.setting) : it)),
    ({ setting }) => -setting.entry.singleton,
    ({ endpoint }) => endpoint.id,
    ({ setting }) => setting.owner.cluster.manufacturerCode,
    ({ setting }) => setting.attribute.manufacturerCode,
    ({ setting }) => setting.owner.cluster.code,
    ({ setting }) => setting.attribute.code,
    ({ setting }) => setting.attribute.name,
    ({ setting }) => setting.attribute.define,
    ({ setting }) => setting.attribute.side,
  ).map(({ endpoint, setting }, index) => ({
    tokenId: FIRST_TOKEN + index,
    endpointId: endpoint.id,
    endpointTypeRef: endpointTypeId(endpoint.type),
    smallestEndpointIdentifier: all.find(
      (it) =>
        identityOf(it.setting) === identityOf(setting) &&
        it.setting.entry.singleton === setting.entry.singleton,
    )?.endpoint.id,
    ...tokenRow(setting, view),
  }))
})

export const tokenHelpers = [
  loop(
    'token_attributes',
    "Loops over the tokens (attributes stored in NVM) of all endpoints, each with its `tokenId`. With the argument `endpointTypeRef` it loops over that endpoint type's tokens, without IDs or global attributes, and the option `isSingleton` then keeps only singletons (1) or only the others (0).",
    (call, [typeId]) =>
      typeId === undefined
        ? numberedTokens(call.project, call.view)
        : sortBy(
            tokensFor(call, typeId).filter(({ attribute }) => attribute.cluster),
            ({ owner }) => owner.cluster.manufacturerCode,
            ({ attribute }) => attribute.manufacturerCode,
            ({ owner }) => owner.cluster.name,
            ({ attribute }) => attribute.code,
          ).map((setting) => tokenRow(setting, call.view)),
  ),
  loop(
    'token_attribute_clusters',
    'Loops over the enabled clusters that have tokens (attributes stored in NVM), on any endpoint or on the endpoint type in the optional argument `endpointTypeRef`. The option `isSingleton` counts only singleton tokens (1) or only the others (0).',
    (call, [typeId]) =>
      sortBy(
        uniqueBy(
          clustersFor(call, typeId).filter((setting) => hasTokens(call, setting)),
          ({ cluster }) => cluster,
        ),
        ({ cluster }) => cluster.code,
        ({ cluster }) => cluster.manufacturerCode,
      ).map(({ cluster, side }) => ({
        ...clusterRow(cluster, call.view),
        side,
        tokenAttributesCount: 1,
        isManufacturingSpecific: cluster.manufacturerCode ? 1 : 0,
      })),
  ),
  loop(
    'token_attribute_endpoints',
    'Loops over the endpoints that have tokens (attributes stored in NVM), each with its `endpointId` and `endpointTypeRef`. The option `isSingleton` counts only singleton tokens (1) or only the others (0).',
    (call) => {
      const tokens = numberedTokens(call.project, call.view).filter(({ isSingleton }) =>
        isWanted(call, isSingleton),
      )
      return sortBy(
        uniqueBy(tokens, (it) => it.endpointId),
        (it) => it.endpointId,
      ).map(({ endpointId, endpointTypeRef }) => ({ endpointId, endpointTypeRef }))
    },
  ),
]
