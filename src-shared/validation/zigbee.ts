// Rules about the settings that only Zigbee has.
import { STORAGE_OPTIONS } from '../configuration/configuration'
import { titleOf } from '../conformance/device-rules'
import { addressOf } from '../operations/addresses'
import { exactName } from '../operations/names'
import type { Operation, OperationOf } from '../operations/operation'
import {
  attributePath,
  enabledClusters,
  endpointPath,
  type AttributeSetting,
  type Endpoint,
} from '../project/project'
import { getOrCreate } from '../util/memo'
import { hex, parseSmallInteger } from '../values/numbers'
import { placeOf, suggested, type Scope } from './finding'
import { startsAlike } from './values'

const [GREEN_POWER_ENDPOINT, GREEN_POWER_PROFILE] = [242, 0xa1e0]
const LAST_APPLICATION_ENDPOINT = 240
const ANY_PROFILE = 0xffff
/** As the greatest interval, these mean no periodic report and no report at all. */
const NO_PERIOD = [0, 0xffff]

export function checkZigbee(scope: Scope): void {
  const { options, endpoints, configuration } = scope.project
  const code = options.get('manufacturerCodes')
  const number = parseSmallInteger(code ?? '0') ?? -1
  if (number < 0 || number > 0xffff) {
    const index = configuration.keyValuePairs.findIndex(({ key }) => key === 'manufacturerCodes')
    scope.add('invalid-manufacturer', ['keyValuePairs', index, 'value'], { code: String(code) })
  }
  const singletons = new Map<string, [Endpoint, AttributeSetting]>()
  for (const endpoint of endpoints) {
    checkProfile(scope.within({ endpoint: endpoint.id }), endpoint)
    for (const owner of enabledClusters([endpoint.type])) {
      for (const setting of owner.attributes.filter(({ isIncluded }) => isIncluded)) {
        const within = scope.within({
          endpoint: endpoint.id,
          cluster: owner.cluster.name,
          side: owner.side,
          element: setting.attribute.name,
        })
        checkReporting(within, endpoint, setting)
        const key = [exactName(owner.cluster), owner.side, exactName(setting.attribute)].join()
        const first = getOrCreate(singletons, key, (): [Endpoint, AttributeSetting] => [endpoint, setting])
        checkSingleton(within, endpoint, setting, first)
      }
    }
  }
}

function checkProfile(scope: Scope, endpoint: Endpoint): void {
  const { id, entry, type } = endpoint
  const isGreenPower = id === GREEN_POWER_ENDPOINT && entry.profileId === GREEN_POWER_PROFILE
  if (id > LAST_APPLICATION_ENDPOINT && id < 0xff && !isGreenPower)
    scope.add('reserved-endpoint', endpointPath(endpoint, 'endpointId'), { endpoint: id })
  const deviceType = type.deviceTypes[0]?.deviceType
  if (!deviceType || [ANY_PROFILE, 0, entry.profileId].includes(deviceType.profileId)) return
  const [stored, declared] = [hex(entry.profileId ?? 0, 4), hex(deviceType.profileId, 4)]
  const fix = suggested(`set it to ${declared}`, {
    op: 'setEndpoint',
    endpoint: id,
    profile: deviceType.profileId,
  })
  scope.add(
    'profile-mismatch',
    endpointPath(endpoint, 'profileId'),
    { endpoint: id, stored, deviceType: titleOf(deviceType), declared },
    fix,
  )
}

function setting(
  endpoint: Endpoint,
  { owner, attribute }: AttributeSetting,
  part: Partial<OperationOf<'setAttribute'>>,
): Operation {
  return { op: 'setAttribute', ...addressOf(endpoint, owner), attribute: exactName(attribute), ...part }
}

function checkReporting(scope: Scope, endpoint: Endpoint, checked: AttributeSetting): void {
  const [least, most] = [checked.entry.minInterval ?? 0, checked.entry.maxInterval ?? 0]
  if (!checked.isReportable || least <= most || NO_PERIOD.includes(most)) return
  const values = { place: placeOf(endpoint, checked.owner), name: checked.attribute.name, least, most }
  const fix = suggested('swap them', setting(endpoint, checked, { minInterval: most, maxInterval: least }))
  scope.add('invalid-reporting', [...attributePath(checked), 'minInterval'], values, fix)
}

function checkSingleton(
  scope: Scope,
  endpoint: Endpoint,
  checked: AttributeSetting,
  [home, first]: [Endpoint, AttributeSetting],
): void {
  if (!first.entry.singleton && !checked.entry.singleton) return
  const isAlike =
    first.entry.singleton === checked.entry.singleton &&
    first.storage === checked.storage &&
    startsAlike(checked.attribute, first.defaultValue, checked.defaultValue)
  if (isAlike) return
  const part = {
    singleton: first.entry.singleton === 1,
    default: first.defaultValue,
    storage: STORAGE_OPTIONS.find((it) => it === first.storage),
  }
  const values = { place: placeOf(endpoint, checked.owner), name: checked.attribute.name, other: home.id }
  scope.add(
    'singleton-mismatch',
    attributePath(checked),
    values,
    suggested(`take the settings of endpoint ${home.id}`, setting(endpoint, checked, part)),
  )
}
