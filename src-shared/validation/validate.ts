import type { ClusterEntry } from '../configuration/configuration'
import { demandsOn, type DeviceDemand } from '../conformance/device-rules'
import type { DataModel } from '../model/model'
import { enabledClusters, type ClusterSetting, type Endpoint, type Project } from '../project/project'
import { derived, getOrCreate } from '../util/memo'
import { checkChildren, checkIdentity, checkParent, checkRoot, deviceTypesOf, parentOf } from './composition'
import { checkBinding, checkDeviceTypes, checkRequiredClusters } from './device-types'
import { checkElements } from './elements'
import { Scope, type Finding } from './finding'
import { checkValue, storedAttributes } from './values'
import { checkZigbee } from './zigbee'

type CheckCluster = (
  project: Project,
  endpoint: Endpoint,
  setting: ClusterSetting,
  demands: readonly DeviceDemand[],
) => readonly Finding[]

/** Findings come in an order in which their fixes can be applied: the tree, then each cluster from the top. */
export function validateProject(project: Project): Finding[] {
  return validate(project, checkCluster)
}

/** The same findings with no lines, for an editor. It checks again only the clusters that an edit has touched. */
export function validateAgain(project: Project): Finding[] {
  return validate({ ...project, locate: () => undefined }, recallCluster)
}

function validate(project: Project, check: CheckCluster): Finding[] {
  const findings: Finding[] = []
  const whole = new Scope(project, findings)
  checkRoot(whole)
  for (const endpoint of project.endpoints) {
    const scope = whole.within({ endpoint: endpoint.id })
    const demands = demandsOn(
      project.model,
      deviceTypesOf(endpoint),
      deviceTypesOf(parentOf(project, endpoint)),
    )
    checkIdentity(scope, endpoint)
    checkParent(scope, endpoint)
    checkChildren(scope, endpoint)
    checkDeviceTypes(scope, endpoint)
    checkRequiredClusters(scope, endpoint, demands)
    checkBinding(scope, endpoint)
    for (const setting of enabledClusters([endpoint.type]))
      findings.push(...check(project, endpoint, setting, demands))
  }
  if (project.model.category === 'zigbee') checkZigbee(whole)
  return findings
}

const checkCluster: CheckCluster = (project, endpoint, setting, demands) => {
  const findings: Finding[] = []
  const scope = new Scope(project, findings, {
    endpoint: endpoint.id,
    cluster: setting.cluster.name,
    side: setting.side,
  })
  checkElements(scope, endpoint, setting, demands)
  for (const stored of storedAttributes(setting))
    checkValue(scope.within({ element: stored.attribute.name, value: stored.defaultValue }), endpoint, stored)
  return findings
}

const earlierFindings = derived<DataModel, WeakMap<ClusterEntry, Map<string, readonly Finding[]>>>(
  () => new WeakMap(),
)

const recallCluster: CheckCluster = (project, endpoint, setting, demands) => {
  const asked = demands
    .filter(({ cluster }) => cluster === setting.cluster)
    .map(({ requirement: { file, line, column } }) => [file, line, column])
  const byPlace = getOrCreate(
    earlierFindings(project.model),
    setting.entry,
    () => new Map<string, readonly Finding[]>(),
  )
  return getOrCreate(byPlace, [endpoint.id, ...asked].join(), () =>
    checkCluster(project, endpoint, setting, demands),
  )
}
