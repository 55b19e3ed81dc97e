// The state of one cluster, in the names that its rules use. The specification's names can differ from the XML's.
import type { ClusterEntry } from '../configuration/configuration'
import { attributeEntryFor, commandEntryFor, eventEntryFor, storedRevisionOf } from '../configuration/entries'
import type { Feature } from '../model/declarations'
import { attributesWithGlobals } from '../model/lookup'
import type { Cluster, ClusterElement, DataModel } from '../model/model'
import { clusterRevision, specifiedElement } from '../specification/lookup'
import type { SpecifiedCluster, SpecifiedFeature } from '../specification/specification'
import { derived } from '../util/memo'
import type { Facts, Truth } from './evaluate'

export interface ClusterFacts extends Facts {
  readonly feature: (mnemonic: string) => Feature | undefined
}

/** A command counts in its natural direction: sent by its source, and received by the other side. */
export function isEnabled(entry: ClusterEntry, element: ClusterElement): boolean {
  if (element.kind === 'attribute') return attributeEntryFor(entry, element)?.included === 1
  if (element.kind === 'event') return eventEntryFor(entry, element)?.included === 1
  return commandEntryFor(entry, element)?.isEnabled === 1
}

const asFeature = derived(
  (
    { code: bit, mnemonic: code, name, conformance }: SpecifiedFeature,
    { file, line, column }: Cluster,
  ): Feature => {
    return {
      file,
      line,
      column,
      name,
      code,
      bit,
      description: '',
      defaultValue: null,
      apiMaturity: null,
      conformance,
    }
  },
)

/** A feature is only a bit, so a file can have one that its XML lacks. */
export function featuresOf(cluster: Cluster, specified: SpecifiedCluster | undefined): readonly Feature[] {
  const lacking =
    specified?.features.filter(({ code }) => !cluster.features.some(({ bit }) => bit === code)) ?? []
  return lacking.length === 0
    ? cluster.features
    : [...cluster.features, ...lacking.map((it) => asFeature(it, cluster))]
}

export function factsOf(
  {
    model,
    cluster,
    entry,
  }: { readonly model: DataModel; readonly cluster: Cluster; readonly entry: ClusterEntry },
  specified: SpecifiedCluster | undefined,
  isFeatureOn: (feature: Feature) => Truth,
): ClusterFacts {
  const features = entry.side === 'client' ? [] : featuresOf(cluster, specified)
  const feature = (mnemonic: string) => {
    const bit = specified?.features.find((it) => it.mnemonic === mnemonic)?.code
    return features.find((it) => (bit === undefined ? it.code === mnemonic : it.bit === bit))
  }
  const elementsOf = (kind: ClusterElement['kind']): readonly ClusterElement[] =>
    kind === 'command'
      ? cluster.commands
      : [...(kind === 'event' ? cluster.events : attributesWithGlobals(model, cluster))].filter(
          ({ side }) => side === entry.side,
        )
  const named = (kind: ClusterElement['kind'], name: string) =>
    elementsOf(kind).find((it) => it.name === name) ??
    elementsOf(kind).find((it) => specifiedElement(specified, it)?.name === name)

  const isStored = specified && !model.authority().implementationOf(cluster).computesRevision
  return {
    revision: (isStored ? storedRevisionOf(entry) : undefined) ?? clusterRevision(model, cluster, entry),
    feature,
    has(kind, name) {
      if (kind === 'feature') {
        const found = feature(name)
        return found && isFeatureOn(found)
      }
      // Older versions of the specification call a command an attribute here.
      const element = named(kind, name) ?? (kind === 'attribute' ? named('command', name) : undefined)
      return element && isEnabled(entry, element)
    },
  }
}
