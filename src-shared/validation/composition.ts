// Rules about the endpoints as a whole: their IDs, their tree and its root.
import { isUtility, leastChildren, rootDeviceType, titleOf } from '../conformance/device-rules'
import type { DeviceType } from '../model/model'
import { endpointPath, type Endpoint, type Project } from '../project/project'
import { groupBy } from '../util/collections'
import { derived } from '../util/memo'
import { count } from '../util/words'
import { automatic, suggested, type Scope } from './finding'

const endpointsById = derived(({ endpoints }: Project) => groupBy(endpoints, ({ id }) => id))

export function parentOf(project: Project, { parentId }: Endpoint): Endpoint | undefined {
  return parentId === null ? undefined : endpointsById(project).get(parentId)?.[0]
}

/** Nearest first. In a cycle the endpoint itself is the last. */
export function ancestorsOf(project: Project, endpoint: Endpoint): Endpoint[] {
  const ancestors = new Set<Endpoint>()
  for (let at = parentOf(project, endpoint); at && !ancestors.has(at); at = parentOf(project, at))
    ancestors.add(at)
  return [...ancestors]
}

export function deviceTypesOf(endpoint: Endpoint | undefined): DeviceType[] {
  return endpoint?.type.deviceTypes.map(({ deviceType }) => deviceType) ?? []
}

export function checkRoot(scope: Scope): void {
  const { model, endpoints } = scope.project
  const root = rootDeviceType(model)
  if (!root) return
  const title = titleOf(root)
  const first = endpoints.find(({ id }) => id === 0)
  for (const endpoint of endpoints.filter((it) => it.id !== 0 && deviceTypesOf(it).includes(root))) {
    const values = { endpoint: endpoint.id, root: title }
    const fix = first
      ? undefined
      : suggested('make it endpoint 0', { op: 'renumberEndpoint', endpoint: endpoint.id, to: 0 })
    scope
      .within({ endpoint: endpoint.id })
      .add('misplaced-root', endpointPath(endpoint, 'endpointId'), values, fix)
  }
  // A root whose name is out of date has its own finding.
  if (first?.type.entry.deviceTypes.some(({ code }) => code === root.code)) return
  const fix = first
    ? suggested(`add ${title}`, { op: 'addDeviceType', endpoint: 0, deviceType: root.name, primary: true })
    : automatic('add the root endpoint', { op: 'addEndpoint', endpoint: 0, deviceTypes: [root.name] })
  scope.add('missing-root', first ? endpointPath(first, 'endpointId') : ['endpoints'], { root: title }, fix)
}

export function checkIdentity(scope: Scope, endpoint: Endpoint): void {
  const { id } = endpoint
  const path = endpointPath(endpoint, 'endpointId')
  if (endpointsById(scope.project).get(id)?.[0] !== endpoint)
    scope.add('duplicate-endpoint', path, { endpoint: id })
  const [least, most] = scope.project.model.category === 'zigbee' ? [1, 0xfe] : [0, 0xfffe]
  if (id < least || id > most)
    scope.add('invalid-endpoint', path, { endpoint: id, reason: `IDs go from ${least} to ${most}` })
}

export function checkParent(scope: Scope, endpoint: Endpoint): void {
  const { id, entry, parentId } = endpoint
  const parent = entry.parentEndpointIdentifier ?? null
  if (parent === null) return
  const path = endpointPath(endpoint, 'parentEndpointIdentifier')
  const detach = [`give endpoint ${id} no parent`, { op: 'setEndpoint', endpoint: id, parent: null }] as const
  const ancestors = ancestorsOf(scope.project, endpoint)
  if (parentId === null) scope.add('missing-parent', path, { endpoint: id, parent }, automatic(...detach))
  else if (id === 0 && rootDeviceType(scope.project.model))
    scope.add('root-with-parent', path, {}, automatic(...detach))
  // A cycle is reported once, at its lowest endpoint.
  else if (ancestors.includes(endpoint) && ancestors.every((it) => it.id >= id)) {
    const cycle = [endpoint, ...ancestors].map((it) => it.id).join(' → ')
    scope.add('parent-cycle', path, { endpoint: id, cycle }, suggested(...detach))
  }
}

export function checkChildren(scope: Scope, endpoint: Endpoint): void {
  const { project } = scope
  for (const deviceType of deviceTypesOf(endpoint)) {
    const isPart = (other: Endpoint) =>
      deviceType.compositionType === 'fullFamily'
        ? ancestorsOf(project, other).includes(endpoint)
        : other.parentId === endpoint.id
    for (const required of deviceType.children) {
      const child = project.model.deviceTypes.find(({ code }) => code === required.code)
      const found = project.endpoints.filter(
        (it) =>
          child && deviceTypesOf(it).includes(child) && (isPart(it) || (it === endpoint && isUtility(child))),
      ).length
      const missing = leastChildren(required) - found
      if (!child || missing <= 0) continue
      const noun = `${titleOf(child)} endpoint`
      const addOne = () => ({ op: 'addEndpoint' as const, deviceTypes: [child.name], parent: endpoint.id })
      scope.add(
        'missing-child',
        endpointPath(endpoint, 'endpointId'),
        {
          deviceType: titleOf(deviceType),
          endpoint: endpoint.id,
          needed: count(found + missing, noun),
          found: found || 'none',
        },
        // The part may exist already, and only lack its parent.
        suggested(`add ${count(missing, noun)}`, ...Array.from({ length: missing }, addOne)),
      )
    }
  }
}
