// The root endpoint. Its clusters for commissioning and the network are matter.js's, since the host is the real device.
import { ServerNode, type Behavior } from '@matter/main'
import { AccessControlServer } from '@matter/main/behaviors/access-control'
import { NetworkCommissioningServer } from '@matter/main/behaviors/network-commissioning'
import { NetworkCommissioning } from '@matter/main/clusters/network-commissioning'
import { Matter } from '@matter/main/model'
import { ROOT_NODE } from '#shared/model/lookup'
import { unrepresented, type DevicePlan, type EndpointPlan, type Unrepresented } from '../plan/plan'
import { BASIC_INFORMATION } from './implementations'

const NETWORK_COMMISSIONING = 0x0031
const GROUP_KEY_MANAGEMENT = 0x003f
const GROUPCAST = 0x0065
/** Access Control, General Commissioning and Diagnostics, Administrator Commissioning, Operational Credentials, Group Keys. */
const ALWAYS_THERE = [0x001f, 0x0030, 0x0033, 0x003c, 0x003e, GROUP_KEY_MANAGEMENT]
const HOST_CLUSTERS = [...ALWAYS_THERE, NETWORK_COMMISSIONING, GROUPCAST]

const TEST_VENDOR = 0xfff1
const LAST_VENDOR = 0xfff4
const TEST_PRODUCT = 0x8000
const LONGEST_NAME = 32

export const isHostCluster = (endpoint: number, cluster: number) =>
  endpoint === 0 && HOST_CLUSTERS.includes(cluster)

/** The file's endpoint 0, with what a root cannot do without. */
export function rootPlan({ endpoints }: DevicePlan, left: Unrepresented[]): EndpointPlan {
  const root = endpoints.find(({ id }) => id === 0) ?? {
    id: 0,
    parent: null,
    deviceTypes: [],
    servers: [],
    clients: [],
  }
  for (const cluster of root.servers.filter(({ id }) => isHostCluster(0, id)))
    left.push(unrepresented('cluster', [0, cluster], 'the host has its own'))
  if (root.deviceTypes.some(({ id }) => id === ROOT_NODE)) return root
  left.push(unrepresented('endpoint', [0], 'a device needs a Root Node here, so it has one'))
  const added = { id: ROOT_NODE, name: 'Root Node', revision: Matter.deviceTypes(ROOT_NODE)?.revision ?? 1 }
  return { ...root, deviceTypes: [added, ...root.deviceTypes] }
}

/** The host's clusters. One that not every root has is there only if the file has it. */
export function hostType({ servers }: EndpointPlan): typeof ServerNode.RootEndpoint {
  const has = (cluster: number) => servers.some(({ id }) => id === cluster)
  const network: Behavior.Type[] = has(NETWORK_COMMISSIONING) ? [hostNetwork()] : []
  const type = has(GROUPCAST)
    ? ServerNode.RootEndpoint
    : ServerNode.RootEndpointWithoutGroupcast.with(AccessControlServer)
  return type.with(...network) as typeof ServerNode.RootEndpoint
}

/** Revision 3 of Group Key Management has the elements of 4, so a device that states Matter 1.6 can have that one. */
export function hostState({ servers }: EndpointPlan): object {
  const { revision } = servers.find(({ id }) => id === GROUP_KEY_MANAGEMENT) ?? {}
  return revision === 3 ? { groupKeyManagement: { clusterRevision: revision } } : {}
}

/** The host is on its network already, which is what Ethernet means to a commissioner. */
function hostNetwork(): Behavior.Type {
  const networkId = new TextEncoder().encode('host')
  return NetworkCommissioningServer.with('EthernetNetworkInterface').set({
    maxNetworks: 1,
    interfaceEnabled: true,
    networks: [new NetworkCommissioning.NetworkInfo({ networkId, connected: true })],
  })
}

/** Basic Information's state, with what commissioning needs where the file leaves it to code. */
export function identityOf(
  plan: DevicePlan,
  given: Readonly<Record<string, unknown>> = {},
): Record<string, unknown> {
  const { vendorId, productId, vendorName, productName, specificationVersion } = given
  const [major = 0, minor = 0, dot = 0] = plan.specification?.split('.').map(Number) ?? []
  const name = new TextDecoder().decode(Buffer.from(plan.name).subarray(0, LONGEST_NAME), { stream: true })
  return {
    ...given,
    vendorId:
      typeof vendorId === 'number' && vendorId > 0 && vendorId <= LAST_VENDOR ? vendorId : TEST_VENDOR,
    productId: productId || TEST_PRODUCT,
    vendorName: vendorName || 'Zapline',
    productName: productName || name,
    specificationVersion: specificationVersion || (major << 24) | (minor << 16) | (dot << 8),
  }
}

export const isIdentity = (endpoint: number, cluster: number) =>
  endpoint === 0 && cluster === BASIC_INFORMATION
