import { computed, shallowRef, type Ref } from 'vue'
import type { Operation } from '#shared/operations/operation'
import type { EndpointView } from '#shared/rest/session-views'

/** The endpoints that an edit of the one on show also goes to. */
export class Selection {
  readonly #chosen = shallowRef<ReadonlySet<number>>(new Set())
  readonly #shown: Ref<EndpointView | undefined>
  /** Going to an endpoint outside the selection leaves that one alone selected. */
  readonly endpoints

  constructor(all: Ref<readonly EndpointView[]>, shown: Ref<EndpointView | undefined>) {
    this.#shown = shown
    this.endpoints = computed(() => {
      const chosen = this.#chosen.value
      if (!shown.value) return []
      return chosen.has(shown.value.id) ? all.value.filter(({ id }) => chosen.has(id)) : [shown.value]
    })
  }

  get ids(): number[] {
    return this.endpoints.value.map(({ id }) => id)
  }

  choose(ids: readonly number[]): void {
    this.#chosen.value = new Set(ids)
  }

  /** So that a selection does not come back unasked with one of its endpoints. */
  forgetUnlessShown(): void {
    if (this.#chosen.value.size > 0 && !this.#chosen.value.has(this.#shown.value?.id ?? NaN)) this.choose([])
  }

  /** The operation, for each selected endpoint that it makes sense on. */
  widen(operation: Operation): Operation[] {
    const shown = this.#shown.value
    if (!('endpoint' in operation) || operation.endpoint !== shown?.id) return [operation]
    return this.endpoints.value
      .filter((it) => it === shown || suits(operation, it))
      .map(({ id }) => ({ ...operation, endpoint: id }))
  }
}

function suits(operation: Operation, endpoint: EndpointView): boolean {
  const hasDeviceType = (wanted: string | number) => endpoint.deviceTypes.some(({ name }) => name === wanted)
  switch (operation.op) {
    case 'deleteEndpoint':
    case 'setCluster':
      return true
    case 'setEndpoint':
      return endpoint.id !== operation.parent
    case 'addDeviceType':
      return !hasDeviceType(operation.deviceType)
    case 'setDeviceType':
    case 'removeDeviceType':
      return hasDeviceType(operation.deviceType)
    case 'setFeature':
    case 'setAttribute':
    case 'setCommand':
    case 'setEvent':
      return hasCluster(endpoint, String(operation.cluster), operation.side)
    default:
      return false
  }
}

export function hasCluster({ clusters }: EndpointView, key: string, side = 'server'): boolean {
  return clusters.some((it) => it.key === key && it.side === side)
}

/** Those with the same device types, itself among them. */
export function similarTo(endpoint: EndpointView, all: readonly EndpointView[]): EndpointView[] {
  const kindOf = ({ deviceTypes }: EndpointView) =>
    JSON.stringify(deviceTypes.map(({ title }) => title).sort())
  return all.filter((it) => kindOf(it) === kindOf(endpoint))
}
