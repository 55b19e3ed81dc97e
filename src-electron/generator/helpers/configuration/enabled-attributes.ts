import { asWritten } from '#shared/configuration/spellings'
import type { AttributeSetting, ClusterSetting, Project } from '#shared/project/project'
import { sortBy, uniqueBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import { hex } from '#shared/values/numbers'
import { storedTypeName } from '#shared/values/shape'
import { valueTypeName } from '#electron/generator/rows/attributes'
import type { ModelView } from '#electron/generator/rows/model-view'
import { enabledByClusterName } from '#electron/generator/rows/settings'
import { optionalText, textOf, withoutRemovedKeys } from '../arguments'
import { freshLoop } from '../define'
import { identityOf } from '#electron/generator/rows/settings'

/** Where endpoints differ, the first one's settings stand for all. */
function includedOnce(clusters: readonly ClusterSetting[]): AttributeSetting[] {
  const included = clusters.flatMap(({ attributes }) => attributes.filter(({ isIncluded }) => isIncluded))
  return uniqueBy(included, identityOf)
}

export function enabledAttributeRow(setting: AttributeSetting, view: ModelView) {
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
    minInterval: asWritten(entry, 'minInterval'),
    maxInterval: asWritten(entry, 'maxInterval'),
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

/** Some of ZAP's loops never read these flags, so the same loops here give them as false. */
export const UNREAD_FLAGS = Object.fromEntries(
  [
    ...[
      'included',
      'isIncluded',
      'includedReportable',
      'isReportableAttribute',
      'isOptionalAttribute',
      'isNullable',
    ],
    ...['isWritable', 'isWritableAttribute', 'isReadable', 'isReadableAttribute', 'isFabricSensitive'],
    ...['isSceneRequired', 'mustUseTimedWrite', 'bounded', 'isBound'],
  ].map((name) => [name, false]),
)

const includedByCode = derived((clusters: readonly ClusterSetting[]) =>
  sortBy(
    includedOnce(clusters),
    ({ attribute }) => attribute.code,
    ({ attribute }) => attribute.manufacturerCode,
    ({ attribute }) => attribute.side,
  ),
)

/** ZAP keeps one attribute of each name here, even across clusters, and whether or not they are enabled. */
const ofKind = (name: string, what: string, isVendors: boolean) =>
  freshLoop(
    `all_user_cluster_${name}_attributes`,
    `Loops over the ${what} attributes of the cluster \`name\` that any endpoint includes, sorted by name and without the global ones. An attribute name that several clusters use appears for only one of them. The option \`removeKeys\` lists values to drop from each row, separated by commas.`,
    (call, [cluster]) => {
      const settings = namesakesOnce(call.project)[Number(isVendors)] ?? []
      return withoutRemovedKeys(
        call,
        settings
          .filter(({ owner }) => owner.cluster.name === cluster)
          .map((it) => ({
            ...enabledAttributeRow(it, call.view),
            ...UNREAD_FLAGS,
            singleton: false,
            isSingleton: false,
            isClusterEnabled: it.owner.entry.enabled,
          })),
      )
    },
  )

const includedAnywhere = (project: Project) =>
  project.endpointTypes.flatMap(({ clusters }) =>
    clusters.flatMap(({ attributes }) => attributes.filter(({ isIncluded }) => isIncluded)),
  )

const namesakesOnce = derived((project: Project) =>
  [false, true].map((isVendors) => {
    const settings = includedAnywhere(project).filter(
      ({ attribute }) => attribute.cluster && (attribute.manufacturerCode !== null) === isVendors,
    )
    return sortBy(
      uniqueBy(settings, ({ attribute }) => attribute.name),
      ({ attribute }) => attribute.name,
    )
  }),
)

function sessionAttributeRow({
  attribute,
  owner,
  entry,
  storage,
  defaultValue,
  isReportable,
}: AttributeSetting) {
  const { name, side, min, max } = attribute
  return {
    name,
    side,
    min,
    max,
    attributeCode: attribute.code,
    clusterCode: owner.cluster.code,
    type: storedTypeName(attribute),
    entryType: attribute.isArray ? attribute.typeName : null,
    defaultValue,
    storageOption: storage,
    isSingleton: entry.singleton,
    isBounded: entry.bounded,
    writable: Number(attribute.isWritable),
    readable: Number(attribute.isReadable),
    reportable: {
      included: Number(isReportable),
      minInterval: asWritten(entry, 'minInterval'),
      maxInterval: asWritten(entry, 'maxInterval'),
      change: entry.reportableChange,
    },
  }
}

export const enabledAttributeHelpers = [
  freshLoop(
    [
      'enabled_attributes_for_cluster_and_side',
      'all_user_cluster_attributes_irrespective_of_manufatucuring_specification',
    ],
    'Loops over the attributes of the cluster `name` on `side` that any endpoint includes, sorted by code. Without `side` it covers both sides. The option `removeKeys` lists values to drop from each row, separated by commas.',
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
  ofKind('manufacturer_specific', 'manufacturer-specific', true),
  ofKind('non_manufacturer_specific', 'standard', false),
  freshLoop(
    'user_all_attributes',
    'Loops over the included attributes of every endpoint type, sorted by cluster code and attribute code. Global attributes are left out.',
    ({ project }) =>
      sortBy(
        includedAnywhere(project).filter(({ attribute }) => attribute.cluster),
        ({ owner }) => owner.cluster.code,
        ({ attribute }) => attribute.code,
      ).map(sessionAttributeRow),
  ),
]
