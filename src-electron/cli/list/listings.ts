// What a data model has to offer, as items for JSON and as a table for people.
import { demandsOn } from '#shared/conformance/demands'
import { requiresSide, titleOf } from '#shared/conformance/device-rules'
import { conformanceNotation } from '#shared/conformance/notation'
import { attributesWithGlobals } from '#shared/model/lookup'
import type { Cluster, ClusterElement, DataModel } from '#shared/model/model'
import { clusterNamed, deviceTypeNamed, exactName } from '#shared/operations/names'
import { sortBy, uniqueBy } from '#shared/util/collections'
import { listOf } from '#shared/util/words'
import { hex } from '#shared/values/numbers'

export interface Listing {
  readonly items: readonly object[]
  readonly heads: readonly string[]
  readonly rows: readonly (readonly string[])[]
}

function listing<Item extends object>(
  items: readonly Item[],
  columns: Record<string, (item: Item) => string>,
): Listing {
  const rows = items.map((item) => Object.values(columns).map((cell) => cell(item)))
  return { items, heads: Object.keys(columns), rows }
}

const byName = <Item extends { name: string }>(items: readonly Item[]) =>
  sortBy(items, ({ name }) => name.toLowerCase())

export function deviceTypeListing({ deviceTypes }: DataModel): Listing {
  const items = deviceTypes.map((it) => ({ name: titleOf(it), code: it.code, domain: it.domain }))
  return listing(byName(items), {
    ID: (it) => hex(it.code, 4),
    'Device type': (it) => it.name,
    Domain: (it) => it.domain,
  })
}

export function clusterListing(model: DataModel, deviceTypes: readonly string[]): Listing {
  const demands = demandsOn(
    model,
    deviceTypes.map((name) => deviceTypeNamed(model, name)),
    [],
  )
  const itemOf = (cluster: Cluster) => ({
    name: cluster.name,
    code: cluster.code,
    id: exactName(cluster),
    domain: cluster.domain,
    required: (['server', 'client'] as const).filter((side) =>
      demands.some((it) => it.cluster === cluster && requiresSide(it.requirement, side)),
    ),
  })
  const clusters =
    deviceTypes.length > 0 ? [...new Set(demands.map(({ cluster }) => cluster))] : model.clusters
  return listing(byName(clusters.map(itemOf)), {
    ID: (it) => it.id,
    Cluster: (it) => it.name,
    ...(deviceTypes.length > 0
      ? { Required: (it) => listOf(it.required, 'and') }
      : { Domain: (it) => it.domain }),
  })
}

function typeOf(element: ClusterElement): string {
  if (element.kind === 'attribute') return element.isArray ? `list of ${element.typeName}` : element.typeName
  if (element.kind === 'event') return element.priority ?? ''
  return element.source === 'client' ? 'to the server' : 'to the client'
}

export function elementListing(model: DataModel, name: string): Listing {
  const cluster = clusterNamed(model, name)
  const attributes = uniqueBy(attributesWithGlobals(model, cluster), exactName)
  const items = [
    ...cluster.features.map((it) => ({
      kind: 'feature',
      name: it.name,
      code: it.bit,
      id: `bit ${it.bit}`,
      type: it.code,
      conformance: conformanceNotation(it.conformance) || 'O',
    })),
    ...[...attributes, ...cluster.commands, ...cluster.events].map((it) => ({
      kind: it.kind,
      name: it.name,
      code: it.code,
      id: exactName(it),
      type: typeOf(it),
      conformance: conformanceNotation(it.conformance) || (it.isOptional ? 'O' : 'M'),
    })),
  ]
  return listing(items, {
    Kind: (it) => it.kind,
    ID: (it) => it.id,
    Name: (it) => it.name,
    Type: (it) => it.type,
    Conformance: (it) => it.conformance,
  })
}
