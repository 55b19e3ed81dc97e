// Why something is required, optional or not allowed, as a sentence of its own.
import type { Assessed } from '../conformance/assess'
import { choiceGroups } from '../conformance/choices'
import { titleOf, type DeviceDemand } from '../conformance/device-rules'
import type { Side } from '../model/declarations'
import type { Cluster } from '../model/model'
import type { Switchable } from '../rest/cluster-views'
import { listOf } from '../util/words'

function sentence(clause: string): string {
  const text = clause.replace(/^it (is )?/, '')
  return text.charAt(0).toUpperCase() + text.slice(1)
}

export function switchableOf<Item extends { name: string }>(
  item: Assessed<Item>,
  among: readonly Assessed<Item>[],
): Switchable {
  const { status, isOn = false } = item
  const group = item.choice && choiceGroups(among).find(({ members }) => members.includes(item))
  if (!group || item.authority !== 'cluster') return { isOn, status, reason: sentence(item.reason()) }
  const { min, max } = group.choice
  const amount = max === null ? `At least ${min}` : min === max ? `Exactly ${min}` : `From ${min} to ${max}`
  const names = group.members.map(({ element }) => element.name)
  return { isOn, status, reason: `${amount} of ${listOf(names, 'and')} must be on` }
}

export function clusterSwitchable(
  cluster: Cluster,
  side: Side,
  isOn: boolean,
  demands: readonly DeviceDemand[],
): Switchable {
  const listed = demands.filter((it) => it.cluster === cluster && it.requirement[side])
  const required = listed.find(({ requirement }) => requirement[`${side}Locked`])
  const demand = required ?? listed[0]
  if (demand) {
    const reason = `The device type ${titleOf(demand.deviceType)} ${required ? 'requires' : 'suggests'} it`
    return { isOn, status: required ? 'mandatory' : 'optional', reason }
  }
  const { apiMaturity } = cluster
  const status = apiMaturity === 'provisional' || apiMaturity === 'deprecated' ? apiMaturity : 'optional'
  return { isOn, status, reason: sentence(status) }
}
