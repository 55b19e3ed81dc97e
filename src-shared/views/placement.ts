// Whether a cluster belongs on an endpoint, before it is enabled. The placement rules decide, so that `validate` agrees.
import type { ClusterEntry } from '../configuration/configuration'
import { newClusterEntry } from '../configuration/new-entries'
import { verdictOnCluster } from '../conformance/demands'
import type { DeviceDemand } from '../conformance/device-rules'
import type { Side } from '../model/declarations'
import type { Cluster, DataModel, DeviceType } from '../model/model'
import { serversOf, type ClusterSetting, type Endpoint, type Project } from '../project/project'
import { isStandardCluster, specifiedCluster, specifiedDeviceType } from '../specification/lookup'
import { derived } from '../util/memo'
import { demandsIn, surroundingsOf, type CheckedCluster, type Surroundings } from '../validation/checked'
import type { Reporter, Rule } from '../validation/rule'
import { placementRules } from '../validation/rules/placement'

export interface Objection {
  readonly reason: string
  /** The title of a device type whose addition to the endpoint would settle it. */
  readonly lacking?: string
}

type Fields = Readonly<Record<string, string | number>>

/** What the rules say of a server that is there, said of one that may not be. By the rule's code and its message. */
const OBJECTIONS: Readonly<Record<string, (fields: Fields, cluster: string) => Objection | undefined>> = {
  'root-only-cluster/default': () => ({ reason: 'Allowed only on endpoint 0' }),
  'extra-cluster/default': ({ deviceTypes }) => ({ reason: `Not a server of ${deviceTypes}` }),
  'extra-cluster/forbidden': ({ deviceType }) => ({
    reason: `The device type ${deviceType} does not allow it`,
  }),
  'extra-cluster/utility': ({ deviceType }) => ({
    reason: `Needs the device type ${deviceType} on the endpoint`,
    lacking: String(deviceType),
  }),
  'exclusive-clusters/default': ({ first, second }, cluster) =>
    cluster === first || cluster === second
      ? { reason: `Cannot share an endpoint with ${cluster === first ? second : first}` }
      : undefined,
}

const emptyEntry = derived((cluster: Cluster) => newClusterEntry(cluster, 'server'))

/** A cluster's rules know only its entry and its surroundings, and each edit lists every cluster again. */
const objectionAlone = derived((entry: ClusterEntry, cluster: Cluster, surroundings: Surroundings) => {
  const checked = partlyChecked(asEnabled(cluster, entry), surroundings)
  return (
    firstObjection(surroundings.model, cluster, (check, report) => check.cluster?.(checked, report)) ?? null
  )
})

export class Placement {
  readonly demands: readonly DeviceDemand[]
  readonly #project: Project
  readonly #endpoint: Endpoint
  readonly #surroundings: Surroundings
  readonly #servers: readonly ClusterSetting[]

  constructor(project: Project, endpoint: Endpoint) {
    this.#project = project
    this.#endpoint = endpoint
    this.#surroundings = surroundingsOf(project, endpoint)
    this.demands = demandsIn(this.#surroundings)
    this.#servers = serversOf(endpoint)
  }

  settingOf(cluster: Cluster, side: Side): ClusterSetting | undefined {
    return this.#endpoint.type.clusters.find((it) => it.cluster === cluster && it.side === side)
  }

  /** A device type that names this side of the cluster, as required or as optional. */
  listerOf(cluster: Cluster, side: Side): DeviceType | undefined {
    return this.demands.find(({ cluster: listed, deviceType, requirement }) => {
      if (listed !== cluster) return false
      const specified = specifiedDeviceType(this.#project.model, deviceType)
      // XML rules a side out by locking it off.
      if (!specified || requirement[side]) return requirement[side] || !requirement[`${side}Locked`]
      return specified.requirements.some(
        (it) =>
          it.cluster === cluster.code &&
          it.side === side &&
          verdictOnCluster(specified, it).status !== 'disallowed',
      )
    })?.deviceType
  }

  /** Why `validate` has an error for this server, or would have once it was enabled. */
  objectionTo(cluster: Cluster): Objection | undefined {
    const entry = this.settingOf(cluster, 'server')?.entry ?? emptyEntry(cluster)
    const alone = objectionAlone(entry, cluster, this.#surroundings)
    if (alone) return alone
    const type = { ...this.#endpoint.type, clusters: [asEnabled(cluster, entry), ...this.#servers] }
    const checked = { project: this.#project, endpoint: { ...this.#endpoint, type }, demands: this.demands }
    return firstObjection(this.#project.model, cluster, (check, report) => check.endpoint?.(checked, report))
  }
}

function firstObjection(
  { category }: DataModel,
  { name }: Cluster,
  run: (check: Rule['check'], report: Reporter) => void,
) {
  let objection: Objection | undefined
  for (const { code, summary, check } of placementRules.filter(
    ({ protocol }) => !protocol || protocol === category,
  ))
    run(check, (message, fields) => {
      const wording = OBJECTIONS[`${code}/${message}`]
      objection ??= wording ? wording(fields, name) : { reason: summary }
    })
  return objection
}

function asEnabled(cluster: Cluster, entry: ClusterEntry): ClusterSetting {
  const place = { index: 0, typeIndex: 0, side: 'server' }
  return { cluster, entry, isEnabled: true, attributes: [], commands: [], events: [], ...place }
}

/**
 * Just the parts that the placement rules read, since a whole one reads the cluster's members and its page of the
 * specification, and a list has every cluster. Of `specified` they ask only whether there is one.
 */
function partlyChecked(setting: ClusterSetting, surroundings: Surroundings): CheckedCluster {
  const { cluster, entry } = setting
  const { model, endpoint } = surroundings
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- A test holds it to the rules.
  return {
    model,
    endpoint,
    surroundings,
    setting,
    cluster,
    get specified(): unknown {
      const { specification, isExact } = model.authority()
      return isExact
        ? isStandardCluster(cluster) && specification?.clusterCodes.has(cluster.code)
        : specifiedCluster(model, cluster, entry)
    },
  } as CheckedCluster
}
