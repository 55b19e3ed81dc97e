import { isForcedExternal } from '#shared/model/lookup'
import type { Attribute, Cluster } from '#shared/model/model'
import { derived } from '#shared/util/memo'
import { quietTypeName } from '#shared/values/shape'
import { conformanceText } from './conformance'
import type { ModelView } from './model-view'

/** The entries' type for a list. */
export function valueTypeName({ isArray, typeName }: Attribute): string {
  return isArray ? typeName : quietTypeName(typeName)
}

const storagePolicy = (isExternal: boolean) => (isExternal ? 'attributeAccessInterface' : 'any')

/** A global attribute's storage depends on the cluster that it is seen in. */
export function newAttributeRow(attribute: Attribute, view: ModelView, seenIn?: Cluster) {
  const { reportingPolicy } = attribute
  const isReportable = reportingPolicy === 'mandatory' || reportingPolicy === 'suggested'
  const type = valueTypeName(attribute)
  return {
    id: view.id(attribute),
    clusterRef: view.id(attribute.cluster),
    packageRef: view.packOrder(attribute),
    code: attribute.code,
    manufacturerCode: attribute.manufacturerCode,
    name: attribute.name,
    label: attribute.name,
    type: attribute.listTypeName ?? type,
    side: attribute.side,
    define: attribute.define,
    conformance: conformanceText(attribute.conformance),
    min: attribute.min,
    max: attribute.max,
    minLength: 0,
    maxLength: attribute.maxLength,
    reportMinInterval: attribute.reportMinInterval,
    reportMaxInterval: attribute.reportMaxInterval,
    reportableChange: attribute.reportableChange,
    reportableChangeLength: attribute.reportableChangeLength,
    isWritable: attribute.isWritable,
    isWritableAttribute: attribute.isWritable,
    isReadable: attribute.isReadable,
    isReadableAttribute: attribute.isReadable,
    isNullable: attribute.isNullable,
    isFabricSensitive: attribute.isFabricSensitive,
    defaultValue: attribute.defaultValue,
    isOptional: attribute.isOptional,
    isReportable,
    isReportableAttribute: isReportable,
    reportingPolicy,
    storagePolicy: storagePolicy(
      isForcedExternal(view.model, attribute.cluster ?? seenIn ?? null, attribute),
    ),
    isSceneRequired: attribute.isSceneRequired,
    entryType: attribute.isArray ? type : null,
    isArray: attribute.isArray ? 1 : 0,
    mustUseTimedWrite: attribute.mustUseTimedWrite,
    apiMaturity: attribute.apiMaturity,
    isChangeOmitted: attribute.isChangeOmitted,
    persistence: attribute.persistence,
    entryTypeElseType: type,
  }
}

export const attributeRow = derived((attribute: Attribute, view: ModelView) =>
  newAttributeRow(attribute, view),
)
