// Rules about the semantic tags by which controllers tell endpoints apart.
import { error } from '#shared/diagnostics/diagnostic'
import { DESCRIPTOR_CLUSTER } from '#shared/model/lookup'
import { hasDeviceType, TAG_LIST, type DumpedEndpoint } from '#shared/outline/dump'
import { isLaterVersion } from '#shared/specification/stated-version'
import { groupBy } from '#shared/util/collections'
import { deviceTypeName, type CheckedDump } from './checked'
import { AGGREGATOR, ancestorsOf } from './composition'
import { defineDumpRule } from './rule'

const CONTENT_APP = 0x24
/** Each device type, with the namespace of which it needs one tag. */
const CLOSURE_NAMESPACES = new Map([
  [0x0230, 0x44],
  [0x0231, 0x45],
])

const ON_TAG_LIST = { cluster: DESCRIPTOR_CLUSTER, element: 'TagList', at: TAG_LIST }

/** Endpoints of one device type among the root's children, or in one tree. A bridge's devices are in neither. */
function twinsIn(device: CheckedDump): { deviceType: string; endpoints: DumpedEndpoint[] }[] {
  // Tags came with Matter 1.2.
  if (device.specification && !isLaterVersion(device.specification.version, '1.1')) return []
  const all = device.dump.endpoints.filter(({ id }) => id !== 0)
  const inTrees = all.filter((it) => !hasDeviceType(it, AGGREGATOR, CONTENT_APP))
  const ids = new Set(inTrees.map(({ id }) => id))
  const topOf = ({ id }: DumpedEndpoint) => {
    const line = [id, ...ancestorsOf(device, id)]
    const end = line.findIndex((it) => !ids.has(it))
    return end === -1 ? line.at(-1) : line[end - 1]
  }
  const families = [all.filter(({ id }) => !device.parents.has(id)), ...groupBy(inTrees, topOf).values()]
  return families.flatMap((family) => {
    const pairs = family.flatMap((endpoint) =>
      [...new Set(endpoint.deviceTypes.map(({ code }) => code))].map((code) => ({ endpoint, code })),
    )
    return [...groupBy(pairs, ({ code }) => code)]
      .filter(([, twins]) => twins.length > 1)
      .map(([code, twins]) => ({
        deviceType: deviceTypeName(device, code),
        endpoints: twins.map((it) => it.endpoint),
      }))
  })
}

const tagsText = ({ tags = [] }: DumpedEndpoint) =>
  tags
    .map(({ vendor, namespace, tag, label }) => JSON.stringify([vendor, namespace, tag, label]))
    .sort()
    .join()

const missingTagList = defineDumpRule({
  code: 'missing-tag-list',
  messages: {
    default: error(
      'endpoint {endpoint} shares the device type {deviceType} with endpoint {other}, but has no tag to tell them apart',
    ),
    same: error(
      'endpoint {endpoint} shares the device type {deviceType} with endpoint {other}, and has the same tags',
    ),
  },
  device(device, report) {
    const reported = new Set<DumpedEndpoint>()
    for (const { deviceType, endpoints } of twinsIn(device)) {
      const byTags = groupBy(endpoints, tagsText)
      for (const endpoint of endpoints.filter((it) => !reported.has(it))) {
        const tags = tagsText(endpoint)
        const other = (tags === '' ? endpoints : byTags.get(tags))?.find((it) => it !== endpoint)?.id
        if (other === undefined) continue
        reported.add(endpoint)
        report(
          tags === '' ? 'default' : 'same',
          { deviceType, other },
          { endpoint: endpoint.id, ...ON_TAG_LIST },
        )
      }
    }
  },
})

const wrongTags = defineDumpRule({
  code: 'wrong-tags',
  help: {
    summary: 'A closure does not say what it is',
    explanation:
      "A Closure has exactly one tag of the Closure namespace, and a Closure Panel one of the Closure Panel namespace. Neither has a tag of the other's.",
    predicts: ['TC-IDM-14.1'],
  },
  messages: {
    default: error(
      'endpoint {endpoint} needs exactly one tag of the namespace {deviceType}, and has {found}',
    ),
    foreign: error('endpoint {endpoint} is a {deviceType}, and may not have a tag of the namespace {other}'),
  },
  isTimeless: true,
  endpoint({ endpoint }, report, device) {
    const { tags } = endpoint
    const tagsOf = (namespace: number) => tags?.filter((it) => it.namespace === namespace).length ?? 0
    for (const [code, namespace] of CLOSURE_NAMESPACES) {
      if (!tags || !hasDeviceType(endpoint, code)) continue
      const deviceType = deviceTypeName(device, code)
      if (tagsOf(namespace) !== 1)
        report('default', { deviceType, found: tagsOf(namespace) || 'none' }, ON_TAG_LIST)
      for (const [other, foreign] of CLOSURE_NAMESPACES)
        if (other !== code && tagsOf(foreign) > 0)
          report('foreign', { deviceType, other: deviceTypeName(device, other) }, ON_TAG_LIST)
    }
  },
})

export const tagRules = [missingTagList, wrongTags]
