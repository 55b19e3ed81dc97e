import { findAttribute, findCluster } from '#shared/model/lookup'
import { groupBy, sortBy } from '#shared/util/collections'
import type { Call } from '#electron/generator/engine/call'
import { condition, loop } from '../define'

/** The pairs of which both protocols have their attribute. A name ends in 1 or 2, by the order of the protocols. */
function mappingRows({ generation: { projects } }: Call) {
  const models = projects.map(({ model }) => model)
  const pairs = models
    .flatMap(({ packs }) => packs[0].attributeMappings)
    .flatMap((ends) => {
      const [one, two] = ends.map(({ category, cluster: clusterCodes, attribute: codes }) => {
        const model = models.find((it) => it.category === category)
        const cluster = model && findCluster(model, clusterCodes)
        const attribute =
          cluster &&
          (findAttribute(model, cluster, 'server', codes) ?? findAttribute(model, cluster, 'client', codes))
        return attribute && { cluster, attribute }
      })
      return one && two ? { one, two } : []
    })
  const sorted = sortBy(
    pairs,
    (it) => it.one.cluster.code,
    (it) => it.two.cluster.code,
    (it) => it.one.attribute.code,
    (it) => it.two.attribute.code,
  )
  const groups = [...groupBy(sorted, ({ one, two }) => `${one.cluster.name} ${two.cluster.name}`).values()]
  return groups.flatMap((group) =>
    group.map(({ one, two }, index) => {
      const values = [one, two].flatMap((end, side) =>
        Object.entries(end).flatMap(([kind, { name, code, manufacturerCode }]) =>
          Object.entries({ Name: name, Code: code, MfgCode: manufacturerCode ?? 0 }).map(
            ([key, value]) => [`${kind}${key}${side + 1}`, value] as const,
          ),
        ),
      )
      return {
        ...Object.fromEntries(values),
        attributeRef1: one.attribute,
        attributeRef2: two.attribute,
        clusterMappingIndex: index + 1,
        totalClusterMappedAttributes: group.length,
        isLastPartition: group === groups.at(-1),
      }
    }),
  )
}

export const multiProtocolHelpers = [
  loop(
    'all_multi_protocol_attributes',
    "Loops over the pairs of attributes that a multi-protocol device keeps equal between Zigbee and Matter. The values of a pair's two ends have names that end in 1 and 2, such as `clusterCode1` and `attributeCode2`.",
    mappingRows,
  ),
  condition(
    'if_multi_protocol_attributes_enabled',
    "Holds if the configuration's protocols have a pair of attributes that are kept equal between Zigbee and Matter.",
    (call) => mappingRows(call).length > 0,
  ),
]
