// What a person is told of a running device, in a terminal and in the editor.
import { groupBy } from '#shared/util/collections'
import { listOf } from '#shared/util/words'
import type { DeviceEvent, ElementPath } from './messages'
import type { Unrepresented, PlannedValue } from './plan/plan'

/** 3497-011-2332, as a label prints it. */
export const groupedCode = (manualCode: string) => manualCode.replace(/^(\d{4})(\d{3})(\d{4})$/, '$1-$2-$3')

const pathText = ({ endpoint, cluster, element }: ElementPath) =>
  `${element} of ${cluster} on endpoint ${endpoint}`

function fieldsText(value: PlannedValue | undefined): string {
  const text = value === undefined ? '{}' : JSON.stringify(value)
  return text === '{}' ? '' : ` with ${text}`
}

const sender = (node: string) => (node === '0x0' ? 'The commissioner' : `Node ${node}`)
const outcome = (status: string) => (status === 'Success' ? '' : `: ${status}`)

export function eventText(it: DeviceEvent): string {
  switch (it.event) {
    case 'started':
      return `Started on port ${it.port}`
    case 'stopped':
      return 'Stopped'
    case 'paired':
      return `Paired as fabric ${it.fabricIndex}`
    case 'unpaired':
      return `Fabric ${it.fabricIndex} was removed${it.fabrics === 0 ? ', so the device is reset and can be paired again' : ''}`
    case 'connected':
    case 'subscribed':
      return `${sender(it.node)} ${it.event}`
    case 'bound':
      return `Endpoint ${it.endpoint} is bound to node ${it.node}`
    case 'unbound':
      return `Endpoint ${it.endpoint} is no longer bound to node ${it.node}`
    case 'changed':
      return `${pathText(it)} is now ${JSON.stringify(it.value)}`
    case 'fired':
      return `Fired ${pathText(it)}${fieldsText(it.value)}`
    case 'written':
      return `${sender(it.node)} wrote ${it.value === undefined ? '' : `${JSON.stringify(it.value)} `}to ${pathText(it)}${outcome(it.status)}`
    case 'invoked':
      return `${sender(it.node)} invoked ${pathText(it)}${fieldsText(it.value)}${outcome(it.status)}`
    case 'sent':
      return `Sent ${pathText(it)} to node ${it.node}${fieldsText(it.value)}${outcome(it.status)}`
  }
}

/** One line for all that share an endpoint and a reason. */
export function unrepresentedLines(all: readonly Unrepresented[]): string[] {
  const subject = ({ kind, cluster, element }: Unrepresented) =>
    element === null || kind === 'behavior'
      ? cluster
      : `${kind === 'default' ? 'the default of ' : ''}${element} of ${cluster ?? ''}`
  return [...groupBy(all, ({ endpoint, reason }) => `${endpoint} ${reason}`).values()].flatMap((group) => {
    const subjects = group.flatMap((it) => subject(it) ?? [])
    const which = subjects.length > 0 ? `, ${listOf(subjects, 'and')}` : ''
    return group.slice(0, 1).map(({ endpoint, reason }) => `endpoint ${endpoint}${which}: ${reason}`)
  })
}
