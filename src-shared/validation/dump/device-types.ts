// Rules about the device types of a dump's endpoint, and the clusters that they ask for or allow.
import { rulesOf } from '#shared/conformance/conformance'
import { verdictOnCluster } from '#shared/conformance/demands'
import { error, warning } from '#shared/diagnostics/diagnostic'
import { BINDING_CLUSTER, DESCRIPTOR_CLUSTER } from '#shared/model/lookup'
import {
  CLIENT_LIST,
  DEVICE_TYPE_LIST,
  rootOf,
  SERVER_LIST,
  serverOn,
  type DumpedEndpoint,
} from '#shared/outline/dump'
import {
  isStandardClusterId,
  isStandardDeviceTypeId,
  isTestVendor,
  vendorOf,
} from '#shared/specification/identifiers'
import type {
  Specification,
  SpecifiedDeviceType,
  SpecifiedRequirement,
} from '#shared/specification/specification'
import { isLaterVersion } from '#shared/specification/stated-version'
import { groupBy, uniqueBy } from '#shared/util/collections'
import { looseName } from '#shared/util/suggest'
import { listOf } from '#shared/util/words'
import { CLOSURES, ROOT_ONLY, WINDOW_COVERING } from '../rules/placement'
import { clusterName, deviceTypeName, versionOf, type CheckedDumpedEndpoint } from './checked'
import { defineDumpRule } from './rule'

const [GROUPS, ACCESS_CONTROL, GROUPCAST] = [0x0004, 0x001f, 0x0065]
/** Access Control, Basic Information, the two for commissioning, General Diagnostics, and those for credentials and keys. */
const ON_EVERY_ROOT = [0x001f, 0x0028, 0x0030, 0x003c, 0x0033, 0x003e, 0x003f]

const ON_DEVICE_TYPES = { at: DEVICE_TYPE_LIST }

const has = (endpoint: DumpedEndpoint, { cluster, side }: Pick<SpecifiedRequirement, 'cluster' | 'side'>) =>
  side === 'client' ? endpoint.clients.includes(cluster) : serverOn(endpoint, cluster) !== undefined

const onList = ({ cluster, side }: Pick<SpecifiedRequirement, 'cluster' | 'side'>) =>
  ({ cluster, side, within: DESCRIPTOR_CLUSTER, at: side === 'client' ? CLIENT_LIST : SERVER_LIST }) as const

const listingsOf = ({ specified }: CheckedDumpedEndpoint) =>
  specified.flatMap((deviceType) =>
    deviceType.requirements.map((it) => ({ deviceType, ...it, ...verdictOnCluster(deviceType, it) })),
  )

const isApplication = ({ deviceClass }: SpecifiedDeviceType) => deviceClass.toLowerCase() === 'simple'

const noDeviceType = defineDumpRule({
  code: 'no-device-type',
  messages: { default: error('endpoint {endpoint} has no device type') },
  isTimeless: true,
  endpoint({ endpoint }, report) {
    if (
      endpoint.deviceTypes.length === 0 &&
      serverOn(endpoint, DESCRIPTOR_CLUSTER)?.values.has(DEVICE_TYPE_LIST)
    )
      report('default', {}, ON_DEVICE_TYPES)
  },
})

const testDeviceType = defineDumpRule({
  code: 'test-device-type',
  messages: {
    default: error("endpoint {endpoint} has the device type {deviceType}, whose ID is a test vendor's"),
  },
  isTimeless: true,
  endpoint({ endpoint }, report, device) {
    for (const { code } of endpoint.deviceTypes.filter((it) => isTestVendor(vendorOf(it.code))))
      report('default', { deviceType: deviceTypeName(device, code) }, ON_DEVICE_TYPES)
  },
})

function isSupersetOf(
  specification: Specification,
  larger: SpecifiedDeviceType,
  smaller: SpecifiedDeviceType,
) {
  const named = (name: string) =>
    [...specification.deviceTypeCodes]
      .map((code) => specification.deviceType(code))
      .find((it) => it && looseName(it.name) === looseName(name))
  const seen = new Set<SpecifiedDeviceType>()
  for (let step: SpecifiedDeviceType | undefined = larger; step && !seen.has(step);) {
    if (step === smaller) return true
    seen.add(step)
    step = step.superset ? named(step.superset) : undefined
  }
  return false
}

const incompatibleDeviceTypes = defineDumpRule({
  code: 'incompatible-device-types',
  messages: {
    default: error(
      'endpoint {endpoint} has both {first} and {second}, which are application devices of which neither includes the other',
    ),
    root: error(
      'endpoint 0 has the device type {deviceType}, but the root endpoint cannot be an application device',
    ),
  },
  endpoint({ endpoint, specified }, report, { specification }) {
    const applications = specified.filter(isApplication)
    applications.forEach((second, index) => {
      const first = applications
        .slice(0, index)
        .find(
          (it) =>
            specification &&
            !isSupersetOf(specification, it, second) &&
            !isSupersetOf(specification, second, it),
        )
      if (endpoint.id === 0) report('root', { deviceType: second.name }, ON_DEVICE_TYPES)
      else if (first) report('default', { first: first.name, second: second.name }, ON_DEVICE_TYPES)
    })
  },
})

const missingEssentialCluster = defineDumpRule({
  code: 'missing-cluster',
  messages: { default: error('endpoint {endpoint} lacks the server of {cluster}, which {owner} needs') },
  isTimeless: true,
  endpoint({ endpoint }, report, device) {
    for (const cluster of [DESCRIPTOR_CLUSTER, ...(endpoint.id === 0 ? ON_EVERY_ROOT : [])]) {
      const owner = cluster === DESCRIPTOR_CLUSTER ? 'every endpoint' : 'every root node'
      if (!serverOn(endpoint, cluster))
        report(
          'default',
          { cluster: clusterName(device, cluster), owner },
          onList({ cluster, side: 'server' }),
        )
    }
  },
})

const missingCluster = defineDumpRule({
  code: 'missing-cluster',
  messages: {
    default: error('endpoint {endpoint} lacks the {side} of {cluster}, which {deviceType} requires'),
  },
  endpoint(checked, report, device) {
    const { endpoint } = checked
    const isEssential = ({ cluster, side }: SpecifiedRequirement) =>
      side === 'server' &&
      (cluster === DESCRIPTOR_CLUSTER || (endpoint.id === 0 && ON_EVERY_ROOT.includes(cluster)))
    const missing = listingsOf(checked).filter(
      (it) => it.status === 'mandatory' && !has(endpoint, it) && !isEssential(it),
    )
    for (const it of uniqueBy(missing, ({ cluster, side }) => `${cluster}/${side}`)) {
      const fields = {
        side: it.side,
        cluster: clusterName(device, it.cluster),
        deviceType: it.deviceType.name,
      }
      report('default', fields, onList(it))
    }
  },
})

const unmetClusterChoice = defineDumpRule({
  code: 'unmet-choice',
  messages: { default: error('endpoint {endpoint} has none of {names}, and {deviceType} requires one') },
  endpoint(checked, report, device) {
    // A member that depends on a condition still counts, where the device has it.
    const chosen = listingsOf(checked).flatMap((it) =>
      rulesOf(it.conformance).flatMap((rule) =>
        rule.kind === 'optional' && rule.choice?.min
          ? { ...it, group: `${it.deviceType.code}/${rule.choice.group}` }
          : [],
      ),
    )
    for (const group of groupBy(chosen, (it) => it.group).values()) {
      const first = group.find(({ choice }) => choice)
      if (!first || group.some((it) => has(checked.endpoint, it))) continue
      const names = group.map(({ cluster }) => clusterName(device, cluster))
      report('default', { names: listOf(names, 'and'), deviceType: first.deviceType.name }, onList(first))
    }
  },
})

const missingGroupcast = defineDumpRule({
  code: 'missing-groupcast',
  help: {
    summary: 'The root lacks what groups need',
    explanation:
      'After Matter 1.6, a Groups server needs Groupcast with Listener on the root, a Binding server needs it with Sender, and Listener needs Access Control with Auxiliary.',
    predicts: ['TC-SM-1.1'],
  },
  messages: {
    default: error('endpoint 0 needs {cluster} with the feature {feature}, since the device has {cause}'),
  },
  device(device, report) {
    const { dump, specification, isExact } = device
    if (!specification || !isExact || !isLaterVersion(specification.version, '1.6')) return
    const isOn = (cluster: number, bit: number) =>
      ((serverOn(rootOf(dump), cluster)?.featureMap ?? 0) >>> bit) & 1
    const isServed = (cluster: number) => dump.endpoints.some((it) => it.id !== 0 && serverOn(it, cluster))
    const needs = [
      [isServed(GROUPS), 'a Groups server', GROUPCAST, 0, 'Listener'],
      [isServed(BINDING_CLUSTER), 'a Binding server', GROUPCAST, 1, 'Sender'],
      [isOn(GROUPCAST, 0), 'Groupcast with Listener', ACCESS_CONTROL, 2, 'Auxiliary'],
    ] as const
    for (const [applies, cause, cluster, bit, feature] of needs)
      if (applies && !isOn(cluster, bit))
        report(
          'default',
          { cluster: clusterName(device, cluster), feature, cause },
          { endpoint: 0, cluster, element: feature },
        )
  },
})

const missingBinding = defineDumpRule({
  code: 'missing-binding',
  messages: {
    default: warning(
      'endpoint {endpoint} is a client of {clusters}, but has no Binding server to tell it whom to talk to',
    ),
  },
  endpoint({ endpoint, specified }, report, device) {
    const clients = endpoint.clients
      .filter((it) => it !== BINDING_CLUSTER)
      .map((it) => clusterName(device, it))
    if (clients.length > 0 && specified.some(isApplication) && !serverOn(endpoint, BINDING_CLUSTER))
      report(
        'default',
        { clusters: listOf(clients, 'and') },
        onList({ cluster: BINDING_CLUSTER, side: 'server' }),
      )
  },
})

const isOffRoot = (endpoint: DumpedEndpoint, cluster: number) =>
  endpoint.id !== 0 && ROOT_ONLY.includes(cluster)

const rootOnlyCluster = defineDumpRule({
  code: 'root-only-cluster',
  messages: { default: error('{place}: the cluster is allowed only on endpoint 0') },
  server({ endpoint, server }, report) {
    if (isOffRoot(endpoint, server.id)) report('default', {})
  },
})

const exclusiveClusters = defineDumpRule({
  code: 'exclusive-clusters',
  messages: { default: error('endpoint {endpoint} has both {first} and {second}, which exclude each other') },
  isTimeless: true,
  endpoint({ endpoint }, report, device) {
    const closure = CLOSURES.find((it) => serverOn(endpoint, it))
    if (closure === undefined || !serverOn(endpoint, WINDOW_COVERING)) return
    const fields = { first: clusterName(device, closure), second: clusterName(device, WINDOW_COVERING) }
    report('default', fields, { cluster: WINDOW_COVERING })
  },
})

const extraCluster = defineDumpRule({
  code: 'extra-cluster',
  messages: {
    default: error('{place}: the cluster is not one that {deviceTypes} can have'),
    forbidden: error('{place}: the device type {deviceType} does not allow the cluster'),
  },
  endpoint(checked, report) {
    const { endpoint, specified, servers } = checked
    const standard = endpoint.deviceTypes.filter(({ code }) => isStandardDeviceTypeId(code))
    const listings = listingsOf(checked).filter(({ side }) => side === 'server')
    const deviceTypes = listOf([...new Set(specified.map(({ name }) => name))], 'or')
    if (standard.length === 0 || specified.length < standard.length) return
    // Those that the specification lacks, or that belong on the root, have findings of their own.
    for (const { server } of servers.filter((it) => it.specified && isStandardClusterId(it.server.id))) {
      const own = listings.filter(({ cluster }) => cluster === server.id)
      const ban = own.find(({ status }) => status === 'disallowed' || status === 'deprecated')
      if (ban) report('forbidden', { deviceType: ban.deviceType.name }, { cluster: server.id })
      else if (own.length === 0 && !isOffRoot(endpoint, server.id))
        report('default', { deviceTypes }, { cluster: server.id })
    }
  },
})

const provisionalUse = defineDumpRule({
  code: 'provisional',
  messages: {
    default: error('{place}: its use in {deviceType} is provisional in {version}'),
  },
  endpoint(checked, report, device) {
    const { specification } = device
    for (const it of listingsOf(checked).filter(
      ({ status, side }) => status === 'provisional' && side === 'server',
    ))
      if (has(checked.endpoint, it) && !specification?.cluster(it.cluster)?.isProvisional)
        report(
          'default',
          { deviceType: it.deviceType.name, version: versionOf(device) },
          { cluster: it.cluster },
        )
  },
})

const unspecifiedDeviceType = defineDumpRule({
  code: 'not-in-specification',
  messages: { default: error('endpoint {endpoint}: the device type {deviceType} is not in {version}') },
  endpoint({ endpoint }, report, device) {
    const { version, specification } = device
    for (const { code } of endpoint.deviceTypes)
      if (version && isStandardDeviceTypeId(code) && !specification?.deviceTypeCodes.has(code))
        report('default', { deviceType: deviceTypeName(device, code), version }, ON_DEVICE_TYPES)
  },
})

const deviceTypeRevision = defineDumpRule({
  code: 'revision-drift',
  messages: { default: error('{place}: {what} is {stored}, and {version} has {declared}') },
  endpoint({ endpoint, specified }, report, { version }) {
    for (const { code, revision: stored } of endpoint.deviceTypes) {
      const { name, revision: declared = stored } = specified.find((it) => it.code === code) ?? {}
      if (version && stored !== declared)
        report('default', { what: `the revision of ${name}`, stored, version, declared }, ON_DEVICE_TYPES)
    }
  },
})

export const deviceTypeRules = [
  noDeviceType,
  testDeviceType,
  unspecifiedDeviceType,
  deviceTypeRevision,
  incompatibleDeviceTypes,
  missingEssentialCluster,
  missingCluster,
  unmetClusterChoice,
  missingGroupcast,
  missingBinding,
  rootOnlyCluster,
  exclusiveClusters,
  extraCluster,
  provisionalUse,
]
