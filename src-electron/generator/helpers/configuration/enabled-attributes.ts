import type { AtomicType } from '../../../../src-shared/model/model'
import type { AttributeSetting, ClusterSetting, Project } from '../../../../src-shared/project/project'
import { sortBy, sum, uniqueBy } from '../../../../src-shared/util/collections'
import { derived } from '../../../../src-shared/util/memo'
import { hex } from '../../../../src-shared/values/numbers'
import { storedTypeName } from '../../../../src-shared/values/shape'
import { valueTypeName } from '../../rows/attributes'
import type { ModelView } from '../../rows/model-view'
import { enabledAnywhere, enabledByClusterName } from '../../rows/settings'
import { optionalText, textOf, withoutRemovedKeys } from '../arguments'
import { freshLoop, loop } from '../define'

/** Where endpoints differ, the first one's settings stand for all. */
function includedOnce(clusters: readonly ClusterSetting[]): AttributeSetting[] {
  const included = clusters.flatMap(({ attributes }) => attributes.filter(({ isIncluded }) => isIncluded))
  // A global attribute is one element, shared by all clusters.
  return uniqueBy(included, ({ attribute, owner: { cluster } }) =>
    attribute.cluster
      ? attribute
      : [cluster.manufacturerCode, cluster.code, attribute.code, attribute.side].join(),
  )
}

function enabledAttributeRow(setting: AttributeSetting, view: ModelView) {
  const { attribute, entry, owner } = setting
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
    storage: setting.storage,
    storageOption: setting.storage,
    defaultValue: setting.defaultValue,
    includedReportable: setting.isReportable,
    isReportableAttribute: setting.isReportable,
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

const includedByCode = derived((clusters: readonly ClusterSetting[]) =>
  sortBy(
    includedOnce(clusters),
    ({ attribute }) => attribute.code,
    ({ attribute }) => attribute.manufacturerCode,
    ({ attribute }) => attribute.side,
  ),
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
  const largest = (among: typeof rows) =>
    among.reduce((most, row) => Math.max(most, row.attributeSize ?? 0), 0)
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
    return { clusterIndex, ...row, ...totals }
  })
})

export const enabledAttributeHelpers = [
  freshLoop(
    [
      'enabled_attributes_for_cluster_and_side',
      'all_user_cluster_attributes_irrespective_of_manufatucuring_specification',
    ],
    'The attributes of the cluster `name` on `side` that any endpoint includes. `removeKeys` hides values.',
    (call, [name, givenSide]) => {
      const side = optionalText(givenSide)
      const clusters = enabledByClusterName(call.project).get(textOf(name))
      const settings = (clusters ? includedByCode(clusters) : []).filter(
        ({ owner }) => !side || owner.side === side,
      )
      return withoutRemovedKeys(
        call,
        settings.map((setting) => enabledAttributeRow(setting, call.view)),
      )
    },
  ),
  loop(
    'all_user_cluster_generated_attributes',
    'Each included attribute of a basic type, once, with its size and the totals over all of them.',
    ({ project, view }) => generatedAttributeRows(project, view),
  ),
]
