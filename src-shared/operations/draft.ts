import type { Configuration, EndpointEntry, EndpointTypeEntry } from '../configuration/configuration'
import { deviceTypeFor } from '../configuration/entries'
import type { Protocol } from '../configuration/protocols'
import { demandsOn } from '../conformance/demands'
import type { DeviceDemand } from '../conformance/device-rules'
import type { DataModel, DeviceType } from '../model/model'
import { isDefined } from '../util/collections'
import { isSameJson } from '../util/json-diff'
import { listOf } from '../util/words'
import { refuse } from './refusal'

/** One thing that an operation did, in the device's terms. */
export interface Change {
  readonly endpoint?: number
  readonly cluster?: string
  readonly text: string
}

export function describeChange({ endpoint, cluster, text }: Change): string {
  const place = [endpoint === undefined ? undefined : `endpoint ${endpoint}`, cluster]
    .filter(isDefined)
    .join(', ')
  return place ? `${place}: ${text}` : text
}

/** A configuration while one operation works on it. Each step replaces it, and shares what it leaves alone. */
export class Draft {
  configuration: Configuration
  /** In a multi-protocol file, whose endpoints and data model these are. */
  protocol: Protocol | undefined
  readonly changes: Change[] = []
  /** Whether it has taken one of several answers, or made up a value that only the maker knows. */
  hasGuessed = false
  readonly #loadModel: () => DataModel | undefined

  constructor(configuration: Configuration, loadModel: () => DataModel | undefined) {
    this.configuration = configuration
    this.#loadModel = loadModel
  }

  /** Operations that never ask for it work even when the SDK is absent. */
  get model(): DataModel {
    return this.#loadModel() ?? refuse('needs-data-model', {})
  }

  update(part: Partial<Configuration>): void {
    this.configuration = { ...this.configuration, ...part }
  }

  /** In ascending order. */
  get endpointIds(): number[] {
    return this.configuration.endpoints.map(({ endpointId }) => endpointId).sort((a, b) => a - b)
  }

  findEndpoint(id: number | null | undefined): EndpointEntry | undefined {
    return this.configuration.endpoints.find(({ endpointId }) => endpointId === id)
  }

  endpoint(id: number): EndpointEntry {
    const found = this.findEndpoint(id)
    if (found) return found
    const ids = this.configuration.endpoints.map(({ endpointId }) => String(endpointId))
    refuse(
      'unknown-endpoint',
      { endpoint: id },
      ids.length > 0 ? `the file has ${listOf(ids, 'and')}` : undefined,
    )
  }

  setEndpoint(id: number, part: Partial<EndpointEntry>): void {
    const entry = this.endpoint(id)
    this.update({
      endpoints: this.configuration.endpoints.map((it) => (it === entry ? { ...it, ...part } : it)),
    })
  }

  typeOf(id: number): EndpointTypeEntry {
    const index = this.endpoint(id).endpointTypeIndex
    return this.configuration.endpointTypes[index] ?? refuse('unknown-endpoint-type', { endpoint: id, index })
  }

  /** An endpoint that shares its type with others gets a copy of its own first. */
  setType(id: number, type: EndpointTypeEntry): void {
    if (isSameJson(type, this.typeOf(id))) return
    const { endpoints, endpointTypes } = this.configuration
    const { endpointTypeIndex } = this.endpoint(id)
    const isShared = endpoints.filter((it) => it.endpointTypeIndex === endpointTypeIndex).length > 1
    if (isShared) this.setEndpoint(id, { endpointTypeIndex: this.addType(type) })
    else this.update({ endpointTypes: endpointTypes.with(endpointTypeIndex, type) })
  }

  /** Appends, so that no other endpoint's index has to change. Gives the new index. */
  addType(type: EndpointTypeEntry): number {
    const { endpointTypes } = this.configuration
    const id = endpointTypes.reduce((most, it) => Math.max(most, it.id ?? 0), endpointTypes.length) + 1
    this.update({ endpointTypes: [...endpointTypes, 'id' in type ? { ...type, id } : type] })
    return endpointTypes.length
  }

  deviceTypesOf(id: number): DeviceType[] {
    return this.typeOf(id)
      .deviceTypes.map((entry) => deviceTypeFor(this.model, entry))
      .filter(isDefined)
  }

  demandsOn(id: number): readonly DeviceDemand[] {
    const parent = this.findEndpoint(this.endpoint(id).parentEndpointIdentifier)
    return demandsOn(this.model, this.deviceTypesOf(id), parent ? this.deviceTypesOf(parent.endpointId) : [])
  }
}
