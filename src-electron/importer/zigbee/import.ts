import { Clusters } from 'zigbee-herdsman/dist/zspec/zcl/definition/cluster'
import type { Cluster } from 'zigbee-herdsman/dist/zspec/zcl/definition/tstype'
import { CLUSTER_REVISION } from '#shared/model/lookup'
import { hex } from '#shared/values/numbers'
import { node, type XmlNode } from '#electron/files/xml-writer'
import { atomicsNode } from '../atomics'
import { fileNameOf, type ImportedPack } from '../pack'
import { CLUSTER_NAMES } from './cluster-names'
import { clusterNode } from './clusters'
import { deviceTypeNodes } from './device-types'
import { ElementNames } from './element-names'
import { structNodes, ZIGBEE_ATOMICS } from './types'

const LIBRARY_REVISION = 8

export function importZigbee(sourceVersion: string): ImportedPack {
  const clusters = Object.values<Cluster>(Clusters).filter(({ name }) => !name.startsWith('manuSpecific'))
  const names = new ElementNames(clusters.flatMap(namesIn))
  const documents = clusters.map((cluster) => {
    const named = CLUSTER_NAMES.get(cluster.ID)
    if (!named) throw new Error(`cluster-names.ts has no name for ${cluster.name}`)
    return [fileNameOf(named.name), [clusterNode(cluster, named, names)]] as const
  })

  return {
    credit: 'The clusters are from zigbee-herdsman, by Koen Kanters and others, under the MIT licence.',
    manifest: {
      category: 'zigbee',
      version: `${LIBRARY_REVISION}+${sourceVersion}`,
      description: `Zigbee Cluster Library ${LIBRARY_REVISION}`,
      supportCustomZclDevice: true,
      options: {
        text: { defaultResponsePolicy: ['Always', 'Conditional', 'Never'] },
        bool: ['commandDiscovery'],
      },
      defaults: { text: { defaultResponsePolicy: 'always' }, bool: { commandDiscovery: true } },
    },
    documents: new Map<string, readonly XmlNode[]>([
      ['types', [atomicsNode(ZIGBEE_ATOMICS), globalAttributes(), ...structNodes()]],
      ...documents,
      ['device-types', deviceTypeNodes()],
    ]),
  }
}

function namesIn({ attributes, commands, commandsResponse }: Cluster): string[] {
  const all = [...Object.values(commands), ...Object.values(commandsResponse)]
  return [...Object.values(attributes), ...all, ...all.flatMap((it) => it.parameters)].map(({ name }) => name)
}

function globalAttributes(): XmlNode {
  const revision = {
    code: hex(CLUSTER_REVISION),
    name: 'ClusterRevision',
    type: 'int16u',
    min: 1,
    max: 0xfffe,
    default: 1,
  }
  const onSide = (side: string) =>
    node('attribute', { side, ...revision, define: `CLUSTER_REVISION_${side.toUpperCase()}` })
  return node('global', {}, ['client', 'server'].map(onSide))
}
