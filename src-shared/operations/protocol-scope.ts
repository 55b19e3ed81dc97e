// Each protocol of a multi-protocol file numbers its endpoints by itself, so an operation sees those of one.
import type { Configuration, EndpointEntry } from '../configuration/configuration'
import { isMultiProtocol, protocolOfType, PROTOCOLS, type Protocol } from '../configuration/protocols'
import type { DataModel } from '../model/model'
import type { Draft } from './draft'
import { matching } from './names'
import type { Operation } from './operation'
import { refuse } from './refusal'

const speaksIt = (configuration: Configuration, protocol: Protocol) => (entry: EndpointEntry) =>
  protocolOfType(configuration, entry.endpointTypeIndex) === protocol

function theOne(candidates: readonly Protocol[], name: string): Protocol | undefined {
  if (candidates.length > 1)
    refuse(
      'ambiguous-name',
      { name, choices: "Matter's or Zigbee's" },
      'say which protocol is meant, with --protocol',
    )
  return candidates[0]
}

export function protocolOfEndpoint(configuration: Configuration, id: number): Protocol | undefined {
  const namesakes = configuration.endpoints.filter(({ endpointId }) => endpointId === id)
  const candidates = PROTOCOLS.filter((it) => namesakes.some(speaksIt(configuration, it)))
  return isMultiProtocol(configuration) ? theOne(candidates, `endpoint ${id}`) : undefined
}

/** The protocols to run an operation in. Undefined stands for the whole file. */
export function protocolsFor(
  configuration: Configuration,
  operation: Operation,
  modelOf: (protocol: Protocol) => DataModel | undefined,
): readonly (Protocol | undefined)[] {
  if (!isMultiProtocol(configuration)) return [undefined]
  if (operation.op === 'followModel') return PROTOCOLS.filter(modelOf)
  if (operation.op === 'addEndpoint') {
    const [name = ''] = operation.deviceTypes
    const known = () => PROTOCOLS.filter((it) => matching(modelOf(it)?.deviceTypes ?? [], name).length > 0)
    return [operation.protocol ?? theOne(known(), String(name))]
  }
  return [
    'endpoint' in operation
      ? (operation.protocol ?? protocolOfEndpoint(configuration, operation.endpoint))
      : undefined,
  ]
}

export function withinProtocol(draft: Draft, protocol: Protocol | undefined, work: () => void): void {
  draft.protocol = protocol
  const before = draft.configuration
  const isShown = protocol ? speaksIt(before, protocol) : () => true
  const hidden = [...before.endpoints.entries()].filter(([, entry]) => !isShown(entry))
  if (hidden.length > 0) draft.update({ endpoints: before.endpoints.filter(isShown) })
  work()
  if (hidden.length === 0) return
  const { endpointTypes } = draft.configuration
  const endpoints = [...draft.configuration.endpoints]
  const isShorter = endpointTypes.length < before.endpointTypes.length
  for (const [position, entry] of hidden) {
    const moved = endpointTypes.findIndex((it) => it === before.endpointTypes[entry.endpointTypeIndex])
    endpoints.splice(position, 0, isShorter ? { ...entry, endpointTypeIndex: moved } : entry)
  }
  draft.update({ endpoints })
}
