// Builds the node and its endpoints.
import {
  ClientBehavior,
  DeviceTypeConformanceService,
  Endpoint,
  IndexBehavior,
  MutableEndpoint,
  ServerNode,
  type Behavior,
  type ClusterBehavior,
} from '@matter/main'
import { ClusterModel, Matter } from '@matter/main/model'
import { AttributeId, ClusterId, ClusterType, CommandId, DeviceTypeId, EventId } from '@matter/main/types'
import { DESCRIPTOR_CLUSTER, ROOT_NODE } from '#shared/model/lookup'
import { messageOf } from '#shared/util/words'
import {
  unrepresented,
  type ClusterPlan,
  type DevicePlan,
  type EndpointPlan,
  type Identified,
  type ServerPlan,
  type Unrepresented,
} from '../plan/plan'
import { BASIC_INFORMATION, implementationOf } from './implementations'
import { hostState, hostType, identityOf, isHostCluster, isIdentity, rootPlan } from './root'
import { buildServer, type Server } from './server'

const TEST_DEVICE_TYPE = 0xfff10000

/** An endpoint that runs. Its servers leave out the host's own. */
export interface RunningEndpoint {
  readonly plan: EndpointPlan
  readonly endpoint: Endpoint
  readonly servers: readonly Server[]
}

/** matter.js would add and refuse clusters by their device types. Here the file decides, and `validate` judges it. */
class AsInTheFile extends DeviceTypeConformanceService {
  override constructing(): void {
    return undefined
  }
}

/** Fills `left` with what it has to leave out. */
export class NodeBuilder {
  readonly parts: RunningEndpoint[] = []
  readonly #plan: DevicePlan
  readonly #left: Unrepresented[]

  constructor(plan: DevicePlan, left: Unrepresented[]) {
    this.#plan = plan
    this.#left = left
  }

  async root(options: object): Promise<ServerNode> {
    const plan = this.#withValidIds(rootPlan(this.#plan, this.#left))
    const servers = plan.servers.filter(({ id }) => !isHostCluster(0, id)).map((it) => this.#server(plan, it))
    const primary = this.#plan.endpoints.find(({ id }) => id > 0)?.deviceTypes[0]?.id ?? ROOT_NODE
    const type = hostType(plan).with(...servers.map((it) => it.type), ...plan.clients.map(clientType))
    const node = new ServerNode(type as typeof ServerNode.RootEndpoint, {
      ...options,
      ...hostState(plan),
      ...stateOf(plan, servers),
      basicInformation: identityOf(this.#plan, servers.find((it) => isIdentity(0, it.plan.id))?.state),
      productDescription: { deviceType: DeviceTypeId(primary, false) },
    })
    try {
      await node.construction
    } catch (error) {
      await node.close()
      throw error
    }
    node.env.set(DeviceTypeConformanceService, new AsInTheFile(node))
    this.parts.push({ plan, endpoint: node, servers })
    return node
  }

  /** Adds the endpoints below this one, and those below them. */
  async children(parent: Endpoint): Promise<void> {
    for (const plan of this.#plan.endpoints) {
      if (plan.id === 0 || (plan.parent ?? 0) !== parent.number) continue
      const part = await this.#add(parent, this.#withValidIds(plan))
      this.parts.push(part)
      await this.children(part.endpoint)
    }
  }

  /** An implementation that refuses the file's settings is replaced, and the endpoint is tried again. */
  async #add(parent: Endpoint, plan: EndpointPlan): Promise<RunningEndpoint> {
    let servers = plan.servers.map((it) => this.#server(plan, it))
    // The Descriptor has the file's list. This is what matter.js goes by, and it finds the root by its type.
    const deviceType = plan.deviceTypes.find(({ id }) => id !== ROOT_NODE)?.id ?? TEST_DEVICE_TYPE
    const replaced = new Set<Server>()
    for (;;) {
      const type = MutableEndpoint({ name: `Endpoint${plan.id}`, deviceType, deviceRevision: 1 }).with(
        // An aggregator lists all that is below it, for which it needs an index.
        ...(this.#plan.endpoints.some((it) => it.parent === plan.id) ? [IndexBehavior] : []),
        ...servers.map((it): Behavior.Type => it.type),
        ...plan.clients.map(clientType),
      )
      const endpoint = new Endpoint(type, {
        id: `endpoint${plan.id}`,
        number: plan.id,
        ...stateOf(plan, servers),
      })
      try {
        await parent.add(endpoint)
        return { plan, endpoint, servers }
      } catch (error) {
        const causes = error instanceof AggregateError ? (error.errors as unknown[]) : [error]
        const before = replaced.size
        servers = servers.map((server) => {
          const cause = causes.find((it) => messageOf(it).endsWith(`.${server.type.id}`))
          if (cause === undefined || replaced.has(server)) return server
          const plain = this.#withoutBehavior(plan, server.plan, cause)
          replaced.add(plain)
          return plain
        })
        if (replaced.size === before) throw error
      }
    }
  }

  #server(endpoint: EndpointPlan, plan: ServerPlan): Server {
    const base = plan.id === BASIC_INFORMATION && endpoint.id !== 0 ? undefined : implementationOf(plan.id)
    try {
      return buildServer(plan, base)
    } catch (error) {
      if (!base) throw error
      return this.#withoutBehavior(endpoint, plan, error)
    }
  }

  #withoutBehavior(endpoint: EndpointPlan, plan: ServerPlan, cause: unknown): Server {
    const reason = `it only holds values and answers commands, since matter.js refuses its settings: ${firstCause(cause)}`
    this.#left.push(unrepresented('behavior', [endpoint.id, plan, { name: 'behavior' }], reason))
    return buildServer(plan)
  }

  /** matter.js cannot encode an ID outside the ranges that Matter gives to its kind. */
  #withValidIds(plan: EndpointPlan): EndpointPlan {
    const valid = <Item extends Identified>(
      kind: Unrepresented['kind'],
      items: readonly Item[],
      check: (id: number) => unknown,
      cluster?: Identified,
    ) =>
      items.filter((item) => {
        try {
          check(item.id)
          return true
        } catch {
          const at =
            kind === 'endpoint'
              ? ([plan.id] as const)
              : ([plan.id, cluster ?? item, cluster && item] as const)
          const what = kind === 'endpoint' ? `the device type ${item.name}` : `this ${kind}`
          this.#left.push(unrepresented(kind, at, `Matter does not allow the ID of ${what}`))
          return false
        }
      })
    return {
      ...plan,
      deviceTypes: valid('endpoint', plan.deviceTypes, DeviceTypeId),
      clients: valid('cluster', plan.clients, ClusterId),
      servers: valid('cluster', plan.servers, ClusterId).map((server) => ({
        ...server,
        attributes: valid('attribute', server.attributes, AttributeId, server),
        commands: valid('command', server.commands, CommandId, server),
        events: valid('event', server.events, EventId, server),
      })),
    }
  }
}

function stateOf({ deviceTypes }: EndpointPlan, servers: readonly Server[]): object {
  const deviceTypeList = deviceTypes.map(({ id, revision }) => ({ deviceType: id, revision }))
  const descriptor = servers.find(({ plan }) => plan.id === DESCRIPTOR_CLUSTER)?.state
  return {
    ...Object.fromEntries(servers.map(({ type, state }) => [type.id, state])),
    descriptor: { ...descriptor, deviceTypeList },
  }
}

/** It puts the cluster in the ClientList, and lets matter.js follow a binding. */
function clientType({ id }: ClusterPlan): ClusterBehavior.Type {
  const schema = Matter.clusters(id) ?? new ClusterModel({ id, name: `Cluster${id}` })
  return ClientBehavior(ClusterType(schema) as ClusterType) as unknown as ClusterBehavior.Type
}

/** matter.js wraps an error at each level that it passes. */
export function firstCause(error: unknown): string {
  const inner: unknown =
    error instanceof AggregateError ? error.errors[0] : error instanceof Error && error.cause
  if (inner instanceof Error) return firstCause(inner)
  // Its path to a value and its number for a status mean nothing to the reader.
  return messageOf(error).replace(/^Validating \S*?\.state(\.|: )| \(\d+\)$/g, '')
}
