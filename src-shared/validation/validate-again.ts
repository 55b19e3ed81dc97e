// Validation for an editor, which checks again only the clusters that an edit has touched.
import { EMPTY_CONFIGURATION, type ClusterEntry } from '../configuration/configuration'
import type { Protocol } from '../configuration/protocols'
import { Report } from '../diagnostics/report'
import type { DeviceType } from '../model/model'
import { exactName } from '../operations/names'
import { bindProject } from '../project/bind'
import type { ClusterSetting, Project } from '../project/project'
import { derived } from '../util/memo'
import type { Surroundings } from './checked'
import type { Finding, Fix } from './finding'
import type { Remedy } from './rule'
import { RULES } from './rules'
import { tryRemedy } from './try-remedy'
import { protocolOf, Validator } from './validate'

/** The findings of `validateProject`, without their lines. */
export function validateAgain(project: Project): Finding[] {
  const protocol = protocolOf(project)
  return new Validator({ ...project, locate: () => undefined }, RULES).findings((surroundings, { entry }) => {
    const { findings, untried } = checkAlone(entry, protocol, surroundings)
    if (untried.size === 0) return findings
    return findings.map((finding) => {
      const remedy = finding.fix && untried.get(finding.fix)
      return remedy ? { ...finding, fix: tryRemedy(project, remedy, protocol) } : finding
    })
  })
}

/** A remedy that reaches beyond its cluster depends on the rest of the device, so it is left `untried`. */
const checkAlone = derived(
  (entry: ClusterEntry, protocol: Protocol | undefined, surroundings: Surroundings) => {
    const project = deviceWithOnly(entry, surroundings)
    const setting = project.endpointTypes[0]?.clusters[0] as ClusterSetting
    const untried = new Map<Fix, Remedy>()
    const fixOf = (remedy: Remedy) => {
      if (
        remedy.operations.every(
          (it) =>
            'cluster' in it &&
            it.cluster === exactName(setting.cluster) &&
            (it.side ?? 'server') === entry.side,
        )
      )
        return tryRemedy(project, remedy, protocol)
      const standIn = { ...remedy, isAutomatic: false, isBreaking: false, effects: [] }
      untried.set(standIn, remedy)
      return standIn
    }
    return {
      findings: new Validator(project, RULES, protocol, fixOf).ofCluster(surroundings, setting),
      untried,
    }
  },
)

function deviceWithOnly(
  entry: ClusterEntry,
  { model, endpoint, deviceTypes, parentDeviceTypes }: Surroundings,
): Project {
  const typeWith = (listed: readonly DeviceType[], clusters: readonly ClusterEntry[]) => ({
    name: '',
    deviceTypes: listed.map(({ name, code, profileId }) => ({ name, code, profileId })),
    deviceVersions: listed.map(({ revision }) => revision),
    deviceIdentifiers: listed.map(({ code }) => code),
    clusters,
  })
  const parent = endpoint + 1
  const common = { profileId: null, networkId: 0 }
  const configuration = {
    ...EMPTY_CONFIGURATION,
    endpointTypes: [typeWith(deviceTypes, [entry]), typeWith(parentDeviceTypes, [])],
    endpoints: [
      { endpointTypeIndex: 0, endpointId: endpoint, parentEndpointIdentifier: parent, ...common },
      { endpointTypeIndex: 1, endpointId: parent, ...common },
    ],
  }
  return bindProject(model, configuration, () => undefined, new Report())
}
