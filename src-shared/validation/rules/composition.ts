// Rules about the endpoints as a whole: their IDs, their tree and its root.
import { isUtility, leastChildren, rootDeviceType, titleOf } from '#shared/conformance/device-rules'
import { catalogue } from '#shared/diagnostics/catalogue/index'
import { error, note, warning } from '#shared/diagnostics/diagnostic'
import { DESCRIPTOR_CLUSTER } from '#shared/model/lookup'
import { endpointPath, serversOf, type Endpoint, type Project } from '#shared/project/project'
import { ancestorsOf, deviceTypesOf, endpointWithId } from '#shared/project/tree'
import { groupBy } from '#shared/util/collections'
import { count, listOf } from '#shared/util/words'
import { defineRule, offered, required } from '../rule'

const [AGGREGATOR, CONTENT_APP] = [0x0e, 0x24]
const TAG_LIST = 4

const idPath = (endpoint: Endpoint) => endpointPath(endpoint, 'endpointId')

function detaching(endpoint: Endpoint) {
  const { id } = endpoint
  const fix = offered(`give endpoint ${id} no parent`, { op: 'setEndpoint', endpoint: id, parent: null })
  return { at: endpointPath(endpoint, 'parentEndpointIdentifier'), fix }
}

const missingRoot = defineRule({
  code: 'missing-root',
  summary: 'Endpoint 0 is not the root node',
  messages: { default: error('endpoint 0 must have the device type {root}') },
  explanation: 'A controller commissions a device through the clusters of endpoint 0, the root node.',
  predicts: ['TC-SM-1.1'],
  check: {
    device(project, report) {
      const [root, first] = [rootDeviceType(project.model), endpointWithId(project, 0)]
      // A root whose name is out of date has its own finding.
      if (!root || first?.type.entry.deviceTypes.some(({ code }) => code === root.code)) return
      const isElsewhere = project.endpoints.some((it) => deviceTypesOf(it).includes(root))
      const fix = first
        ? offered(`add ${titleOf(root)}`, {
            op: 'addDeviceType',
            endpoint: 0,
            deviceType: root.name,
            primary: true,
          })
        : (isElsewhere ? offered : required)('add the root endpoint', {
            op: 'addEndpoint',
            endpoint: 0,
            deviceTypes: [root.name],
          })
      report('default', { root: titleOf(root) }, { at: first ? idPath(first) : ['endpoints'], fix })
    },
  },
  section: 'endpoints',
})

const misplacedRoot = defineRule({
  code: 'misplaced-root',
  summary: 'The root node is not on endpoint 0',
  messages: { default: error('endpoint {endpoint} has the device type {root}, which belongs on endpoint 0') },
  explanation: 'A device has one root node, and controllers look for it on endpoint 0.',
  predicts: ['TC-SM-1.1'],
  section: 'endpoints',
  check: {
    endpoint({ project, endpoint }, report) {
      const root = rootDeviceType(project.model)
      if (!root || endpoint.id === 0 || !deviceTypesOf(endpoint).includes(root)) return
      const fix = offered('make it endpoint 0', { op: 'renumberEndpoint', endpoint: endpoint.id, to: 0 })
      report('default', { root: titleOf(root) }, { at: idPath(endpoint), fix })
    },
  },
})

const duplicateEndpoint = defineRule({
  code: 'duplicate-endpoint',
  summary: 'Two endpoints have one ID',
  messages: { default: catalogue['duplicate-endpoint'] },
  explanation: 'Messages are addressed by endpoint ID, so only one of the two can be reached.',
  section: 'endpoints',
  check: {
    endpoint({ project, endpoint }, report) {
      if (endpointWithId(project, endpoint.id) !== endpoint) report('default', {}, { at: idPath(endpoint) })
    },
  },
})

const invalidEndpoint = defineRule({
  code: 'invalid-endpoint',
  summary: 'An endpoint ID is out of range',
  messages: { default: catalogue['invalid-endpoint'] },
  explanation: 'Matter has the IDs 0 to 65534, and Zigbee 1 to 254. The others are reserved.',
  section: 'endpoints',
  check: {
    endpoint({ project, endpoint }, report) {
      const [least, most] = project.model.category === 'zigbee' ? [1, 0xfe] : [0, 0xfffe]
      if (endpoint.id < least || endpoint.id > most)
        report('default', { reason: `IDs go from ${least} to ${most}` }, { at: idPath(endpoint) })
    },
  },
})

const missingParent = defineRule({
  code: 'missing-parent',
  summary: "An endpoint's parent does not exist",
  messages: { default: error('endpoint {endpoint} has the parent {parent}, which does not exist') },
  explanation: 'The endpoint is generated with no parent, so it is not a part of the device that was meant.',
  section: 'endpoints',
  check: {
    endpoint({ endpoint }, report) {
      const parent = endpoint.entry.parentEndpointIdentifier ?? null
      if (parent !== null && endpoint.parentId === null) report('default', { parent }, detaching(endpoint))
    },
  },
})

const rootWithParent = defineRule({
  code: 'root-with-parent',
  summary: 'The root endpoint has a parent',
  messages: { default: error('endpoint 0 is the root, and cannot have a parent') },
  explanation: 'Every other endpoint is a part of endpoint 0, so a parent for it makes a cycle.',
  predicts: ['TC-SM-1.2'],
  section: 'endpoints',
  check: {
    endpoint({ project, endpoint }, report) {
      if (endpoint.id === 0 && endpoint.parentId !== null && rootDeviceType(project.model))
        report('default', {}, detaching(endpoint))
    },
  },
})

const parentCycle = defineRule({
  code: 'parent-cycle',
  summary: 'An endpoint is its own ancestor',
  messages: { default: error('endpoint {endpoint} is its own ancestor: {cycle}') },
  explanation: 'The PartsList attributes must form a tree. A cycle is reported once, at its lowest endpoint.',
  predicts: ['TC-SM-1.2'],
  section: 'endpoints',
  check: {
    endpoint({ project, endpoint }, report) {
      if (endpoint.id === 0 && rootDeviceType(project.model)) return
      const ancestors = ancestorsOf(project, endpoint)
      if (!ancestors.includes(endpoint) || ancestors.some(({ id }) => id < endpoint.id)) return
      report(
        'default',
        { cycle: [endpoint, ...ancestors].map(({ id }) => id).join(' → ') },
        detaching(endpoint),
      )
    },
  },
})

const missingChild = defineRule({
  code: 'missing-child',
  summary: 'A composed device type lacks a part',
  messages: {
    default: error('{deviceType} on endpoint {endpoint} needs {needed} below it, and has {found}'),
    undecided: note(
      '{deviceType} on endpoint {endpoint} needs {needed} below it, and the file gives it {found}',
      'code can give an endpoint its parent',
    ),
  },
  explanation:
    'Some device types are made of others, as a refrigerator is of cabinets. A utility such as Power Source can share the endpoint. ' +
    'Where the file has such parts with no parent, code may give them one, so this is only a note.',
  check: {
    endpoint({ project, endpoint }, report) {
      for (const deviceType of deviceTypesOf(endpoint)) {
        const isPart = (other: Endpoint) =>
          deviceType.compositionType === 'fullFamily'
            ? ancestorsOf(project, other).includes(endpoint)
            : other.parentId === endpoint.id
        for (const wanted of deviceType.children) {
          const child = project.model.deviceTypes.find(({ code }) => code === wanted.code)
          if (!child) continue
          const candidates = project.endpoints.filter((it) => deviceTypesOf(it).includes(child))
          const parts = candidates.filter((it) => isPart(it) || (it === endpoint && isUtility(child)))
          const missing = leastChildren(wanted) - parts.length
          if (missing <= 0) continue
          const noun = `${titleOf(child)} endpoint`
          const fields = {
            deviceType: titleOf(deviceType),
            needed: count(parts.length + missing, noun),
            found: parts.length || 'none',
          }
          const free = candidates
            .filter((it) => !it.parentId && it !== endpoint && it.id !== 0 && !parts.includes(it))
            .slice(0, missing)
          const adopt = ({ id }: Endpoint) => ({
            op: 'setEndpoint' as const,
            endpoint: id,
            parent: endpoint.id,
          })
          const addOne = () => ({
            op: 'addEndpoint' as const,
            deviceTypes: [child.name],
            parent: endpoint.id,
          })
          const fix =
            free.length === missing
              ? offered(
                  `make it the parent of endpoint ${listOf(
                    free.map(({ id }) => String(id)),
                    'and',
                  )}`,
                  ...free.map(adopt),
                )
              : offered(`add ${count(missing, noun)}`, ...Array.from({ length: missing }, addOne))
          report(free.length === missing ? 'undecided' : 'default', fields, { at: idPath(endpoint), fix })
        }
      }
    },
  },
})

/** The sets in which certification wants no two endpoints alike: the root's children, and each tree as a whole. */
function familiesOf(project: Project): Endpoint[][] {
  const isOutside = (it: Endpoint) =>
    it.id === 0 || deviceTypesOf(it).some(({ code }) => code === AGGREGATOR || code === CONTENT_APP)
  const topOf = (endpoint: Endpoint) => {
    const line = [endpoint, ...ancestorsOf(project, endpoint)]
    const end = line.findIndex(isOutside)
    return end === -1 ? line.at(-1) : line[end - 1]
  }
  const trees = groupBy(
    project.endpoints.filter((it) => !isOutside(it)),
    topOf,
  )
  return [project.endpoints.filter(({ id, parentId }) => id !== 0 && !parentId), ...trees.values()]
}

export const missingTagList = defineRule({
  code: 'missing-tag-list',
  summary: 'Endpoints of one device type cannot be told apart',
  messages: {
    default: warning(
      'endpoint {endpoint} shares the device type {deviceType} with endpoint {other}, but has no TagList to tell them apart',
    ),
  },
  explanation:
    'Siblings with one device type need different semantic tags, such as Left and Right. ' +
    "Enable TagList in each one's Descriptor, and give the tags in code. The devices of a bridge need none. " +
    'It is a warning because code can set parents.',
  predicts: ['TC-DESC-2.2'],
  protocol: 'matter',
  check: {
    device(project, report) {
      const reported = new Set<Endpoint>()
      for (const family of familiesOf(project)) {
        const pairs = family.flatMap((endpoint) =>
          [...new Set(deviceTypesOf(endpoint))].map((deviceType) => ({ endpoint, deviceType })),
        )
        for (const [deviceType, twins] of groupBy(pairs, (it) => it.deviceType)) {
          for (const { endpoint } of twins) {
            const other = twins.find((it) => it.endpoint.id !== endpoint.id)?.endpoint.id
            const descriptor = serversOf(endpoint).find(({ cluster }) => cluster.code === DESCRIPTOR_CLUSTER)
            const hasTags = descriptor?.attributes.some(
              ({ attribute, isIncluded }) => isIncluded && attribute.code === TAG_LIST,
            )
            if (other === undefined || !descriptor || hasTags || reported.has(endpoint)) continue
            reported.add(endpoint)
            const address = { endpoint: endpoint.id, cluster: DESCRIPTOR_CLUSTER }
            report(
              'default',
              { deviceType: titleOf(deviceType), other },
              {
                at: idPath(endpoint),
                about: { ...address, cluster: descriptor.cluster.name, side: 'server', element: 'TagList' },
                fix: offered('enable TagList', { op: 'setFeature', ...address, feature: 0, enabled: true }),
              },
            )
          }
        }
      }
    },
  },
})

export const compositionRules = [
  misplacedRoot,
  missingRoot,
  duplicateEndpoint,
  invalidEndpoint,
  missingParent,
  rootWithParent,
  parentCycle,
  missingChild,
  missingTagList,
]
