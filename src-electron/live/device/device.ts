// Runs a plan as a Matter device.
import {
  AddressInUseError,
  causedBy,
  Environment,
  StorageError,
  type ServerNode,
  type ServerSubscription,
} from '@matter/main'
import type { Report } from '#shared/diagnostics/report'
import { isSameJson } from '#shared/util/json-diff'
import {
  elementPath,
  pathKey,
  type DeviceEvent,
  type DeviceRequest,
  type DeviceSettings,
  type RunningDevice,
} from '../messages'
import { isFabricScoped, type DevicePlan, type Unrepresented, type PlannedValue } from '../plan/plan'
import { inFabric } from '../plan/values'
import { audit, stateOf } from './audit'
import { Bindings } from './bindings'
import { firstCause, NodeBuilder, type RunningEndpoint } from './endpoints'
import { Interactions, nodeText } from './interactions'
import { fromNative, toNative } from './native'
import { NODE_ID, openStorage, type DeviceStorage } from './storage'
import { eventsOf, watcher } from './watch'

type Tell = (event: DeviceEvent) => void

export async function runDevice(
  plan: DevicePlan,
  settings: DeviceSettings & { readonly port: number },
  tell: Tell,
  report: Report,
): Promise<RunningDevice | undefined> {
  const storage = await openStorage(settings, report)
  if (!storage) return undefined
  const { folder, port } = settings
  const left = [...plan.unrepresented]
  const builder = new NodeBuilder(plan, left)
  Environment.default.vars.set('storage.path', folder)
  Environment.default.vars.set('endpoint.validation', 'off')

  let node: ServerNode | undefined
  try {
    const { passcode, discriminator } = storage
    node = await builder.root({ id: NODE_ID, network: { port }, commissioning: { passcode, discriminator } })
    await builder.children(node)
    for (const part of builder.parts) left.push(...audit(node, part, storage.isFresh))
    const device = new Device(node, builder.parts, storage, tell)
    await device.start(port, left)
    return device
  } catch (error) {
    await node?.close().catch(() => undefined)
    await storage.release()
    const reason = firstCause(error)
    if (causedBy(error, AddressInUseError))
      report.add('unusable-device-port', undefined, { port, reason: 'another program has it' })
    else if (causedBy(error, StorageError)) report.add('unusable-device-state', { file: folder }, { reason })
    else report.add('device-fault', undefined, { reason })
    return undefined
  }
}

class Device implements RunningDevice {
  readonly #node: ServerNode
  readonly #parts: readonly RunningEndpoint[]
  readonly #storage: DeviceStorage
  readonly #listener: Tell
  readonly #interactions: Interactions
  readonly #bindings: ReadonlyMap<number, Bindings>
  /** What happens while it starts is told after `started`, which comes first. */
  #early: DeviceEvent[] | undefined = []
  #isClosing = false
  #unwatch = (): void => undefined

  constructor(node: ServerNode, parts: readonly RunningEndpoint[], storage: DeviceStorage, listener: Tell) {
    this.#node = node
    this.#parts = parts
    this.#storage = storage
    this.#listener = listener
    this.#interactions = new Interactions(node.protocol, parts, this.#tell)
    this.#bindings = new Map(parts.map((part) => [part.plan.id, new Bindings(part, parts, this.#tell)]))
  }

  readonly #tell: Tell = (event) => {
    if (this.#early) this.#early.push(event)
    else if (!this.#isClosing) this.#listener(event)
  }

  get #fabrics(): number[] {
    return Object.keys(this.#node.state.commissioning.fabrics).map(Number)
  }

  async start(port: number, unrepresented: readonly Unrepresented[]): Promise<void> {
    const node = this.#node
    const attachers = [
      ...this.#parts.flatMap((part) =>
        part.servers.map((it) => watcher(part, it, this.#interactions.tellInTurn)),
      ),
      ...[...this.#bindings.values()].map(({ attach }) => attach),
      this.#watchControllers(),
    ]
    let valuesBefore = new Map<string, PlannedValue>()
    // The node comes online again after the factory reset that follows the removal of its last fabric.
    node.lifecycle.online.on(() => {
      for (const attach of attachers) attach()
      for (const it of this.values())
        if (valuesBefore.has(pathKey(it)) && !isSameJson(valuesBefore.get(pathKey(it)), it.value))
          this.#tell({ event: 'changed', ...it })
    })
    node.lifecycle.goingOffline.on(() => {
      valuesBefore = new Map(this.values().map((it) => [pathKey(it), it.value]))
    })
    for (const attach of attachers) attach()
    await node.start()
    this.#unwatch = this.#interactions.watch()

    const { commissioning, basicInformation } = node.state
    const early = this.#early?.splice(0) ?? []
    this.#early = undefined
    this.#tell({
      event: 'started',
      qrCode: commissioning.pairingCodes.qrPairingCode,
      manualCode: commissioning.pairingCodes.manualPairingCode,
      passcode: commissioning.passcode,
      discriminator: commissioning.discriminator,
      vendorId: basicInformation.vendorId,
      productId: basicInformation.productId,
      port,
      fabrics: this.#fabrics.length,
      credentials: 'test',
      unrepresented,
    })
    early.forEach(this.#tell)
  }

  #watchControllers(): () => void {
    const tell = this.#interactions.tellInTurn
    const onFabric = (fabricIndex: number, action: string) => {
      // A commissioning that fails is reported as an added fabric too, after it has been rolled back.
      const fabrics = this.#fabrics
      if (action === 'deleted')
        tell({ event: 'unpaired', fabricIndex, fabrics: fabrics.filter((it) => it !== fabricIndex).length })
      else if (action === 'added' && fabrics.includes(fabricIndex))
        tell({ event: 'paired', fabricIndex, fabrics: fabrics.length })
    }
    const onSession = ({ peerNodeId }: { peerNodeId: bigint }) => {
      tell({ event: 'connected', node: nodeText(peerNodeId) })
    }
    const onSubscription = (subscription: unknown) => {
      tell({ event: 'subscribed', node: nodeText((subscription as ServerSubscription).session.peerNodeId) })
    }
    return () => {
      const { commissioning, sessions } = this.#node.events
      commissioning.fabricsChanged.on(onFabric)
      sessions.opened.on(onSession)
      sessions.subscriptionAdded.on(onSubscription)
    }
  }

  values() {
    return this.#parts.flatMap((part) =>
      part.servers.flatMap((server) => {
        const state = stateOf(part, server)
        return server.attributes.map(({ plan, model }) => ({
          ...elementPath(part.plan.id, server.plan, plan),
          value: fromNative(model, plan.type, state[model.propertyName]),
        }))
      }),
    )
  }

  async request(request: DeviceRequest): Promise<string | undefined> {
    try {
      return await (request.action === 'send'
        ? this.#bindings.get(request.endpoint)?.send(request)
        : this.#act(request))
    } catch (error) {
      return `${request.element} is refused: ${firstCause(error)}`
    }
  }

  async #act({
    action,
    endpoint,
    cluster,
    clusterId,
    element,
    elementId,
    value,
  }: DeviceRequest): Promise<string | undefined> {
    const part = this.#parts.find(({ plan }) => plan.id === endpoint)
    const server = part?.servers.find(({ plan }) => plan.id === clusterId)
    const member = server?.[action === 'set' ? 'attributes' : 'events'].find(
      ({ plan }) => plan.id === elementId,
    )
    if (!part || !server || !member) return `${element} of ${cluster} is not the file's on this device`
    const { plan, model } = member
    const [fabricIndex] = this.#fabrics
    if (fabricIndex === undefined && isFabricScoped(plan.type))
      return `${element} belongs to a fabric, and the device is not paired`
    const native = toNative(model, plan.type, inFabric(plan.type, value, fabricIndex ?? 0))

    await part.endpoint.act(async (agent) => {
      const behavior = agent.get(server.type)
      await agent.context.transaction.lock(behavior)
      if (action === 'set') Object.assign(behavior.state, { [model.propertyName]: native })
      else
        eventsOf(part, server)[model.propertyName]?.emit(
          model.members.length > 0 ? native : undefined,
          agent.context,
        )
    })
    return undefined
  }

  async close(): Promise<void> {
    this.#isClosing = true
    this.#unwatch()
    await this.#node.close()
    await this.#storage.release()
    this.#listener({ event: 'stopped' })
  }
}
