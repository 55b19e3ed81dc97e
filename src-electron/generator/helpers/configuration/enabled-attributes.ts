import type { AtomicType } from '../../../../src-shared/model/model'
import type { AttributeSetting, ClusterSetting, Project } from '../../../../src-shared/project/project'
import { sortBy, sum, uniqueBy } from '../../../../src-shared/util/collections'
import { derived } from '../../../../src-shared/util/memo'
import { hex } from '../../../../src-shared/values/numbers'
import { storedTypeName, valueTypeName } from '../../rows/attributes'
import type { ModelView } from '../../rows/model-view'
import { enabledAnywhere, enabledByClusterName } from '../../rows/settings'
import { optionalText, textOf, withoutRemovedKeys } from '../arguments'
import { loop } from '../define'

/** Where endpoints differ, the first one's settings stand for all. */
function includedOnce(clusters: readonly ClusterSetting[]): AttributeSetting[] {
  const included = clusters.flatMap(({ attributes }) => attributes.filter(({ isIncluded }) => isIncluded))
  return uniqueBy(included, ({ attribute, owner: { cluster } }) =>
    [cluster.manufacturerCode, cluster.code, attribute.manufacturerCode, attribute.code, attribute.side].join(),
  )
}

function enabledAttributeRow({ attribute, entry, owner, ...effective }: AttributeSetting, view: ModelView) {
  const entryType = attribute.isArray ? attribute.typeName : null
  return {
    id: view.id(attribute),
    name: attribute.name,
    code: attribute.code,
    hexCode: hex(attribute.code & 0xffff, 4),
    define: attribute.define,
    side: owner.side,
    clusterSide: owner.side,
    clusterName: owner.cluster.name,
    isClusterEnabled: 1,
    type: valueTypeName(attribute),
    arrayType: entryType,
    entryType,
    isArray: Number(attribute.isArray),
    isGlobalAttribute: Number(attribute.cluster === null),
    manufacturerCode: attribute.manufacturerCode,
    mfgCode: attribute.manufacturerCode,
    isManufacturingSpecific: attribute.manufacturerCode ? 1 : 0,
    included: true,
    isIncluded: true,
    bounded: entry.bounded === 1,
    isBound: entry.bounded === 1,
    singleton: entry.singleton === 1,
    isSingleton: entry.singleton === 1,
    storage: effective.storage,
    storageOption: effective.storage,
    defaultValue: effective.defaultValue,
    includedReportable: effective.isReportable,
    isReportableAttribute: effective.isReportable,
    minInterval: entry.minInterval,
    maxInterval: entry.maxInterval,
    reportableChange: entry.reportableChange,
    isNullable: attribute.isNullable,
    isFabricSensitive: attribute.isFabricSensitive,
    isOptionalAttribute: attribute.isOptional,
    isSceneRequired: attribute.isSceneRequired,
    isWritable: attribute.isWritable,
    isWritableAttribute: attribute.isWritable,
    isReadable: attribute.isReadable,
    isReadableAttribute: attribute.isReadable,
    min: attribute.min,
    max: attribute.max,
    minLength: 0,
    maxLength: attribute.maxLength,
    mustUseTimedWrite: attribute.mustUseTimedWrite,
    apiMaturity: attribute.apiMaturity,
    isChangeOmitted: attribute.isChangeOmitted,
    persistence: attribute.persistence,
  }
}

const enabledAttributeRows = derived((clusters: readonly ClusterSetting[], view: ModelView) =>
  sortBy(
    includedOnce(clusters),
    ({ attribute }) => attribute.code,
    ({ attribute }) => attribute.manufacturerCode,
    ({ attribute }) => attribute.side,
  ).map((setting) => enabledAttributeRow(setting, view)),
)

function storedSize(atomic: AtomicType, maxLength: number | null): number | null {
  return atomic.isString ? (maxLength ?? 0) + (atomic.isLong ? 2 : 1) : (atomic.size ?? maxLength)
}

/** Attributes of a named enum, bitmap or struct are not among these, as in ZAP. */
const generatedAttributeRows = derived((project: Project, view: ModelView) => {
  const settings = sortBy(
    includedOnce(enabledAnywhere(project)),
    ({ owner }) => owner.cluster.manufacturerCode,
    ({ owner }) => owner.cluster.code,
    ({ owner }) => owner.side,
    ({ attribute }) => attribute.code,
    ({ attribute }) => attribute.manufacturerCode,
  )
  const rows = settings.flatMap(({ attribute, entry, owner: { cluster, side }, storage, defaultValue }) => {
    const type = storedTypeName(attribute)
    const atomic = project.model.types.atomic(type)
    if (atomic?.name !== type) return []
    return {
      id: view.id(attribute),
      name: attribute.name,
      code: attribute.code,
      side: attribute.side,
      type,
      define: attribute.define,
      mfgCode: attribute.manufacturerCode,
      isWritable: Number(attribute.isWritable),
      isReadable: Number(attribute.isReadable),
      clusterId: view.id(cluster),
      clusterSide: side,
      clusterName: cluster.name,
      clusterDefine: cluster.define,
      clusterCode: cluster.code,
      isAttributeBounded: entry.bounded,
      storageOption: storage,
      isSingleton: entry.singleton,
      defaultValue,
      attributeSize: storedSize(atomic, attribute.maxLength),
      isString: Number(atomic.isString),
      isManufacturingSpecific: attribute.manufacturerCode ? 1 : 0,
    }
  })
  const tokens = rows.filter(({ storageOption }) => storageOption === 'NVM')
  const largest = (among: typeof rows) => among.reduce((most, row) => Math.max(most, row.attributeSize ?? 0), 0)
  const singletonTokens = sum(tokens, (row) => row.isSingleton)
  const totals = {
    mfgAttributeCount: sum(rows, (row) => row.isManufacturingSpecific),
    singletonAttributeSize: sum(rows, (row) => row.isSingleton * (row.attributeSize ?? 0)),
    singletonTokenizedAttributeSize: singletonTokens,
    nonSingletonTokenizedAttributeSize: tokens.length - singletonTokens,
    tokenizedAttributeSize: tokens.length,
    maxAttributeSize: largest(rows),
    maxTokenAttributeSize: largest(tokens),
  }
  let clusterIndex = 0
  return rows.map((row, index) => {
    const previous = rows[index - 1]
    const continues = previous?.clusterId === row.clusterId && previous.clusterSide === row.clusterSide
    clusterIndex = continues ? clusterIndex + 1 : 1
    return { ...row, ...totals, clusterIndex }
  })
})

export const enabledAttributeHelpers = [
  loop(
    ['enabled_attributes_for_cluster_and_side', 'all_user_cluster_attributes_irrespective_of_manufatucuring_specification'],
    'The attributes of the cluster `name` on `side` that any endpoint includes. `removeKeys` hides values.',
    (call, [name, givenSide]) => {
      const side = optionalText(givenSide)
      const clusters = enabledByClusterName(call.project).get(textOf(name))
      const rows = clusters ? enabledAttributeRows(clusters, call.view) : []
      return withoutRemovedKeys(call, rows.filter((row) => !side || row.side === side))
    },
  ),
  loop(
    'all_user_cluster_generated_attributes',
    'Each included attribute of a basic type, once, with its size and the totals over all of them.',
    ({ project, view }) => generatedAttributeRows(project, view),
  ),
]
