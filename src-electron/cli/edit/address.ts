// Reads `endpoint/cluster/element`, in which a cluster's own name may have slashes: `1/On/Off/OnTime`.
import { attributesWithGlobals } from '#shared/model/lookup'
import type { Cluster, DataModel } from '#shared/model/model'
import { clusterNamed, matching, suggestion, type Nameable } from '#shared/operations/names'
import { refuse } from '#shared/operations/refusal'
import { listOf } from '#shared/util/words'

export const ELEMENT_KINDS = ['feature', 'attribute', 'command', 'event'] as const
export type ElementKind = (typeof ELEMENT_KINDS)[number]

export interface Address {
  readonly cluster: string
  readonly element?: { readonly kind: ElementKind; readonly name: string }
}

/** `parts` are what follows the endpoint. A prefix such as `command:` says which kind of element is meant. */
export function readAddress(
  model: DataModel,
  parts: readonly string[],
  kinds: readonly ElementKind[],
): Address {
  const whole = parts.join('/')
  const isCluster = matching(model.clusters, whole).length > 0
  const clusterName = parts.slice(0, -1).join('/')
  // `OnOff/OnOff` is an attribute, and `On/Off` a cluster: a name that has an owner is taken as an element.
  const hasOwner = matching(model.clusters, clusterName).length > 0
  if (parts.length === 1 || (isCluster && !hasOwner)) return { cluster: whole }

  const cluster = clusterNamed(model, clusterName)
  const written = parts.at(-1) ?? ''
  const named = kinds.find((kind) => written.startsWith(`${kind}:`))
  const name = named ? written.slice(named.length + 1) : written
  const among = named ? [named] : kinds
  const [kind, ...others] = among.filter((it) => matching(elementsOf(model, cluster, it), name).length > 0)
  if (!kind && isCluster) return { cluster: whole }
  if (!kind) {
    const all = among.flatMap((it) => elementsOf(model, cluster, it))
    refuse('unknown-name', { within: cluster.name, kind: listOf(among, 'or'), name }, suggestion(all, name))
  }
  if (others.length > 0) {
    const choices = [kind, ...others].map((it) => `${it}:${name}`)
    refuse('ambiguous-name', { name, choices: listOf(choices, 'or') }, 'write one of these in its place')
  }
  return { cluster: clusterName, element: { kind, name } }
}

function elementsOf(model: DataModel, cluster: Cluster, kind: ElementKind): readonly Nameable[] {
  return kind === 'attribute' ? attributesWithGlobals(model, cluster) : cluster[`${kind}s`]
}
