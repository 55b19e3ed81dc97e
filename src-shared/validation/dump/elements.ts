// Rules about the features and elements of one server of a dump.
import type { Assessed } from '#shared/conformance/assess'
import { choiceGroups, unmetChoiceWords } from '#shared/conformance/choices'
import { specifiedElements, type DumpedElement, type DumpedKind } from '#shared/conformance/dumped'
import { error } from '#shared/diagnostics/diagnostic'
import { CLUSTER_REVISION, FEATURE_MAP } from '#shared/model/lookup'
import type { Cluster } from '#shared/model/model'
import { attributeWithId, clusterWithId, commandWithId } from '#shared/outline/by-identifier'
import {
  ACCEPTED_COMMAND_LIST,
  ATTRIBUTE_LIST,
  featureBitsOf,
  GENERATED_COMMAND_LIST,
  hasDeviceType,
} from '#shared/outline/dump'
import { nameOrId } from '#shared/outline/of-dump'
import { isStandardClusterId, isStandardElementId } from '#shared/specification/identifiers'
import type { SpecifiedCluster } from '#shared/specification/specification'
import { groupBy } from '#shared/util/collections'
import { versionOf, type CheckedServer } from './checked'
import { defineDumpRule, type DumpDetails } from './rule'

const [ACCESS_CONTROL, MANAGED_DEVICE_BIT, INFRASTRUCTURE_MANAGER] = [0x1f, 1, 0x90]

const LISTS: Record<DumpedKind, number> = {
  feature: FEATURE_MAP,
  attribute: ATTRIBUTE_LIST,
  command: ACCEPTED_COMMAND_LIST,
  response: GENERATED_COMMAND_LIST,
}

/** An attribute's own value, or else the list that has or lacks the element. */
function detailsOf(
  { server }: CheckedServer,
  { kind, code, name }: Omit<DumpedElement, 'conformance'>,
): DumpDetails {
  return { element: name, at: kind === 'attribute' && server.values.has(code) ? code : LISTS[kind] }
}

const isFeature = ({ element }: Assessed<DumpedElement>) => element.kind === 'feature'
const isMissing = ({ status, isOn }: Assessed<DumpedElement>) => status === 'mandatory' && isOn === false
const hasWith = (status: string) => (it: Assessed<DumpedElement>) => it.status === status && it.isOn === true

/** A rule that reports each element of which `applies` holds. */
const perElement = (
  code: string,
  message: string,
  applies: (it: Assessed<DumpedElement>, checked: CheckedServer) => boolean,
) =>
  defineDumpRule({
    code,
    messages: { default: error(message) },
    server(checked, report, device) {
      for (const { element, reason } of checked.elements.filter((it) => applies(it, checked)))
        report(
          'default',
          { kind: element.kind, name: element.name, reason: reason(), version: versionOf(device) },
          detailsOf(checked, element),
        )
    },
  })

const conformanceRules = [
  perElement(
    'missing-feature',
    '{place}: feature {name} is off, but {reason}',
    (it) => isFeature(it) && isMissing(it),
  ),
  perElement(
    'disallowed-feature',
    '{place}: feature {name} is on, but {reason}',
    (it) => isFeature(it) && hasWith('disallowed')(it),
  ),
  perElement(
    'missing-element',
    '{place}: {kind} {name} is missing, but {reason}',
    (it) => !isFeature(it) && isMissing(it),
  ),
  perElement(
    'disallowed-element',
    '{place}: the device has {kind} {name}, but {reason}',
    (it) => !isFeature(it) && hasWith('disallowed')(it),
  ),
  perElement(
    'provisional',
    '{place}: {kind} {name} is provisional in {version}',
    // A cluster's one finding stands for its parts.
    (it, { specified }) => hasWith('provisional')(it) && !specified?.isProvisional,
  ),
  perElement('deprecated', '{place}: {kind} {name} is deprecated', hasWith('deprecated')),
]

const provisionalCluster = defineDumpRule({
  code: 'provisional',
  messages: {
    default: error('{place}: the cluster is provisional in {version}'),
  },
  server({ specified }, report, device) {
    if (specified?.isProvisional) report('default', { version: versionOf(device) })
  },
})

const managedDevice = defineDumpRule({
  code: 'disallowed-feature',
  messages: {
    default: error(
      '{place}: feature ManagedDevice is on, but only a Network Infrastructure Manager may have it',
    ),
  },
  isTimeless: true,
  server({ server }, report, { dump }) {
    if (server.id !== ACCESS_CONTROL || !featureBitsOf(server).includes(MANAGED_DEVICE_BIT)) return
    if (!dump.endpoints.some((it) => hasDeviceType(it, INFRASTRUCTURE_MANAGER)))
      report('default', {}, { element: 'ManagedDevice', at: FEATURE_MAP })
  },
})

const unknownFeature = defineDumpRule({
  code: 'unknown-feature',
  messages: {
    default: error('{place}: FeatureMap has bit {bit} set, which is no feature of the cluster in {version}'),
  },
  server({ server, specified }, report, device) {
    for (const bit of featureBitsOf(server))
      if (specified && !specified.features.some(({ code }) => code === bit))
        report('default', { bit, version: versionOf(device) }, { at: FEATURE_MAP })
  },
})

const unmetChoice = defineDumpRule({
  code: 'unmet-choice',
  messages: { default: error('{place}: {wanted} of {names} must be on, and {found}') },
  server({ elements }, report) {
    const known = elements.filter(({ isOn }) => isOn !== undefined)
    for (const [kind, ofKind] of groupBy(known, ({ element }) => element.kind))
      for (const words of choiceGroups(ofKind).flatMap((group) => unmetChoiceWords(group) ?? []))
        report('default', words, { at: LISTS[kind] })
  },
})

/** The XML of some versions lacks a whole list, as that of 1.2 does the commands of General Commissioning. */
function hasLostList(specified: SpecifiedCluster, cluster: Cluster | undefined, kind: DumpedKind): boolean {
  const [listed, known = []] =
    kind === 'attribute'
      ? [specified.attributes, cluster?.attributes]
      : [specified.commands, cluster?.commands]
  return listed.length === 0 && known.some(({ isOptional }) => !isOptional)
}

const notInSpecification = defineDumpRule({
  code: 'not-in-specification',
  messages: { default: error('{place}: {what} is not in {version}') },
  server(checked, report, device) {
    const { version, specification, model } = device
    const { server, specified } = checked
    if (version && isStandardClusterId(server.id) && !specification?.clusterCodes.has(server.id))
      report('default', { what: 'the cluster', version })
    if (!specified) return
    const cluster = clusterWithId(model, server.id)
    const lists = [
      [
        'attribute',
        server.attributeList ?? server.attributes,
        (id: number) => attributeWithId(model, cluster, id),
      ],
      ['command', server.accepted, (id: number) => commandWithId(cluster, 'client', id)],
      ['response', server.generated, (id: number) => commandWithId(cluster, 'server', id)],
    ] as const
    for (const [kind, ids = [], known] of lists) {
      if (hasLostList(specified, cluster, kind)) continue
      for (const code of ids.filter(isStandardElementId)) {
        if (specifiedElements(specified, kind).some((it) => it.code === code)) continue
        const name = nameOrId(known(code), code)
        const fields = { what: `${kind} ${name}`, version: versionOf(device) }
        report('default', fields, detailsOf(checked, { kind, code, name }))
      }
    }
  },
})

const revisionDrift = defineDumpRule({
  code: 'revision-drift',
  messages: { default: error('{place}: {what} is {stored}, and {version} has {declared}') },
  server({ server: { revision: stored }, specified }, report, { version }) {
    if (!version || !specified || stored === undefined || stored === specified.revision) return
    const fields = { what: 'ClusterRevision', stored, version, declared: specified.revision }
    report('default', fields, { element: 'ClusterRevision', at: CLUSTER_REVISION })
  },
})

export const elementRules = [
  ...conformanceRules,
  provisionalCluster,
  managedDevice,
  unknownFeature,
  unmetChoice,
  notInSpecification,
  revisionDrift,
]
