// Tells of each write and each command, also of those that are refused before any cluster sees them. matter.js has no
// event for that, so its two methods are wrapped.
import type { ValueModel } from '@matter/main/model'
import {
  ServerInteraction,
  type InteractionSession,
  type InvokeResult,
  type Invoke,
  type NodeProtocol,
  type Write,
  type WriteResult,
} from '@matter/main/protocol'
import {
  Status,
  StatusResponseError,
  TlvOfModel,
  type AttributePath,
  type TlvStream,
} from '@matter/main/types'
import { hex } from '#shared/values/numbers'
import { elementPath, type DeviceEvent } from '../messages'
import type { PlannedValue, ValueType } from '../plan/plan'
import type { RunningEndpoint } from './endpoints'
import { fromNative } from './native'

export const nodeText = (id: number | bigint | undefined) => hex(id ?? 0)
export const statusText = (status: number) =>
  (Status as Record<number, string | undefined>)[status] ?? hex(status, 2)

interface Concrete {
  readonly endpointId: number
  readonly clusterId: number
}

const isConcrete = (path: AttributePath): path is WriteResult.ConcreteAttributePath =>
  path.endpointId !== undefined && path.clusterId !== undefined && path.attributeId !== undefined

function decoded(
  model: ValueModel | undefined,
  type: ValueType | undefined,
  data: TlvStream | undefined,
): PlannedValue | undefined {
  try {
    return model && data && fromNative(model, type, TlvOfModel(model).decodeTlv(data))
  } catch {
    return undefined
  }
}

/** What an interaction causes is held back until the interaction itself has been told. */
export class Interactions {
  readonly #protocol: NodeProtocol
  readonly #parts: readonly RunningEndpoint[]
  readonly #tell: (event: DeviceEvent) => void
  readonly #held: DeviceEvent[] = []
  #open = 0

  constructor(protocol: NodeProtocol, parts: readonly RunningEndpoint[], tell: (event: DeviceEvent) => void) {
    this.#protocol = protocol
    this.#parts = parts
    this.#tell = tell
  }

  readonly tellInTurn = (event: DeviceEvent): void => {
    if (this.#open > 0) this.#held.push(event)
    else this.#tell(event)
  }

  /** A process runs one device at a time. Gives the function that ends the watching. */
  watch(): () => void {
    const methods = ServerInteraction.prototype as {
      write: (request: Write, session: InteractionSession) => Promise<unknown>
      invoke: (request: Invoke, session: InteractionSession) => InvokeResult
    }
    const { write, invoke } = methods
    const [watchWrite, watchInvoke] = [this.#write.bind(this), this.#invoke.bind(this)]
    methods.write = function (request, session) {
      return watchWrite(request, session, () => write.call(this, request, session))
    }
    methods.invoke = function (request, session) {
      return watchInvoke(request, session, invoke.call(this, request, session))
    }
    return () => Object.assign(methods, { write, invoke })
  }

  async #write({ writeRequests }: Write, session: InteractionSession, write: () => Promise<unknown>) {
    const tellOf = (path: WriteResult.ConcreteAttributePath, index: number, status: number) => {
      const { plan, model } =
        this.#serverAt(path)?.attributes.find((it) => it.plan.id === path.attributeId) ?? {}
      // A write to a group has one request and many results, and a long list comes an entry at a time.
      const { data, path: asked } = writeRequests[Math.min(index, writeRequests.length - 1)] ?? {}
      const isEntry = asked?.listIndex === null && plan?.type.kind === 'list'
      const value = isEntry
        ? decoded(model?.listEntry, plan.type.entry, data)
        : decoded(model, plan?.type, data)
      const at = this.#pathOf(path, 'attributes', path.attributeId)
      this.#tell({ event: 'written', ...at, node: senderOf(session), value, status: statusText(status) })
    }
    this.#open++
    try {
      const results = (await write()) as WriteResult.AttributeStatus[] | undefined
      results?.forEach(({ path, status }, index) => {
        tellOf(path, index, status)
      })
      return results
    } catch (error) {
      // A value of the wrong type fails the whole interaction.
      const status = error instanceof StatusResponseError ? error.code : Status.Failure
      writeRequests.forEach(({ path }, index) => {
        if (isConcrete(path)) tellOf(path, index, status)
      })
      throw error
    } finally {
      this.#release()
    }
  }

  async *#invoke(
    { invokeRequests }: Invoke,
    session: InteractionSession,
    results: InvokeResult,
  ): InvokeResult {
    this.#open++
    try {
      for await (const chunk of results) {
        const all = [...chunk]
        for (const result of all) {
          // A response has an ID of its own.
          const asked = invokeRequests.find((it) => it.commandRef === result.commandRef) ?? invokeRequests[0]
          const id = asked?.commandPath.commandId ?? result.path.commandId
          const { plan, model } = this.#serverAt(result.path)?.commands.find((it) => it.plan.id === id) ?? {}
          this.#tell({
            event: 'invoked',
            ...this.#pathOf(result.path, 'commands', id),
            node: senderOf(session),
            value: decoded(model, plan?.request, asked?.commandFields),
            status: statusText(result.kind === 'cmd-status' ? result.status : Status.Success),
          })
        }
        yield all
      }
    } finally {
      this.#release()
    }
  }

  #release(): void {
    if (--this.#open === 0) this.#held.splice(0).forEach(this.#tell)
  }

  /** The host's clusters are not among these, so the keys that they are sent are never told. */
  #serverAt({ endpointId, clusterId }: Concrete) {
    return this.#parts
      .find(({ plan }) => plan.id === endpointId)
      ?.servers.find(({ plan }) => plan.id === clusterId)
  }

  /** With the file's names, or else matter.js's. */
  #pathOf({ endpointId, clusterId }: Concrete, kind: 'attributes' | 'commands', id: number) {
    const planned = this.#parts
      .find(({ plan }) => plan.id === endpointId)
      ?.plan.servers.find((it) => it.id === clusterId)
    const served = this.#protocol[endpointId]?.[clusterId]?.type
    const element = planned?.[kind].find((it) => it.id === id) ?? served?.[kind][id]
    const cluster = { id: clusterId, name: (planned ?? served)?.name ?? hex(clusterId, 4) }
    return elementPath(endpointId, cluster, { id, name: element?.name ?? hex(id, 4) })
  }
}

const senderOf = ({ subject }: InteractionSession) => nodeText(subject?.id)
