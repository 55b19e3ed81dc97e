// Rules about the settings that only Zigbee has.
import { STORAGE_OPTIONS } from '#shared/configuration/configuration'
import { titleOf } from '#shared/conformance/device-rules'
import { error, warning } from '#shared/diagnostics/diagnostic'
import { addressOf } from '#shared/operations/addresses'
import { exactName } from '#shared/operations/names'
import {
  attributePath,
  enabledClusters,
  endpointPath,
  type AttributeSetting,
  type Endpoint,
} from '#shared/project/project'
import { getOrCreate } from '#shared/util/memo'
import { startsAlike } from '#shared/values/defaults'
import { hex, parseSmallInteger } from '#shared/values/numbers'
import { analogShapeOf, parseChange } from '#shared/values/reportable-change'
import { pathTo } from '../checked'
import { defineRule, offered } from '../rule'

const [GREEN_POWER_ENDPOINT, GREEN_POWER_PROFILE] = [242, 0xa1e0]
const LAST_APPLICATION_ENDPOINT = 240
const ANY_PROFILE = 0xffff
/** As the maximum interval, these mean no periodic report and no report at all. */
const NO_PERIOD = [0, 0xffff]

const invalidManufacturer = defineRule({
  code: 'invalid-manufacturer',
  summary: 'The manufacturer code is not a 16-bit number',
  messages: { default: error('the manufacturer code is "{code}", which is not a number from 0 to 0xFFFF') },
  explanation: 'It goes into the node descriptor and into every manufacturer-specific frame.',
  protocol: 'zigbee',
  check: {
    device({ options, configuration }, report) {
      const code = options.get('manufacturerCodes')
      const number = parseSmallInteger(code ?? '0') ?? -1
      if (number >= 0 && number <= 0xffff) return
      const index = configuration.keyValuePairs.findIndex(({ key }) => key === 'manufacturerCodes')
      report('default', { code: String(code) }, { at: ['keyValuePairs', index, 'value'] })
    },
  },
})

const reservedEndpoint = defineRule({
  code: 'reserved-endpoint',
  summary: 'An endpoint ID is reserved',
  messages: {
    default: warning('endpoint {endpoint} is reserved: applications have 1 to 240, and Green Power has 242'),
  },
  explanation: 'The Alliance assigns the IDs 241 to 254.',
  protocol: 'zigbee',
  section: 'endpoints',
  check: {
    endpoint({ endpoint }, report) {
      const { id, entry } = endpoint
      const isGreenPower = id === GREEN_POWER_ENDPOINT && entry.profileId === GREEN_POWER_PROFILE
      if (id > LAST_APPLICATION_ENDPOINT && id < 0xff && !isGreenPower)
        report('default', {}, { at: endpointPath(endpoint, 'endpointId') })
    },
  },
})

const profileMismatch = defineRule({
  code: 'profile-mismatch',
  summary: "An endpoint's profile is not its device type's",
  messages: {
    default: warning('endpoint {endpoint} has the profile {stored}, and {deviceType} belongs to {declared}'),
  },
  explanation:
    'A device ID has its meaning within a profile, so other devices take the endpoint for something else.',
  protocol: 'zigbee',
  check: {
    endpoint({ endpoint }, report) {
      const { id, entry, type } = endpoint
      const deviceType = type.deviceTypes[0]?.deviceType
      if (!deviceType || [ANY_PROFILE, 0, entry.profileId].includes(deviceType.profileId)) return
      const [stored, declared] = [hex(entry.profileId ?? 0, 4), hex(deviceType.profileId, 4)]
      const fix = offered(`set it to ${declared}`, {
        op: 'setEndpoint',
        endpoint: id,
        profile: deviceType.profileId,
      })
      report(
        'default',
        { stored, deviceType: titleOf(deviceType), declared },
        { at: endpointPath(endpoint, 'profileId'), fix },
      )
    },
  },
})

const invalidReporting = defineRule({
  code: 'invalid-reporting',
  summary: 'The minimum reporting interval is above the maximum',
  messages: {
    default: error('{place}: {name} is reported at least every {most} s, but at most every {least} s'),
  },
  explanation:
    'A stack refuses such a reporting configuration. A maximum of 0 means no periodic report, and 65535 no report at all.',
  protocol: 'zigbee',
  check: {
    attribute(checked, report) {
      const { owner, attribute, setting } = checked
      const [least, most] = [setting.entry.minInterval ?? 0, setting.entry.maxInterval ?? 0]
      if (!setting.isReportable || least <= most || NO_PERIOD.includes(most)) return
      const fix = offered('swap them', owner.changing(attribute, { minInterval: most, maxInterval: least }))
      report('default', { name: attribute.name, least, most }, { at: pathTo(checked, 'minInterval'), fix })
    },
  },
})

const unfitReporting = defineRule({
  code: 'unfit-reporting',
  summary: "A reportable change does not fit the attribute's type",
  messages: { default: warning('{place}: the reportable change of {name} {problem}') },
  explanation:
    'The change is compared with a difference between two values of the attribute. One that the type cannot hold is cut, or never reached.',
  protocol: 'zigbee',
  check: {
    attribute(checked, report) {
      const { attribute, setting } = checked
      const shape = setting.isReportable ? analogShapeOf(attribute) : undefined
      const change = shape && parseChange(attribute, shape, setting.entry.reportableChange ?? 0)
      if (change?.kind === 'invalid')
        report(
          'default',
          { name: attribute.name, problem: change.problem },
          { at: pathTo(checked, 'reportableChange') },
        )
    },
  },
})

const isAlike = (a: AttributeSetting, b: AttributeSetting) =>
  a.entry.singleton === b.entry.singleton &&
  a.storage === b.storage &&
  startsAlike(a.attribute, a.defaultValue, b.defaultValue)

const singletonMismatch = defineRule({
  code: 'singleton-mismatch',
  summary: 'A singleton is set up differently on two endpoints',
  messages: {
    default: warning(
      '{place}: {name} is one value for all endpoints, but is set up differently on endpoint {other}',
    ),
  },
  explanation: 'Firmware keeps a singleton once, with the storage and the default that it finds first.',
  protocol: 'zigbee',
  check: {
    device({ endpoints }, report) {
      const firsts = new Map<string, [Endpoint, AttributeSetting]>()
      for (const endpoint of endpoints) {
        for (const setting of enabledClusters([endpoint.type]).flatMap(({ attributes }) => attributes)) {
          if (!setting.isIncluded) continue
          const { owner, attribute } = setting
          const key = [exactName(owner.cluster), owner.side, exactName(attribute)].join()
          const [home, first] = getOrCreate(firsts, key, (): [Endpoint, AttributeSetting] => [
            endpoint,
            setting,
          ])
          if (
            first === setting ||
            (!first.entry.singleton && !setting.entry.singleton) ||
            isAlike(first, setting)
          )
            continue
          const fix = offered(`take the settings of endpoint ${home.id}`, {
            op: 'setAttribute',
            ...addressOf(endpoint, owner),
            attribute: exactName(attribute),
            singleton: first.entry.singleton === 1,
            default: first.defaultValue,
            storage: STORAGE_OPTIONS.find((it) => it === first.storage),
          })
          const about = {
            endpoint: endpoint.id,
            cluster: owner.cluster.name,
            side: owner.side,
            element: attribute.name,
          }
          report(
            'default',
            { name: attribute.name, other: home.id },
            { at: attributePath(setting), about, fix },
          )
        }
      }
    },
  },
})

export const zigbeeRules = [
  invalidManufacturer,
  reservedEndpoint,
  profileMismatch,
  invalidReporting,
  unfitReporting,
  singletonMismatch,
]
