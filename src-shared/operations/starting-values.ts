// The storage and the default of an attribute that has just been enabled.
import type { AttributeEntry, ClusterEntry } from '../configuration/configuration'
import { newAttributeEntry } from '../configuration/new-entries'
import { CLUSTER_REVISION, declaredDefault } from '../model/lookup'
import type { Attribute, Cluster, DataModel } from '../model/model'
import { withSpecifiedLimits, type Defaults } from '../specification/defaults'
import { specifiedAttribute, specifiedCluster } from '../specification/lookup'
import { parseInteger } from '../values/numbers'
import { shapeOf } from '../values/shape'

/** ZAP's entry, but for what the specification knows better. */
export function startingEntry(
  model: DataModel,
  cluster: Cluster,
  attribute: Attribute,
  owner?: ClusterEntry,
): AttributeEntry {
  const specified = attribute.side === 'server' ? specifiedCluster(model, cluster, owner) : undefined
  const rule = specifiedAttribute(specified, attribute)
  const entry = newAttributeEntry(model, cluster, rule ? withSpecifiedLimits(attribute, rule) : attribute)
  if (!specified || entry.storageOption === 'External') return entry
  if (attribute.code === CLUSTER_REVISION) return { ...entry, defaultValue: String(specified.revision) }
  if (!rule) return entry

  // A code-driven server keeps its own state.
  const persists =
    rule.persistence === 'nonVolatile' && !model.authority().implementationOf(cluster).isCodeDriven
  const isOpen = declaredDefault(cluster, attribute) === null && shapeOf(attribute).kind === 'integer'
  const number = parseInteger(rule.defaultValue ?? '')
  const defaultValue =
    number !== undefined ? String(number) : attribute.isNullable ? null : entry.defaultValue
  return { ...entry, ...(persists && { storageOption: 'NVM' }), ...(isOpen && { defaultValue }) }
}

/** A better default for a new attribute, given the others; undefined if its own will do. */
export function nextDefault(defaults: Defaults, attribute: Attribute): string | null | undefined {
  const wanted = defaults.disagreementOf(attribute)?.wanted
  if (wanted !== undefined) return String(wanted)
  const isEmptyRange = defaults.minimumFor(attribute) !== undefined && defaults.valueOf(attribute) === 0n
  const breach = defaults.breachOf(attribute)
  if (!isEmptyRange && !breach) return undefined
  if (!defaults.isSpecified(attribute) && breach?.source !== 'boot') return undefined
  if (attribute.isNullable) return null
  return String(isEmptyRange ? defaults.highest(attribute) : breach?.limit)
}
