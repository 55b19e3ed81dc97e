import {
  expandPathsInAttributeData,
  InteractionClientMessenger,
  Read,
  type ExchangeProvider,
} from '@matter/main/protocol'
import { Status, type TlvAttributeData, type TypeFromSchema } from '@matter/main/types'
import type { ReadAttribute, TypedValue } from '../formats/dump/write'
import { typedValueOf } from './typed-values'

interface Path {
  readonly endpointId?: number
  readonly clusterId?: number
  readonly attributeId?: number
}

/**
 * Every attribute, as the device sent it. matter.js's client would decode it by its own model, and drop what does not
 * fit that, so this takes the reports from its messenger.
 */
export async function readEverything(
  exchanges: ExchangeProvider,
  abort: AbortSignal,
): Promise<ReadAttribute[]> {
  const attributes = new Map<string, ReadAttribute>()
  const keyOf = ({ endpointId, clusterId, attributeId }: Path) => [endpointId, clusterId, attributeId].join()
  const put = (path: Path, value: TypedValue) => {
    const { endpointId: endpoint, clusterId: cluster, attributeId: attribute } = path
    if (endpoint !== undefined && cluster !== undefined && attribute !== undefined)
      attributes.set(keyOf(path), { endpoint, cluster, attribute, value })
  }

  const values: TypeFromSchema<typeof TlvAttributeData>[] = []
  const failures: [Path, TypedValue][] = []
  const messenger = await InteractionClientMessenger.create(exchanges, { abort })
  try {
    await messenger.sendReadRequest(Read({ attributes: [{}], fabricFilter: true }), { abort })
    for await (const { attributeReports = [] } of messenger.readDataReports({ abort })) {
      for (const { attributeData, attributeStatus } of attributeReports) {
        if (attributeData) values.push(attributeData)
        if (attributeStatus)
          failures.push([
            attributeStatus.path,
            { type: 'ERROR', value: statusName(attributeStatus.status.status) },
          ])
      }
    }
  } finally {
    await messenger.close()
  }

  for (const { path, data } of expandPathsInAttributeData(values, true)) {
    // A long list comes item by item.
    const list = path.listIndex === null ? attributes.get(keyOf(path))?.value : undefined
    const value = typedValueOf(data)
    put(path, list?.type === 'ARRAY' ? { type: 'ARRAY', value: [...list.value, value] } : value)
  }
  for (const [path, failure] of failures) put(path, failure)
  return [...attributes.values()]
}

const statusName = (status = Status.Failure) => (Status[status] as string | undefined) ?? `status ${status}`
