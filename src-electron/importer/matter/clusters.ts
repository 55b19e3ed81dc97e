import type { ClusterModel, CommandModel, EventModel, ValueModel } from '@matter/model'
import { CLUSTER_REVISION } from '#shared/model/lookup'
import { hex } from '#shared/values/numbers'
import { node, textNode, type XmlNode } from '#electron/files/xml-writer'
import { conformanceNode, isAlwaysPresent } from './conformance'
import { defineOf, domainOf, summaryOf, titleOf } from './names'
import { exists, TypeScope } from './types'
import { defaultOf, limitsOf } from './values'

const FIRST_GLOBAL_ATTRIBUTE = 0xfff8
const ROLES: Readonly<Record<string, string>> = { V: 'view', O: 'operate', M: 'manage', A: 'administer' }

/** A cluster, after the types that it needs. */
export function clusterNodes(cluster: ClusterModel, globals: TypeScope): XmlNode[] {
  const types = new TypeScope(cluster, globals)
  const byId = <T extends ValueModel>(elements: Iterable<T>) =>
    [...elements]
      .filter((it) => !it.effectiveConformance.isDisallowed && !it.isObsolete)
      .sort((a, b) => (a.id ?? 0) - (b.id ?? 0))
  const attributes = byId(cluster.attributes).filter((it) => exists(it) && it.id < FIRST_GLOBAL_ATTRIBUTE)
  const commands = byId(cluster.commands)

  const declaration = node('cluster', {}, [
    textNode('domain', domainOf(cluster)),
    textNode('name', titleOf(cluster)),
    textNode('code', hex(cluster.id ?? 0, 4)),
    textNode('define', `${defineOf(cluster.name)}_CLUSTER`),
    textNode('description', summaryOf(cluster) ?? ''),
    node('globalAttribute', { side: 'server', code: hex(CLUSTER_REVISION), value: cluster.revision }),
    cluster.features.length > 0 &&
      node(
        'features',
        {},
        cluster.features.map((it) => featureNode(it, cluster)),
      ),
    ...attributes.map((it) => attributeNode(it, attributes, cluster, types)),
    ...commands.map((it) => commandNode(it, commands, cluster, types)),
    ...byId(cluster.events).map((it) => eventNode(it, cluster, types)),
  ])
  return [...types.declarations(), declaration]
}

function featureNode(feature: ValueModel & { title?: string }, cluster: ClusterModel): XmlNode {
  const { name: code, title = code, effectiveConformance: conformance } = feature
  return node('feature', { bit: limitsOf(feature).min, code, name: title, summary: summaryOf(feature) }, [
    conformance.isEmpty ? node('optionalConform') : conformanceNode(conformance.ast, cluster),
  ])
}

function elementNode(
  element: ValueModel,
  cluster: ClusterModel,
  attributes: XmlNode['attributes'],
  children: readonly (XmlNode | false)[],
): XmlNode {
  const { ast } = element.effectiveConformance
  const summary = summaryOf(element)
  return node(
    element.tag,
    { code: hex(element.id ?? 0, 4), name: element.name, ...attributes, optional: !isAlwaysPresent(ast) },
    [summary !== undefined && textNode('description', summary), ...children, conformanceNode(ast, cluster)],
  )
}

/** Only a privilege above the usual one is declared. */
function accessNode(op: string, privilege: string | undefined, usual: string): XmlNode | false {
  return privilege !== undefined && privilege !== usual && node('access', { op, privilege: ROLES[privilege] })
}

function attributeNode(
  attribute: ValueModel,
  siblings: readonly ValueModel[],
  cluster: ClusterModel,
  types: TypeScope,
): XmlNode {
  const { type, isList, limits } = types.describe(attribute)
  const { effectiveAccess: access, effectiveQuality: quality } = attribute
  const rw: string = access.rw ?? 'R'
  const writable = rw.includes('W')
  const qualities = {
    persistence: quality.nonvolatile ? 'nonVolatile' : quality.fixed && 'fixed',
    scene: quality.scene,
    changeOmitted: quality.changesOmitted,
  }
  const attributes = {
    side: 'server',
    define: defineOf(attribute.name),
    ...(isList ? { type: 'array', entryType: type } : { type }),
    ...limits,
    default: defaultOf(attribute, siblings),
    writable,
    readable: rw === 'W' && 'false',
    isNullable: quality.nullable,
    mustUseTimedWrite: access.timed,
    mustUseAtomicWrite: quality.atomic,
  }
  return elementNode(attribute, cluster, attributes, [
    accessNode('read', access.readPriv, 'V'),
    writable && accessNode('write', access.writePriv, 'O'),
    Object.values(qualities).some(Boolean) && node('quality', qualities),
  ])
}

function commandNode(
  command: CommandModel,
  siblings: readonly CommandModel[],
  cluster: ClusterModel,
  types: TypeScope,
): XmlNode {
  const { isRequest, effectiveAccess: access } = command
  const response = siblings.find((it) => it.isResponse && it.name === command.effectiveResponse)
  const attributes = {
    source: isRequest ? 'client' : 'server',
    response: response?.name,
    isFabricScoped: isRequest && command.fabricScoped,
    mustUseTimedInvoke: isRequest && access.timed,
    disableDefaultResponse: !isRequest,
  }
  return elementNode(command, cluster, attributes, [
    isRequest && accessNode('invoke', access.writePriv, 'O'),
    command.effectiveQuality.largeMessage === true && node('quality', { largeMessage: true }),
    ...types.fields(command, 'arg'),
  ])
}

function eventNode(event: EventModel, cluster: ClusterModel, types: TypeScope): XmlNode {
  const fabric: string | undefined = event.effectiveAccess.fabric
  const attributes = { side: 'server', priority: event.priority ?? 'info', isFabricSensitive: fabric === 'S' }
  return elementNode(event, cluster, attributes, [
    accessNode('read', event.effectiveAccess.readPriv, 'V'),
    ...types.fields(event, 'field'),
  ])
}
