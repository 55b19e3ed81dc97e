// Rules about the global attributes and the IDs in them, which hold for a vendor's cluster too.
import { error, warning } from '#shared/diagnostics/diagnostic'
import { CLUSTER_REVISION, DESCRIPTOR_CLUSTER, FEATURE_MAP } from '#shared/model/lookup'
import { attributeWithId, clusterWithId } from '#shared/outline/by-identifier'
import {
  ACCEPTED_COMMAND_LIST,
  ATTRIBUTE_LIST,
  DEVICE_TYPE_LIST,
  GENERATED_COMMAND_LIST,
  SERVER_LIST,
  wasRead,
} from '#shared/outline/dump'
import { nameOrId } from '#shared/outline/of-dump'
import {
  isStandardClusterId,
  isTestVendor,
  isValidId,
  vendorOf,
  type IdentifierKind,
} from '#shared/specification/identifiers'
import { hex } from '#shared/values/numbers'
import { clusterName } from './checked'
import { defineDumpRule, type DumpDetails } from './rule'

const REQUIRED_GLOBALS = new Map([
  [GENERATED_COMMAND_LIST, 'GeneratedCommandList'],
  [ACCEPTED_COMMAND_LIST, 'AcceptedCommandList'],
  [ATTRIBUTE_LIST, 'AttributeList'],
  [FEATURE_MAP, 'FeatureMap'],
  [CLUSTER_REVISION, 'ClusterRevision'],
])

const missingGlobal = defineDumpRule({
  code: 'missing-global',
  help: {
    summary: 'A global attribute is missing',
    explanation:
      'Every server has ClusterRevision, FeatureMap, AttributeList and the two lists of commands. What a missing one would have told is not checked.',
    predicts: ['TC-IDM-10.1'],
  },
  messages: { default: error('{place}: the dump has no value for {name}, which every server needs') },
  isTimeless: true,
  isAboutDump: true,
  server({ server }, report) {
    for (const [id, name] of REQUIRED_GLOBALS)
      if (wasRead(server) && !server.values.has(id)) report('default', { name }, { element: name, at: id })
  },
})

const inconsistentList = defineDumpRule({
  code: 'inconsistent-list',
  help: {
    summary: 'A list disagrees with what the device answered',
    explanation:
      "A wildcard read gives just the clusters of ServerList and the attributes of AttributeList. A vendor's attribute that gave no value may be write-only, so that is a warning. So is any of this in Home Assistant's diagnostics, which come from a store that drops some values and adds others.",
    predicts: ['TC-IDM-10.1', 'TC-DESC-2.1'],
  },
  messages: {
    unread: error('{place}: {list} has {name}, but the dump has no value for it'),
    unlisted: error('{place}: the dump has {name}, but {list} lacks it'),
    twice: error('{place}: {list} has {id} twice'),
    writeOnly: warning('{place}: {list} has {name}, but the dump has no value for it'),
  },
  isTimeless: true,
  isAboutDump: true,
  endpoint({ endpoint }, report, device) {
    const { serverList, servers } = endpoint
    if (!serverList) return
    const details = { cluster: DESCRIPTOR_CLUSTER, at: SERVER_LIST }
    const fields = (id: number) => ({ list: 'ServerList', name: `the cluster ${clusterName(device, id)}` })
    for (const { id } of servers.filter((it) => !wasRead(it))) report('unread', fields(id), details)
    for (const { id } of servers) if (!serverList.includes(id)) report('unlisted', fields(id), details)
  },
  server({ server }, report, { model }) {
    const { attributeList, attributes, values } = server
    const cluster = clusterWithId(model, server.id)
    for (const id of attributeList ? attributes : []) {
      const isListed = attributeList?.includes(id)
      if (values.has(id) ? isListed : REQUIRED_GLOBALS.has(id)) continue
      const element = nameOrId(attributeWithId(model, cluster, id), id)
      const isStandard = isStandardClusterId(server.id) && vendorOf(id) === 0
      const message = !isListed ? 'unlisted' : isStandard ? 'unread' : 'writeOnly'
      report(
        message,
        { list: 'AttributeList', name: `attribute ${element}` },
        { element, at: isListed ? ATTRIBUTE_LIST : id },
      )
    }
    const lists = [
      [ATTRIBUTE_LIST, attributeList],
      [ACCEPTED_COMMAND_LIST, server.accepted],
      [GENERATED_COMMAND_LIST, server.generated],
    ] as const
    for (const [at, ids = []] of lists) {
      const list = REQUIRED_GLOBALS.get(at) ?? ''
      for (const id of new Set(ids.filter((it, index) => ids.indexOf(it) < index)))
        report('twice', { list, id: hex(id, 4) }, { element: list, at })
    }
  },
})

const invalidId = defineDumpRule({
  code: 'invalid-id',
  help: {
    summary: 'An ID is outside the ranges that Matter allows',
    explanation:
      "The upper half of an ID is 0 or a vendor's ID. The lower half is at most 0x4FFF for an attribute and 0xFF for a command, and from 0xFC00 to 0xFFFE for a vendor's cluster. A test vendor's ID is fine until certification.",
    predicts: ['TC-IDM-10.1', 'TC-IDM-10.5'],
  },
  messages: {
    default: error('{place}: {id} cannot be the ID of {what}'),
    test: warning("{place}: the ID {id} of {what} is a test vendor's"),
  },
  isTimeless: true,
  endpoint({ endpoint }, report) {
    for (const { code } of endpoint.deviceTypes.filter((it) => !isValidId('device type', it.code)))
      report('default', { id: hex(code, 8), what: 'a device type' }, { at: DEVICE_TYPE_LIST })
  },
  server({ server }, report) {
    const check = (kind: IdentifierKind, ids: readonly number[] = [], details?: DumpDetails) => {
      for (const id of ids) {
        const fields = { id: hex(id, 8), what: kind === 'attribute' ? 'an attribute' : `a ${kind}` }
        // A test vendor's cluster has one finding for all its parts.
        const isNews = kind === 'cluster' || vendorOf(id) !== vendorOf(server.id)
        if (!isValidId(kind, id)) report('default', fields, details)
        else if (isTestVendor(vendorOf(id)) && isNews) report('test', fields, details)
      }
    }
    check('cluster', [server.id])
    check('attribute', server.attributes, { at: ATTRIBUTE_LIST })
    check('command', server.accepted, { at: ACCEPTED_COMMAND_LIST })
    check('command', server.generated, { at: GENERATED_COMMAND_LIST })
  },
})

export const listRules = [missingGlobal, inconsistentList, invalidId]
