import { demandsOn } from '../conformance/device-rules'
import { enabledClusters, type Project } from '../project/project'
import { checkChildren, checkIdentity, checkParent, checkRoot, deviceTypesOf, parentOf } from './composition'
import { checkBinding, checkDeviceTypes, checkRequiredClusters } from './device-types'
import { checkElements } from './elements'
import { Scope, type Finding } from './finding'
import { checkValue, storedAttributes } from './values'

/** Findings come in an order in which their fixes can be applied: the tree, then each cluster from the top. */
export function validateProject(project: Project): Finding[] {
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
    for (const setting of enabledClusters([endpoint.type])) {
      const inCluster = scope.within({ cluster: setting.cluster.name, side: setting.side })
      checkElements(inCluster, endpoint, setting, demands)
      for (const stored of storedAttributes(setting))
        checkValue(
          inCluster.within({ element: stored.attribute.name, value: stored.defaultValue }),
          endpoint,
          stored,
        )
    }
  }
  return findings
}
