// Finds out what a remedy would do by applying it, so that no rule has to foresee what follows from its operations.
import type { ClusterEntry, Configuration } from '../configuration/configuration'
import type { Protocol } from '../configuration/protocols'
import { Report } from '../diagnostics/report'
import { tryOperations } from '../operations/apply'
import { inProtocol } from '../operations/operation'
import { describeDifference, differencesBetween, type Difference } from '../outline/compare'
import { outlineOf } from '../outline/of-configuration'
import type { Project } from '../project/project'
import type { Fix } from './finding'
import type { Remedy } from './rule'

/** Undefined if it would be refused. */
export function tryRemedy(
  { model, configuration }: Project,
  remedy: Remedy,
  protocol?: Protocol,
): Fix | undefined {
  const operations = remedy.operations.map((it) => inProtocol(it, protocol))
  const context = { modelOf: () => model, sharesClusterState: () => false, problemWith: () => undefined }
  const applied = tryOperations(configuration, operations, context, new Report())
  if (!applied) return undefined
  const differences = differencesBetween(
    outlineOf(withoutShared(configuration, applied.configuration)),
    outlineOf(withoutShared(applied.configuration, configuration)),
  )
  return {
    title: remedy.title,
    operations,
    isAutomatic: remedy.isRequired && !applied.hasGuessed && differences.every(isAddition),
    isBreaking: differences.some(({ isBreaking }) => isBreaking),
    effects: differences.map(describeDifference),
  }
}

function isAddition({ change, element, property, isBreaking }: Difference): boolean {
  return change === 'added' || (element === 'FeatureMap' && property === 'default' && !isBreaking)
}

/** Operations leave the objects that they do not change, and comparing those would take most of the time. */
function withoutShared(configuration: Configuration, other: Configuration): Configuration {
  const endpointTypes = configuration.endpointTypes.map((type, index) => {
    const shared = other.endpointTypes[index]?.clusters ?? []
    const clusters = type.clusters === shared ? [] : type.clusters.filter((it) => !shared.includes(it))
    return { ...type, clusters: clusters.map((it) => withoutSharedAttributes(it, shared)) }
  })
  const isSameTree = configuration.endpoints === other.endpoints
  return isSameTree ? { ...configuration, endpointTypes } : configuration
}

function withoutSharedAttributes(cluster: ClusterEntry, others: readonly ClusterEntry[]): ClusterEntry {
  const { code, mfgCode, side, attributes } = cluster
  const twin = others.find((it) => it.code === code && it.mfgCode === mfgCode && it.side === side)
  const shared = new Set(twin?.attributes)
  return { ...cluster, attributes: attributes?.filter((it) => !shared.has(it)) }
}
