import { demandsOn } from '../conformance/demands'
import { requiresSide, rootDeviceType, sharingProblem, titleOf } from '../conformance/device-rules'
import type { DataModel, DeviceType } from '../model/model'
import type { Endpoint } from '../project/project'
import type { DeviceTypeChoice } from '../rest/session-views'
import { isDefined, sortBy } from '../util/collections'
import { deviceTypesOf } from '../project/tree'
import { hex } from '../values/numbers'

/** For a new endpoint, or to add to `endpoint`. A device gets its root by itself, so that is offered only to mend endpoint 0. */
export function deviceTypeChoices(model: DataModel, endpoint?: Endpoint): DeviceTypeChoice[] {
  const root = endpoint?.id === 0 ? undefined : rootDeviceType(model)
  const obstacleTo = (wanted: DeviceType) =>
    deviceTypesOf(endpoint)
      .map((present) =>
        present === wanted ? 'the endpoint has it already' : sharingProblem(model, present, wanted),
      )
      .find(isDefined) ?? null

  const choices = model.deviceTypes
    .filter((it) => it !== root)
    .map((deviceType) => ({
      name: deviceType.name,
      title: titleOf(deviceType),
      code: hex(deviceType.code, 4),
      domain: deviceType.domain,
      clusters: demandsOn(model, [deviceType], [])
        .filter(({ requirement }) => requiresSide(requirement, 'server'))
        .map(({ cluster }) => cluster.name),
      obstacle: obstacleTo(deviceType),
    }))
  return sortBy(
    choices,
    ({ obstacle }) => Number(obstacle !== null),
    ({ title }) => title.toLowerCase(),
  )
}
