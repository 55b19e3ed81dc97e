// Sends a client's commands to what its endpoint is bound to.
import { Seconds, type Endpoint } from '@matter/main'
import type { BindingResolution, BindingServer } from '@matter/main/behaviors/binding'
import { ClusterModel } from '@matter/main/model'
import { Invoke, InvokeResult, SessionManager, type ClientInteraction } from '@matter/main/protocol'
import { ClusterType, Status, StatusResponseError } from '@matter/main/types'
import { BINDING_CLUSTER } from '#shared/model/lookup'
import { hex } from '#shared/values/numbers'
import type { DeviceEvent, DeviceRequest } from '../messages'
import type { CommandPlan } from '../plan/plan'
import { commandModels } from './elements'
import { firstCause, type RunningEndpoint } from './endpoints'
import { nodeText, statusText } from './interactions'
import { toNative } from './native'

const LONGEST_WAIT = Seconds(10)

const targetText = ({ entry }: BindingResolution) =>
  entry.group === undefined ? nodeText(entry.node) : `group ${hex(entry.group, 4)}`

/** One endpoint's bindings. */
export class Bindings {
  readonly #part: RunningEndpoint
  readonly #parts: readonly RunningEndpoint[]
  readonly #tell: (event: DeviceEvent) => void
  readonly #targets = new Set<BindingResolution>()

  constructor(part: RunningEndpoint, parts: readonly RunningEndpoint[], tell: (event: DeviceEvent) => void) {
    this.#part = part
    this.#parts = parts
    this.#tell = tell
  }

  /** matter.js reaches for a binding's target only while this is attached. */
  readonly attach = (): void => {
    const server = this.#part.servers.find(({ plan }) => plan.id === BINDING_CLUSTER)
    const events =
      server && (this.#part.endpoint.eventsOf(server.type) as unknown as Partial<BindingServer.Events>)
    events?.established?.on(this.#established)
    events?.removed?.on(this.#removed)
  }

  readonly #established = (target: BindingResolution): void => {
    this.#targets.add(target)
    this.#tell({ event: 'bound', endpoint: this.#part.plan.id, node: targetText(target) })
  }

  readonly #removed = (target: BindingResolution): void => {
    this.#targets.delete(target)
    this.#tell({ event: 'unbound', endpoint: this.#part.plan.id, node: targetText(target) })
  }

  /** Gives the reason if no target has taken the command. */
  async send({ action, ...request }: DeviceRequest): Promise<string | undefined> {
    const { clients, servers, id } = this.#part.plan
    const command = clients
      .find((it) => it.id === request.clusterId)
      ?.commands.find((it) => it.id === request.elementId)
    const targets = [...this.#targets].filter(
      ({ entry }) => (entry.cluster ?? request.clusterId) === request.clusterId,
    )
    if (!servers.some((it) => it.id === BINDING_CLUSTER)) return `endpoint ${id} has no Binding server`
    if (!command || targets.length === 0)
      return `${request.cluster} on endpoint ${id} is bound to nothing that can be reached; a controller writes the Binding`

    const statuses = await Promise.all(
      targets.map(async (target) => {
        const sending =
          target.kind === 'server'
            ? this.#callOwn(target.endpoint, request)
            : sendTo(target, command, request)
        const status = await sending.then(
          () => statusText(Status.Success),
          (error: unknown) =>
            error instanceof StatusResponseError ? statusText(error.code) : firstCause(error),
        )
        this.#tell({ event: 'sent', ...request, node: targetText(target), status })
        return status
      }),
    )
    return statuses.includes(statusText(Status.Success))
      ? undefined
      : `${request.element} failed: ${statuses.join(', ')}`
  }

  /** A binding can lead to another endpoint of this device. */
  async #callOwn(
    endpoint: Endpoint,
    { clusterId, elementId, value }: Omit<DeviceRequest, 'action'>,
  ): Promise<void> {
    const server = this.#parts
      .find((it) => it.endpoint === endpoint)
      ?.servers.find(({ plan }) => plan.id === clusterId)
    const command = server?.commands.find(({ plan }) => plan.id === elementId)
    if (!server || !command) throw new StatusResponseError('no such command', Status.UnsupportedCommand)
    await endpoint.act(async (agent) => {
      const behavior = agent.get(server.type)
      await agent.context.transaction.lock(behavior)
      const methods = behavior as unknown as Record<string, (fields: unknown) => unknown>
      await methods[command.model.propertyName]?.(toNative(command.model, command.plan.request, value))
    })
  }
}

async function sendTo(
  target: Exclude<BindingResolution, { kind: 'server' }>,
  plan: CommandPlan,
  { clusterId, value }: Omit<DeviceRequest, 'action'>,
): Promise<void> {
  const [model, ...responses] = commandModels([plan])
  if (!model) return
  const schema = new ClusterModel({ id: clusterId, name: `Cluster${clusterId}` }, model, ...responses)
  const request = {
    cluster: ClusterType(schema),
    command: model.propertyName,
    fields: plan.request.fields.length > 0 ? toNative(model, plan.request, value) : undefined,
    // A command to a group names no endpoint.
    ...(target.kind === 'group' ? {} : { endpoint: target.endpoint.number }),
  } as Invoke.ConcreteCommandRequest
  const abort = AbortSignal.timeout(LONGEST_WAIT)
  // A peer's interaction decodes its results, and needs no more of a context. Its declared type says neither.
  const { invoke } = target.node.interaction as unknown as Pick<ClientInteraction, 'invoke'>
  try {
    await InvokeResult.responseOfSingleCommand(
      invoke.call(target.node.interaction, Invoke({ commands: [request] }), { abort }),
    )
  } catch (error) {
    if (!abort.aborted) throw error
    // A target that has lost power knows this session no more, so the next command needs a new one.
    const [{ env, peerAddress }, cause] = [target.node, new StatusResponseError('no answer', Status.Timeout)]
    if (peerAddress) await env.get(SessionManager).handlePeerLoss(peerAddress, { cause })
    throw cause
  }
}
