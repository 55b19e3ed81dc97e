// Turns an operation on several endpoints into one operation for each.
import type { Configuration } from '../configuration/configuration'
import { standsFor } from '../configuration/entries'
import { isMultiProtocol } from '../configuration/protocols'
import { titleOf } from '../conformance/device-rules'
import type { Draft } from './draft'
import { parseEndpointSet } from './endpoint-sets'
import { clusterNamed, deviceTypeNamed } from './names'
import type { BatchOperation, Operation } from './operation'
import { refuse } from './refusal'

type OnSeveral = Extract<BatchOperation, { endpoint: unknown }>

export function isOnOneEndpoint(operation: BatchOperation): operation is Operation {
  return (
    !('endpoint' in operation) ||
    (typeof operation.endpoint !== 'string' && !Array.isArray(operation.endpoint))
  )
}

/** Each protocol numbers its endpoints by itself, so a range means nothing until one is named. */
export function checkProtocolOfSet(
  configuration: Configuration,
  { endpoint, protocol }: Pick<OnSeveral, 'endpoint' | 'protocol'>,
): void {
  if (protocol === undefined && isMultiProtocol(configuration))
    refuse(
      'ambiguous-name',
      { name: String(endpoint), choices: "Matter's endpoints or Zigbee's" },
      'say which protocol is meant, with --protocol',
    )
}

export function forEachEndpoint(draft: Draft, operation: OnSeveral): Operation[] {
  return endpointsIn(draft, operation.endpoint, () => everyEndpointFor(draft, operation)).map((endpoint) => ({
    ...operation,
    endpoint,
  }))
}

/** A range passes over numbers that are not in use. A number that is named by itself has to be. */
export function endpointsIn(
  draft: Draft,
  given: number | string | readonly number[],
  every: () => number[],
): number[] {
  const set = parseEndpointSet(typeof given === 'number' ? [given] : given) ?? []
  if (set === '*') return every()
  const found = set.flatMap(({ first, last }) => {
    if (first === last) return draft.endpoint(first).endpointId
    const within = draft.endpointIds.filter((id) => id >= first && id <= last)
    return within.length > 0 ? within : refuse('unknown-endpoint', { endpoint: `from ${first} to ${last}` })
  })
  return [...new Set(found)]
}

function everyEndpointFor(draft: Draft, operation: OnSeveral): number[] {
  const having = (what: string, has: (id: number) => boolean) => {
    const found = draft.endpointIds.filter(has)
    return found.length > 0 ? found : refuse('unknown-endpoint', { endpoint: `that has ${what}` })
  }
  if (operation.op === 'setCluster' && operation.enabled)
    refuse(
      'not-allowed',
      { what: 'enabling a cluster on *', reason: '* means the endpoints that have it already' },
      'name the endpoints, as in 2-12',
    )
  if ('cluster' in operation) {
    const [cluster, side] = [clusterNamed(draft.model, operation.cluster), operation.side ?? 'server']
    return having(`the ${side} of ${cluster.name}`, (id) =>
      draft.typeOf(id).clusters.some((it) => it.enabled && it.side === side && standsFor(it, cluster)),
    )
  }
  if (operation.op !== 'setDeviceType' && operation.op !== 'removeDeviceType') return draft.endpointIds
  const deviceType = deviceTypeNamed(draft.model, operation.deviceType)
  return having(`the device type ${titleOf(deviceType)}`, (id) =>
    draft.deviceTypesOf(id).includes(deviceType),
  )
}
