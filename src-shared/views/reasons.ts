// Why something is required, optional or not allowed, as a sentence of its own.
import type { Assessed } from '../conformance/assess'
import { choiceGroups } from '../conformance/choices'
import { titleOf } from '../conformance/device-rules'
import type { Side } from '../model/declarations'
import { isComputedList } from '../model/lookup'
import type { Attribute, Cluster, DataModel } from '../model/model'
import type { Switchable } from '../rest/cluster-views'
import { listOf } from '../util/words'
import type { Placement } from './placement'

/** Older XML declares it like the other lists, but it never became mandatory. */
const EVENT_LIST = 0xfffa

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

/** Conformance asks the file for none of Matter's global lists, though every server has them. */
export function runtimeSwitchable(
  { category }: DataModel,
  { element, isOn = false }: Assessed<Attribute>,
): Switchable | undefined {
  if (
    category !== 'matter' ||
    element.cluster ||
    element.isOptional ||
    element.apiMaturity !== null ||
    element.code === EVENT_LIST
  )
    return undefined
  if (element.side === 'client')
    return { isOn, status: 'optional', reason: 'A Matter client does not use it' }
  return isComputedList(element)
    ? { isOn, status: 'mandatory', reason: 'Required, and computed at run time' }
    : undefined
}

export function clusterSwitchable(placement: Placement, cluster: Cluster, side: Side): Switchable {
  const isOn = placement.settingOf(cluster, side)?.isEnabled ?? false
  const objection = side === 'server' ? placement.objectionTo(cluster) : undefined
  if (objection) return { isOn, status: 'disallowed', reason: objection.reason }
  const listed = placement.demands.filter((it) => it.cluster === cluster && it.requirement[side])
  const required = listed.find(({ requirement }) => requirement[`${side}Locked`])
  const demand = required ?? listed[0]
  if (demand) {
    const reason = `The device type ${titleOf(demand.deviceType)} ${required ? 'requires' : 'suggests'} it`
    return { isOn, status: required ? 'mandatory' : 'optional', reason }
  }
  const { apiMaturity } = cluster
  if (apiMaturity === 'provisional' || apiMaturity === 'deprecated')
    return { isOn, status: apiMaturity, reason: sentence(apiMaturity) }
  const lister = placement.listerOf(cluster, side)
  return {
    isOn,
    status: 'optional',
    reason: lister ? `The device type ${titleOf(lister)} allows it` : 'Optional',
  }
}
