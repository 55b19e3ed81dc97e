// The built-in specification, in the form of the Matter SDK's data_model folders, so that one reader serves both.
import {
  FieldValue,
  type ClusterModel,
  type Constraint,
  type DeviceTypeModel,
  type MatterModel,
  type RequirementModel,
  type ValueModel,
} from '@matter/model'
import { hex } from '#shared/values/numbers'
import { node, textNode, type XmlNode } from '#electron/files/xml-writer'
import { fileNameOf } from '../pack'
import { conformanceNode } from './conformance'
import { titleOf } from './names'
import { amountOf, limitsOf } from './values'

const FIRST_GLOBAL_ATTRIBUTE = 0xfff8
const OPERATIONS: Readonly<Record<string, string | undefined>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
}

/**
 * Each file's root element, by its path without the suffix. `latest` gives the defaults and limits of each cluster
 * whose revision it shares, since earlier releases of the source have some of them wrong.
 */
export function specificationDocuments(model: MatterModel, latest = model): [string, XmlNode][] {
  const clusters = [...model.clusters].filter(({ id }) => id !== undefined)
  return [
    ...clusters.map((it): [string, XmlNode] => [
      `clusters/${fileNameOf(titleOf(it))}`,
      clusterNode(
        it,
        [...latest.clusters].find(({ id, revision }) => id === it.id && revision === it.revision),
      ),
    ]),
    ...[...model.deviceTypes].map((it): [string, XmlNode] => [
      `device_types/${fileNameOf(it.name)}`,
      deviceTypeNode(it, model),
    ]),
  ]
}

/** The source says so only in its prose. */
const isProvisional = ({ details = '', name }: ClusterModel) =>
  ['this', name.toLowerCase()].includes(
    /Support for ([\w ]+) cluster is provisional/.exec(details)?.[1]?.replaceAll(' ', '').toLowerCase() ?? '',
  )

function clusterNode(cluster: ClusterModel, latest = cluster): XmlNode {
  const element = (
    it: ValueModel,
    attributes: XmlNode['attributes'] = {},
    children: (XmlNode | false)[] = [],
  ) =>
    node(it.tag, { id: hex(it.id ?? 0, 4), name: it.name, ...attributes }, [
      conformanceNode(it.effectiveConformance.ast, cluster),
      ...children,
    ])
  const feature = (it: ValueModel & { title?: string }) =>
    node('feature', { bit: limitsOf(it).min, code: it.name, name: it.title ?? it.name }, [
      it.effectiveConformance.isEmpty
        ? node('optionalConform')
        : conformanceNode(it.effectiveConformance.ast, cluster),
    ])
  const attribute = (own: ValueModel) => {
    const it = [...latest.attributes].find(({ id }) => id === own.id) ?? own
    const { nonvolatile, fixed, nullable } = it.effectiveQuality
    const defaultValue =
      it.default === undefined
        ? undefined
        : it.default === null
          ? 'null'
          : (amountOf(it.default, it) ?? 'desc')
    return element(own, { default: defaultValue }, [
      node('quality', { persistence: nonvolatile ? 'nonVolatile' : fixed && 'fixed', nullable }),
      constraintNode(it.effectiveConstraint, it),
    ])
  }
  return node('cluster', { revision: cluster.revision }, [
    node('clusterIds', {}, [
      node('clusterId', { id: hex(cluster.id ?? 0, 4), name: titleOf(cluster), picsCode: cluster.pics }, [
        isProvisional(cluster) && node('provisionalConform'),
      ]),
    ]),
    node('features', {}, cluster.features.map(feature)),
    node(
      'attributes',
      {},
      [...cluster.attributes].filter(({ id }) => id < FIRST_GLOBAL_ATTRIBUTE).map(attribute),
    ),
    node(
      'commands',
      {},
      [...cluster.commands].map((it) =>
        element(it, { direction: it.isRequest ? 'commandToServer' : 'responseFromServer' }),
      ),
    ),
    node(
      'events',
      {},
      [...cluster.events].map((it) => element(it)),
    ),
  ])
}

function constraintNode({ parts, value, min, max }: Constraint, owner: ValueModel): XmlNode | false {
  const limit = (tag: string, expression: Constraint.Expression | undefined): XmlNode => {
    const [amount, name] = [amountOf(expression, owner), FieldValue.referenced(expression)]
    if (amount !== undefined) return node(tag, { value: amount })
    if (name !== undefined) return node(tag, {}, [node('attribute', { name })])
    if (typeof expression !== 'object' || expression === null || !('lhs' in expression)) return node(tag)
    const operands = [limit('left', expression.lhs), limit('right', expression.rhs)]
    return node(tag, {}, [
      node('compute', {}, [textNode('operation', OPERATIONS[expression.type] ?? ''), ...operands]),
    ])
  }
  const isRange = !parts && [value, min, max].some((it) => it !== undefined)
  return (
    isRange &&
    node('constraint', {}, [node('between', {}, [limit('from', value ?? min), limit('to', value ?? max)])])
  )
}

function deviceTypeNode(deviceType: DeviceTypeModel, model: MatterModel): XmlNode {
  const isBase = deviceType.name === 'Base'
  const subset = [...model.deviceTypes].find(({ name }) => name === deviceType.type)
  const identity = isBase
    ? { name: 'Base Device Type' }
    : { id: hex(deviceType.id, 4), name: titleOf(deviceType) }
  // Every device type repeats the base's Descriptor, with no rule.
  const clusters = deviceType.requirements.filter(
    (it) => it.element.endsWith('Cluster') && !it.conformance.isEmpty,
  )
  return node('deviceType', { ...identity, revision: deviceType.revision }, [
    node('classification', { class: deviceType.classification, superset: subset && titleOf(subset) }),
    node(
      'clusters',
      {},
      clusters.map((it) => requirementNode(it, model)),
    ),
  ])
}

function requirementNode(requirement: RequirementModel, model: MatterModel): XmlNode {
  const cluster = [...model.clusters].find(({ id }) => id === requirement.id)
  const elementNode = ({ element, name, conformance, constraint }: RequirementModel) => {
    const attribute = [...(cluster?.attributes ?? [])].find((it) => it.name === name)
    return node(element, { name }, [
      !conformance.isEmpty && conformanceNode(conformance.ast, cluster),
      attribute && constraintNode(constraint, attribute),
    ])
  }
  const lists = ['feature', 'attribute', 'command', 'event'].map((kind) =>
    node(
      `${kind}s`,
      {},
      requirement.requirements.filter((it) => (it.element as string) === kind).map(elementNode),
    ),
  )
  return node(
    'cluster',
    { id: hex(requirement.id ?? 0, 4), side: requirement.element.replace('Cluster', '') },
    [conformanceNode(requirement.conformance.ast, undefined), ...lists],
  )
}
