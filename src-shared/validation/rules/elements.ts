// Rules about which features and elements of one cluster are on.
import { featureMapOf } from '#shared/configuration/entries'
import type { Assessed } from '#shared/conformance/assess'
import { choiceGroups, unmetChoiceWords } from '#shared/conformance/choices'
import { error, note, warning } from '#shared/diagnostics/diagnostic'
import { FEATURE_MAP } from '#shared/model/lookup'
import { addressOf } from '#shared/operations/addresses'
import { clusterPath, serversOf } from '#shared/project/project'
import { deviceTypesOf } from '#shared/project/tree'
import { decidedBy } from '#shared/specification/decided'
import { exactVersion } from '#shared/specification/lookup'
import { listOf } from '#shared/util/words'
import type { CheckedCluster, CheckedItem } from '../checked'
import { defineRule, offered, required, type Details, type Remedy } from '../rule'

const [ACCESS_CONTROL, MANAGED_DEVICE_BIT, INFRASTRUCTURE_MANAGER] = [0x1f, 1, 0x90]

const isMissing = ({ status, isOn }: Assessed<CheckedItem>) => status === 'mandatory' && isOn === false
const isForbidden = ({ status, isOn }: Assessed<CheckedItem>) => status === 'disallowed' && isOn === true

export const kindOf = (item: CheckedItem) => ('kind' in item ? item.kind : 'feature')

export function detailsOf(checked: CheckedCluster, item: CheckedItem, fix?: Remedy): Details {
  return { at: checked.pathOf(item), about: { element: item.name }, fix }
}

function mending(checked: CheckedCluster, { element, isOn, reason }: Assessed<CheckedItem>) {
  // Nobody but the maker knows which features a new FeatureMap should have.
  const isOpen = 'kind' in element && element.code === FEATURE_MAP && checked.cluster.features.length > 0
  // It may be required only by a feature that should not be on.
  const isInDoubt = checked.features.some(isForbidden)
  const fix = (isOn || isOpen || isInDoubt ? offered : required)(...checked.switching(element, !isOn))
  return [
    { kind: kindOf(element), name: element.name, reason: reason() },
    detailsOf(checked, element, fix),
  ] as const
}

const missingFeature = defineRule({
  code: 'missing-feature',
  summary: 'A required feature is off',
  messages: { default: error('{place}: feature {name} is off, but {reason}') },
  explanation:
    'The cluster, another feature or a device type requires it. It is checked only where the device has the FeatureMap of the file.',
  predicts: ['TC-IDM-10.2', 'TC-IDM-10.5'],
  check: {
    cluster(checked, report) {
      for (const it of checked.features.filter(isMissing)) report('default', ...mending(checked, it))
    },
  },
})

const disallowedFeature = defineRule({
  code: 'disallowed-feature',
  summary: 'A feature is on where it is not allowed',
  messages: {
    default: error('{place}: feature {name} is on, but {reason}'),
    managed: error(
      '{place}: feature ManagedDevice is on, but only a Network Infrastructure Manager may have it',
    ),
    managedByCode: warning(
      '{place}: the file has feature ManagedDevice on, but only a Network Infrastructure Manager may have it',
      'this SDK takes the feature from a build option',
    ),
  },
  explanation:
    'A feature that it depends on is off, or a device type forbids it. Turn it off, or turn on what it needs.',
  predicts: ['TC-IDM-10.2', 'TC-IDM-10.5'],
  check: {
    device({ model, endpoints }, report) {
      const isManager = endpoints.flatMap(deviceTypesOf).some(({ code }) => code === INFRASTRUCTURE_MANAGER)
      for (const endpoint of model.category === 'matter' && !isManager ? endpoints : []) {
        const setting = serversOf(endpoint).find(({ cluster }) => cluster.code === ACCESS_CONTROL)
        if (!setting || !((featureMapOf(setting.entry) >> BigInt(MANAGED_DEVICE_BIT)) & 1n)) continue
        const address = addressOf(endpoint, setting)
        report(
          decidedBy(model, setting.cluster, setting.entry).features ? 'managed' : 'managedByCode',
          {},
          {
            at: clusterPath(setting),
            about: { ...address, cluster: setting.cluster.name, element: 'ManagedDevice' },
            fix: offered('turn ManagedDevice off', {
              op: 'setFeature',
              ...address,
              feature: MANAGED_DEVICE_BIT,
              enabled: false,
            }),
          },
        )
      }
    },
    cluster(checked, report) {
      for (const it of checked.features.filter(isForbidden)) report('default', ...mending(checked, it))
    },
  },
})

const unknownFeature = defineRule({
  code: 'unknown-feature',
  summary: 'FeatureMap has a stray bit',
  messages: {
    default: warning('{place}: FeatureMap has bit {bit} set, which is no feature of the cluster'),
    specified: error(
      '{place}: FeatureMap has bit {bit} set, which is no feature of the cluster in {version}',
    ),
  },
  explanation:
    'FeatureMap may have only the bits that the cluster defines. Without the specification this is a warning, since XML can lack a feature.',
  predicts: ['TC-IDM-10.2'],
  check: {
    cluster({ model, entry, features, specified, defaults, featureMapPath: at }, report) {
      const version = specified && exactVersion(model)
      // XML that lists no feature may keep them in a plain bitmap, so it proves nothing.
      if (!defaults.decided.features || (features.length === 0 && !version)) return
      for (let bit = 0, map = featureMapOf(entry); map > 0n; bit++, map >>= 1n) {
        if (!(map & 1n) || features.some(({ element }) => element.bit === bit)) continue
        if (version) report('specified', { bit, version }, { at })
        else report('default', { bit }, { at })
      }
    },
  },
})

const unmetChoice = defineRule({
  code: 'unmet-choice',
  summary: 'Too few or too many of a group are on',
  messages: { default: error('{place}: {wanted} of {names} must be on, and {found}') },
  explanation:
    'The cluster leaves a choice among some features or elements, such as at least one of Heating and Cooling. The fix takes the first that would do.',
  predicts: ['TC-IDM-10.2'],
  check: {
    cluster(checked, report) {
      // A server that computes its lists can have a member of the group that the file does not show.
      const elements = checked.defaults.decided.server ? [] : checked.elements
      for (const group of [checked.features, elements].flatMap(choiceGroups<CheckedItem>)) {
        const fields = unmetChoiceWords(group)
        if (!fields) continue
        const on = group.members.filter(({ isOn }) => isOn === true)
        const isShort = on.length < group.choice.min
        const { element } = (isShort ? group.members.find(({ isOn }) => !isOn) : on.at(-1)) ?? {}
        report('default', fields, {
          at: checked.pathOf(element),
          fix: element && offered(...checked.switching(element, isShort)),
        })
      }
    },
  },
})

const missingElement = defineRule({
  code: 'missing-element',
  summary: 'A required attribute or command is disabled',
  messages: { default: error('{place}: {kind} {name} is disabled, but {reason}') },
  explanation:
    'The cluster, a feature or a device type requires it. Nothing is asked of a Matter client, of events, or of the lists that a code-driven server computes, since the SDK does not take those from the file.',
  predicts: ['TC-IDM-10.2', 'TC-IDM-10.5'],
  check: {
    cluster(checked, report) {
      for (const it of checked.elements)
        if (isMissing(it) && it.authority !== 'request') report('default', ...mending(checked, it))
    },
  },
})

const missingResponse = defineRule({
  code: 'missing-response',
  summary: 'The response to an enabled command is disabled',
  messages: { default: error('{place}: {kind} {name} is disabled, but {reason}') },
  explanation:
    'A Zigbee stack lists and sends only the commands that are enabled. The Matter SDK derives responses from the requests, so they are not checked there.',
  check: {
    cluster(checked, report) {
      for (const it of checked.elements)
        if (isMissing(it) && it.authority === 'request') report('default', ...mending(checked, it))
    },
  },
})

const disallowedElement = defineRule({
  code: 'disallowed-element',
  summary: 'An attribute or command is enabled where it is not allowed',
  messages: { default: error('{place}: {kind} {name} is enabled, but {reason}') },
  explanation:
    'It belongs to a feature that is off, or a device type forbids it. Either turn the feature on or disable the element; only the maker knows which was meant.',
  predicts: ['TC-IDM-10.2', 'TC-IDM-10.5'],
  check: {
    cluster(checked, report) {
      for (const it of checked.elements.filter(isForbidden)) report('default', ...mending(checked, it))
    },
  },
})

const undecided = defineRule({
  code: 'undecided',
  summary: 'Code decides what the file cannot',
  messages: {
    default: note(
      'code decides the features or the elements of {clusters}, so the file cannot show that they conform',
    ),
  },
  explanation:
    "The SDK's code-driven servers compute their own lists of attributes and commands, and most of them their features. An application can serve FeatureMap too. A dump of the running device settles those.",
  protocol: 'matter',
  check: {
    device({ model, endpoints }, report) {
      const open = endpoints.flatMap(serversOf).filter(({ cluster, entry }) => {
        const { server, features } = decidedBy(model, cluster, entry)
        return server !== undefined || (!features && cluster.features.length > 0)
      })
      const names = [...new Set(open.map(({ cluster }) => cluster.name))]
      if (names.length > 0) report('default', { clusters: listOf(names, 'and') }, { at: ['endpointTypes'] })
    },
  },
})

export const elementRules = [
  missingFeature,
  disallowedFeature,
  unknownFeature,
  unmetChoice,
  missingElement,
  missingResponse,
  disallowedElement,
  undecided,
]
