// The plan of a configuration.
import type { ElementEntry } from '#shared/configuration/configuration'
import { storedRevisionOf } from '#shared/configuration/entries'
import type { Report } from '#shared/diagnostics/report'
import { FEATURE_MAP } from '#shared/model/lookup'
import type {
  Cluster,
  ClusterElement,
  ClusterEvent,
  Command,
  DataModel,
  DataType,
  Field,
} from '#shared/model/model'
import { identifierOf } from '#shared/outline/outline'
import {
  enabledClusters,
  endpointPath,
  type AttributeSetting,
  type ClusterSetting,
  type Endpoint,
  type Project,
} from '#shared/project/project'
import { clusterRevision } from '#shared/specification/lookup'
import { hex, parseInteger } from '#shared/values/numbers'
import type { Typed } from '#shared/values/shape'
import type {
  AttributePlan,
  CommandPlan,
  DevicePlan,
  EndpointPlan,
  EventPlan,
  Privilege,
  ServerPlan,
  PlannedStruct,
  ValueType,
} from './plan'
import { Planner } from './planner'
import { defaultOf, privilegeOf, scalarType, structType, UnusableType } from './types'

const NOT_IN_MODEL = 'the data model lacks it'

/** Of a multi-protocol file, the Matter endpoints. */
export function planOfProjects(
  projects: readonly Project[],
  file: string,
  report: Report,
): DevicePlan | undefined {
  const project = projects.find(({ model }) => model.category === 'matter')
  if (!project) {
    if (!report.failed) report.add('cannot-run', { file }, { reason: 'it is not a Matter configuration' })
    return undefined
  }
  const [planner, { model, endpoints }] = [new Planner(), project]
  return planner.finish(
    file,
    model.authority().specification?.version,
    endpoints.map((endpoint) => endpointPlan(planner, model, endpoint)),
    (index) => endpoints[index] && project.locate(endpointPath(endpoints[index], 'endpointId')),
    report,
  )
}

const identified = ({ name, code, manufacturerCode }: Cluster | ClusterElement) => ({
  id: identifierOf({ code, mfgCode: manufacturerCode }),
  name,
})

/** The entries that binding has passed over. */
const unbound = <Entry extends ElementEntry>(entries: readonly Entry[], bound: readonly { entry: Entry }[]) =>
  entries
    .filter((entry) => !bound.some((it) => identifierOf(it.entry) === identifierOf(entry)))
    .map((entry) => ({ id: identifierOf(entry), name: entry.name ?? hex(entry.code, 4) }))

function endpointPlan(planner: Planner, model: DataModel, { id, parentId, type }: Endpoint): EndpointPlan {
  const clusters = enabledClusters([type])
  const enabled = type.entry.clusters.filter((it) => it.enabled)
  for (const cluster of unbound(enabled, clusters)) planner.leave('cluster', [id, cluster], NOT_IN_MODEL)
  const { deviceTypes, deviceIdentifiers, deviceVersions } = type.entry
  return {
    id,
    parent: parentId,
    // A device type is only a number on the wire, so one that the model lacks is kept.
    deviceTypes: deviceTypes.map(({ name, code }, index) => {
      const bound = type.deviceTypes.find((it) => it.index === index)
      return {
        id: bound?.identifier ?? deviceIdentifiers[index] ?? code ?? 0,
        name: bound?.deviceType.title || name,
        revision: bound?.version ?? deviceVersions[index] ?? 1,
      }
    }),
    servers: clusters.filter(({ side }) => side === 'server').map((it) => serverPlan(planner, model, id, it)),
    clients: clusters
      .filter(({ side }) => side === 'client')
      .map(({ cluster }) => ({
        ...identified(cluster),
        // What a client sends is not on show, so nothing is announced of it.
        commands: commandPlans(new Planner(), id, cluster, cluster.commands),
      })),
  }
}

function commandPlans(planner: Planner, endpoint: number, cluster: Cluster, commands: readonly Command[]) {
  const requests = commands.filter(({ source }) => source === 'client')
  const named = requests.map((command) => ({ command, ...identified(command) }))
  return planner.elements('command', [endpoint, identified(cluster)], named, (it) => commandPlan(it.command))
}

function serverPlan(
  planner: Planner,
  model: DataModel,
  endpoint: number,
  setting: ClusterSetting,
): ServerPlan {
  const { cluster, entry } = setting
  const owner = [endpoint, identified(cluster)] as const
  const isTaken = (it: { isEnabled: number; isIncoming: number; source: string }) =>
    it.isEnabled && it.isIncoming && it.source === 'client'
  const missing = {
    attribute: unbound(entry.attributes?.filter((it) => it.included) ?? [], setting.attributes),
    command: unbound(entry.commands?.filter(isTaken) ?? [], setting.commands),
    event: unbound(entry.events?.filter((it) => it.included) ?? [], setting.events),
  }
  for (const kind of ['attribute', 'command', 'event'] as const)
    for (const element of missing[kind]) planner.leave(kind, [...owner, element], NOT_IN_MODEL)

  const attributes = setting.attributes
    .filter(({ isIncluded }) => isIncluded)
    .map((it) => ({ setting: it, ...identified(it.attribute) }))
  const events = setting.events
    .filter((it) => it.entry.included)
    .map(({ event }) => ({ event, ...identified(event) }))
  const commands = setting.commands.filter((it) => isTaken(it.entry)).map(({ command }) => command)
  const features = attributes.find(({ id }) => id === FEATURE_MAP)?.setting
  const featureMap =
    parseInteger(features?.entry.defaultValue ?? '') ?? (features?.storage === 'External' ? null : 0n)
  return {
    ...identified(cluster),
    revision: storedRevisionOf(entry) ?? clusterRevision(model, cluster, entry) ?? 1,
    featureMap: featureMap === null ? null : Number(BigInt.asUintN(32, featureMap)),
    attributes: planner.elements('attribute', owner, attributes, (it) => attributePlan(it.setting)),
    commands: commandPlans(planner, endpoint, cluster, commands),
    events: planner.elements('event', owner, events, (it) => eventPlan(it.event)),
  }
}

const privilege = ({ access }: ClusterElement, operation: string, usual: Privilege) =>
  privilegeOf(access.find((it) => it.operation === operation && it.role !== null)?.role, usual)

function attributePlan({ attribute, storage, defaultValue }: AttributeSetting): AttributePlan {
  const isExternal = storage === 'External'
  return {
    ...identified(attribute),
    type: typeOf(attribute),
    read: attribute.isReadable ? privilege(attribute, 'read', 'view') : null,
    write: attribute.isWritable ? privilege(attribute, 'write', 'operate') : null,
    isTimed: attribute.mustUseTimedWrite,
    storage: isExternal || storage === 'NVM' ? storage : 'RAM',
    default: isExternal && defaultValue === null ? undefined : defaultOf(attribute, defaultValue),
  }
}

function commandPlan(command: Command): CommandPlan {
  const { response } = command
  return {
    ...identified(command),
    request: fieldsOf(command.fields),
    response: response ? { ...identified(response), type: fieldsOf(response.fields) } : undefined,
    privilege: privilege(command, 'invoke', 'operate'),
    isTimed: command.mustUseTimedInvoke,
    isFabricScoped: command.isFabricScoped,
  }
}

function eventPlan(event: ClusterEvent): EventPlan {
  return {
    ...identified(event),
    type: fieldsOf(event.fields, event.isFabricSensitive),
    priority: event.priority === 'debug' || event.priority === 'critical' ? event.priority : 'info',
    privilege: privilege(event, 'read', 'view'),
  }
}

function fieldsOf(
  fields: readonly Field[],
  isFabricScoped = false,
  outer: readonly DataType[] = [],
): PlannedStruct {
  return structType(
    fields.map((field) => {
      const { id, name, isOptional, isFabricSensitive } = field
      return { id, name, isOptional, isFabricSensitive, type: typeOf(field, outer) }
    }),
    isFabricScoped,
  )
}

/** `outer` are the structs that the value is inside. */
function typeOf(typed: Typed, outer: readonly DataType[] = []): ValueType {
  const { type, isNullable } = typed
  if (typed.isArray) {
    const entry = {
      ...typed,
      isArray: false,
      isNullable: false,
      minLength: null,
      maxLength: null,
      min: null,
      max: null,
    }
    return { kind: 'list', isNullable, entry: typeOf(entry, outer), maxLength: typed.maxLength ?? undefined }
  }
  if (type?.kind !== 'struct') return scalarType(typed)
  if (outer.includes(type)) throw new UnusableType(`the struct ${type.name} contains itself`)
  return { ...fieldsOf(type.fields, type.isFabricScoped, [...outer, type]), isNullable }
}
