import { Matter } from '@matter/main/model'
import type { ServerPlan } from '../plan/plan'

/** Where code decides the FeatureMap, it gets each feature that an enabled element belongs to. */
export function featureMapOf(server: ServerPlan): number {
  const standard = Matter.clusters(server.id)
  if (server.featureMap !== null || !standard) return server.featureMap ?? 0
  const enabled = [
    ...server.attributes.map(({ id }) => standard.attributes(id)),
    ...server.commands.map(({ id }) => standard.commands.find((it) => it.id === id && it.isRequest)),
    ...server.events.map(({ id }) => standard.events(id)),
  ]
  const named = new Set(enabled.map((it) => it?.effectiveConformance.toString().replace(/^\[(\w+)\]$/, '$1')))
  return standard.features
    .filter(({ name }) => named.has(name) || standard.unconditionalFeatures.has(name))
    .reduce((map, { constraint }) => map + 2 ** Number(constraint.value), 0)
}

export function bitsOf(map: number): number[] {
  return Array.from({ length: 32 }, (_, bit) => bit).filter((bit) => (map >>> bit) & 1)
}
