import type { ClusterElement, DataModel } from '#shared/model/model'
import { current } from '../arguments'
import { loop } from '../define'
import { entityOf, ownAccessRows } from '../model/access'

const USUAL_ROLES: Record<ClusterElement['kind'], ReadonlyMap<string, string>> = {
  attribute: new Map([
    ['read', 'view'],
    ['write', 'operate'],
  ]),
  command: new Map([['invoke', 'operate']]),
  event: new Map([['read', 'view']]),
}

/** The privileges that differ from the ones Matter assumes. */
export function unusualAccess(
  element: ClusterElement,
  model: DataModel,
): { operation: string; role: string }[] {
  return ownAccessRows(element, model).flatMap((access) => {
    const operation = access.operation?.toLowerCase() ?? ''
    const role = access.role?.toLowerCase()
    const usual = USUAL_ROLES[element.kind].get(operation)
    return usual === undefined || role === undefined || role === usual ? [] : [{ operation, role }]
  })
}

export const matterAccessHelpers = [
  loop(
    'chip_access_elements',
    'Loops over the current element\'s access rules, as `operation` and `role`, leaving out Matter\'s defaults: view to read, and operate to write or invoke. Use it inside a loop over attributes, commands or events, and say which with the option `entity`, as in `entity="command"`.',
    (call) => {
      const element = current(call, entityOf(call))
      return element ? unusualAccess(element, call.model) : []
    },
  ),
]
