// The tables of a Matter bridge's dynamic endpoints.
import type { Flag } from '#shared/configuration/configuration'
import { titleOf } from '#shared/conformance/device-rules'
import { CLUSTER_REVISION, isComputedList } from '#shared/model/lookup'
import type { Attribute, Cluster, ClusterElement } from '#shared/model/model'
import { enabledClusters, type ClusterSetting, type Endpoint } from '#shared/project/project'
import { storedSize } from '#shared/project/storage'
import { ancestorsOf, deviceTypesOf } from '#shared/project/tree'
import { hex, parseSmallInteger } from '#shared/values/numbers'
import { shapeOf } from '#shared/values/shape'
import { extensibleId, maskOf, plainComment } from '#electron/generator/c-text'
import { matterCamelCase } from '#electron/generator/casing'
import { typeConstant } from '#electron/generator/endpoint-tables/attribute-entry'
import type { Generation } from '#electron/generator/engine/call'

export const CHOSEN_ENDPOINTS = 'bridgeEndpoints'
const [AGGREGATOR, BRIDGED_NODE] = [0x0e, 0x13]
const FLAGS = {
  WRITABLE: 'isWritable',
  NULLABLE: 'isNullable',
  MUST_USE_TIMED_WRITE: 'mustUseTimedWrite',
} as const
/** What the SDK's own bridges give a list. */
const LIST_SIZE = 254

function chosenEndpoints({ project, report }: Generation): readonly Endpoint[] {
  const { endpoints, options } = project
  const has = (endpoint: Endpoint | undefined, code: number) =>
    deviceTypesOf(endpoint).some((it) => it.code === code)
  const named = options.get(CHOSEN_ENDPOINTS)?.split(',')
  if (named)
    return [
      ...new Set(
        named.flatMap((id) => {
          const found = endpoints.find((it) => it.id === parseSmallInteger(id))
          if (!found) report.add('unknown-endpoint', project.locate(['endpoints']), { endpoint: id.trim() })
          return found ?? []
        }),
      ),
    ]
  const bridged = endpoints.filter((it) =>
    [it, ...ancestorsOf(project, it)].some((above) => has(above, BRIDGED_NODE)),
  )
  return bridged.length > 0 ? bridged : endpoints.filter((it) => it.id !== 0 && !has(it, AGGREGATOR))
}

const idOf = ({ name, code, manufacturerCode }: Cluster | ClusterElement) =>
  `${extensibleId(manufacturerCode, code)} ${plainComment(name)}`

function attributeRow(attribute: Attribute) {
  const flags = Object.entries(FLAGS).flatMap(([flag, key]) => (attribute[key] ? flag : []))
  const size = shapeOf(attribute).kind === 'opaque' ? LIST_SIZE : storedSize(attribute)
  return {
    id: idOf(attribute),
    type: typeConstant(attribute),
    size,
    mask: maskOf('ZAP_ATTRIBUTE_MASK', flags),
  }
}

function clusterRow({ cluster, side, attributes, commands }: ClusterSetting, name: string) {
  const isServer = side === 'server'
  const commandList = (word: string, isIncoming: Flag) => {
    const ids = commands
      .filter(({ entry }) => isServer && entry.isEnabled && entry.isIncoming === isIncoming)
      .map(({ command }) => idOf(command))
    return { name: ids.length > 0 ? `k${name}${word}Commands` : 'nullptr', ids }
  }
  // The macro that ends a list adds the revision, and the SDK computes the global lists.
  const listed = attributes.filter(
    ({ isIncluded, attribute }) =>
      isIncluded && isServer && !isComputedList(attribute) && attribute.code !== CLUSTER_REVISION,
  )
  return {
    name,
    id: idOf(cluster),
    role: side.toUpperCase(),
    attributes: listed.map(({ attribute }) => attributeRow(attribute)),
    commandLists: [commandList('Accepted', 1), commandList('Generated', 0)],
  }
}

export function bridgedEndpoints(generation: Generation) {
  return chosenEndpoints(generation).map(({ id, type }) => {
    const enabled = enabledClusters([type])
    const nameOf = ({ cluster, side, index }: ClusterSetting) => {
      const word = matterCamelCase(cluster.name, false)
      const isTaken = enabled.some(
        (it) => it.index < index && it.side === side && matterCamelCase(it.cluster.name, false) === word,
      )
      return `${word}${isTaken ? index : ''}${side === 'server' ? '' : 'Client'}`
    }
    return {
      id,
      deviceTypes: type.deviceTypes.map(({ deviceType, version }) => ({
        id: `${hex(deviceType.code, 4)} ${plainComment(titleOf(deviceType))}`,
        version,
      })),
      clusters: enabled.map((it) => clusterRow(it, nameOf(it))),
    }
  })
}
