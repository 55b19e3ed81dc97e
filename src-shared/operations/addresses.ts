// Builds operations from parts of a bound project, with codes that cannot mean anything else.
import type { Feature, Side } from '../model/declarations'
import type { ClusterElement } from '../model/model'
import type { ClusterSetting, Endpoint } from '../project/project'
import type { ClusterAddress } from './clusters'
import { exactName } from './names'
import type { Operation } from './operation'

export function addressOf(
  { id }: Pick<Endpoint, 'id'>,
  { cluster, side }: ClusterSetting,
): ClusterAddress & { side: Side } {
  return { endpoint: id, cluster: exactName(cluster), side: side === 'client' ? side : 'server' }
}

export function switchOperation(
  address: ClusterAddress,
  item: ClusterElement | Feature,
  enabled: boolean,
): Operation {
  if (!('kind' in item)) return { op: 'setFeature', ...address, feature: item.bit, enabled }
  const name = exactName(item)
  if (item.kind === 'attribute') return { op: 'setAttribute', ...address, attribute: name, included: enabled }
  if (item.kind === 'event') return { op: 'setEvent', ...address, event: name, enabled }
  const direction = item.source === (address.side ?? 'server') ? 'outgoing' : 'incoming'
  return { op: 'setCommand', ...address, command: name, direction, enabled }
}
