import { Conformance, type DeviceTypeModel, type MatterModel, type RequirementModel } from '@matter/model'
import { groupBy } from '#shared/util/collections'
import { hex } from '#shared/values/numbers'
import { node, textNode, type XmlNode } from '#electron/files/xml-writer'
import { conformanceNode } from './conformance'
import { defineOf, domainOf, titleOf } from './names'

const { Flag, Operator, Special } = Conformance

const MATTER_PROFILE = 0x0103
/** Utilities that stand for the whole node, and so sit on its root endpoint. */
const NODE_WIDE = ['RootNode', 'OtaRequestor', 'OtaProvider']

export function deviceTypeNodes(model: MatterModel): XmlNode[] {
  // The base device type has no ID. All that it requires of the others is the Descriptor.
  const deviceTypes = [...model.deviceTypes].filter(
    (it) => it.classification !== undefined && it.name !== 'Base',
  )
  return deviceTypes.map((deviceType) => {
    const { name, id, revision, requirements } = deviceType
    const kind: string = String(deviceType.classification)
    const subset = deviceTypes.find((other) => other.name === deviceType.type)
    return node('deviceType', {}, [
      textNode('name', `MA-${name.toLowerCase()}`),
      textNode('domain', domainOf(deviceType)),
      textNode('typeName', titleOf(deviceType)),
      textNode('profileId', hex(MATTER_PROFILE, 4)),
      textNode('deviceId', hex(id, 4)),
      textNode('revision', revision),
      textNode('class', kind.charAt(0).toUpperCase() + kind.slice(1)),
      textNode('scope', NODE_WIDE.includes(name) ? 'Node' : 'Endpoint'),
      subset && textNode('superset', titleOf(subset)),
      clustersNode(requirements, revision, model),
      compositionNode(deviceType, model),
    ])
  })
}

type Need = 'required' | 'suggested' | 'allowed' | 'forbidden'

/**
 * XML has no conditions on a device type's clusters. What holds in a device that meets none of the specification's
 * conditions is suggested, and so is the first of a choice.
 */
function needOf(ast: Conformance.Ast, revision: number): Need {
  if (ast.type === Flag.Mandatory) return 'required'
  if (ast.type === Flag.Disallowed) return 'forbidden'
  if (ast.type === Special.Revision) return revision >= ast.param ? 'required' : 'allowed'
  if (ast.type === Special.Otherwise) return ast.param[0] ? needOf(ast.param[0], revision) : 'allowed'
  return ast.type === Operator.NOT ? 'suggested' : 'allowed'
}

const isOf = (element: string) => (requirement: RequirementModel) =>
  (requirement.element as string) === element

function clustersNode(
  requirements: readonly RequirementModel[],
  revision: number,
  model: MatterModel,
): XmlNode {
  const clusters = requirements.filter((it) => isOf('serverCluster')(it) || isOf('clientCluster')(it))
  const firstChoice = clusters.find(
    ({ conformance: { ast } }) => ast.type === Special.Choice && ast.param.expr.type === Flag.Optional,
  )
  const need = (it: RequirementModel | undefined): Need => {
    if (!it) return 'allowed'
    if (it.name === 'Descriptor') return 'required'
    return it === firstChoice ? 'suggested' : needOf(it.conformance.ast, revision)
  }

  const includes = [...groupBy(clusters, ({ name }) => name)].map(([name, sides]) => {
    const cluster = [...model.clusters].find((it) => it.name === name)
    const server = sides.find(isOf('serverCluster'))
    const side = (key: string, wanted: Need) => ({
      [key]: String(wanted === 'required' || wanted === 'suggested'),
      [`${key}Locked`]: String(wanted === 'required' || wanted === 'forbidden'),
    })
    const listed = (element: string) => server?.requirements.filter(isOf(element)) ?? []
    const required = (element: string, tag: string, spell = (it: string) => it) =>
      listed(element)
        .filter((it) => need(it) === 'required')
        .map((it) => textNode(tag, spell(it.name)))
    const features = listed('feature').map(({ name: code, conformance }) =>
      node('feature', { code }, [conformanceNode(settled(conformance.ast, revision), cluster)]),
    )
    const attributes = {
      cluster: cluster ? titleOf(cluster) : name,
      ...side('client', need(sides.find(isOf('clientCluster')))),
      ...side('server', need(server)),
    }
    return node('include', attributes, [
      features.length > 0 && node('features', {}, features),
      ...required('attribute', 'requireAttribute', defineOf),
      ...required('command', 'requireCommand'),
      ...required('event', 'requireEvent'),
    ])
  })
  return node('clusters', {}, includes)
}

/** A revision in a device type's rule is the device type's, where the loader would take it for the cluster's. */
function settled(ast: Conformance.Ast, revision: number): Conformance.Ast {
  if (ast.type === Special.Empty) return { type: Flag.Optional }
  if (!Conformance.serialize(ast).includes('Rev')) return ast
  return { type: needOf(ast, revision) === 'required' ? Flag.Mandatory : Flag.Optional }
}

function compositionNode(
  { requirements, revision, effectiveComposition }: DeviceTypeModel,
  model: MatterModel,
): XmlNode | false {
  const parts = groupBy(requirements.filter(isOf('deviceType')), ({ id }) => id)
  const endpoints = [...parts].map(([id = 0, [part, ...otherInstances]]) => {
    const isRequired = part && needOf(part.conformance.ast, revision) === 'required'
    const least = part?.componentCountRange?.min
    // XML cannot tell a part's instances apart, so it asks nothing of those that differ.
    const asked = part && otherInstances.length === 0 ? part.requirements : []
    return node(
      'endpoint',
      { conformance: isRequired ? 'M' : 'O', constraint: least !== undefined && `min ${least}` },
      [node('deviceType', { id: hex(id, 4) }, [asked.length > 0 && clustersNode(asked, revision, model)])],
    )
  })
  const composition: string = effectiveComposition
  const type = textNode('compositionType', composition === 'tree' ? 'tree' : 'fullFamily')
  return endpoints.length > 0 && node('endpointComposition', {}, [type, ...endpoints])
}
