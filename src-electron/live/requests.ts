// Turns what a person asks of a running device into a request that it can carry out.
import type { Report } from '#shared/diagnostics/report'
import { didYouMean, looseName } from '#shared/util/suggest'
import { parseSmallInteger } from '#shared/values/numbers'
import { elementPath, type DeviceRequest } from './messages'
import type { DevicePlan, EndpointPlan, Identified, ValueType } from './plan/plan'
import { valueOfText, ValueProblem } from './plan/values'

/** The cluster and the element are names or IDs. */
export interface Asked {
  readonly action: DeviceRequest['action']
  readonly endpoint: number
  readonly cluster: string
  readonly element: string
  readonly value: string
}

type Choices = readonly (Identified & { readonly elements: readonly (Identified & { type: ValueType })[] })[]

const ELEMENT_KINDS = { set: 'attribute', fire: 'event', send: 'command' } as const

function choicesOf({ servers, clients }: EndpointPlan, action: Asked['action']): Choices {
  if (action !== 'send')
    return servers.map((it) => ({ ...it, elements: action === 'set' ? it.attributes : it.events }))
  return clients.map((it) => ({
    ...it,
    elements: it.commands.map((command) => ({ ...command, type: command.request })),
  }))
}

export function resolveRequest(plan: DevicePlan, asked: Asked, report: Report): DeviceRequest | undefined {
  const find = <Item extends Identified>(
    items: readonly Item[],
    name: string,
    within: string,
    kind: string,
  ) => {
    const found = items.find(
      (it) => it.id === parseSmallInteger(name) || looseName(it.name) === looseName(name),
    )
    const hint = found
      ? undefined
      : didYouMean(
          name,
          items.map((it) => it.name),
        )
    if (!found) report.add('unknown-name', undefined, { within, kind, name }, { hint })
    return found
  }
  const { action } = asked
  const endpoint = plan.endpoints.find(({ id }) => id === asked.endpoint)
  if (!endpoint) {
    report.add('unknown-endpoint', undefined, { endpoint: asked.endpoint })
    return undefined
  }
  const side = action === 'send' ? 'client cluster' : 'server cluster'
  const cluster = find(choicesOf(endpoint, action), asked.cluster, `endpoint ${endpoint.id}`, side)
  const element = cluster && find(cluster.elements, asked.element, cluster.name, ELEMENT_KINDS[action])
  if (!element) return undefined
  try {
    const text = action !== 'set' && asked.value.trim() === '' ? '{}' : asked.value
    return {
      action,
      ...elementPath(endpoint.id, cluster, element),
      value: valueOfText(element.type, text, element.name),
    }
  } catch (error) {
    if (!(error instanceof ValueProblem)) throw error
    report.add('device-refusal', undefined, { problem: error.message })
    return undefined
  }
}

const LINE = /^(set|fire|send)\s+(\d+)\s+("[^"]+"|\S+)\s+(\S+)\s*(.*)$/

/** Reads a line such as `set 1 TemperatureMeasurement MeasuredValue 2150`. */
export function askedInLine(line: string, report: Report): Asked | undefined {
  const [, action, endpoint, cluster = '', element = '', value = ''] = LINE.exec(line.trim()) ?? []
  if (action === 'set' || action === 'fire' || action === 'send')
    return { action, endpoint: Number(endpoint), cluster: cluster.replaceAll('"', ''), element, value }
  report.add('unreadable-request', undefined, { line: line.trim() })
  return undefined
}
