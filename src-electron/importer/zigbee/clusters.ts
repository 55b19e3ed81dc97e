import type { Attribute, Cluster, Command, Parameter } from 'zigbee-herdsman/dist/zspec/zcl/definition/tstype'
import { CLUSTER_REVISION } from '#shared/model/lookup'
import { hex, parseInteger } from '#shared/values/numbers'
import { longestString } from '#shared/values/shape'
import { node, textNode, type XmlNode } from '#electron/files/xml-writer'
import type { ClusterName } from './cluster-names'
import { CORRECT_IDS } from './corrections'
import { defineOf, type ElementNames } from './element-names'
import { typeOf } from './types'

export function clusterNode(
  cluster: Cluster,
  { name, domain, revision }: ClusterName,
  names: ElementNames,
): XmlNode {
  const nameOf = (element: Attribute | Command) => names.ofElement(cluster.name, element.name)
  const idOf = (element: Attribute | Command) => CORRECT_IDS[cluster.name]?.[element.name] ?? element.ID
  const responses = Object.values(cluster.commandsResponse)
  const commandNode = (command: Command, source: string) => {
    const response = source === 'client' && responses.find(({ ID }) => ID === command.response)
    const attributes = {
      source,
      code: hex(idOf(command), 2),
      name: nameOf(command),
      response: response && nameOf(response),
      optional: !command.required,
    }
    return node(
      'command',
      attributes,
      command.parameters.map((it) => argumentNode(it, names)),
    )
  }
  const define = defineOf(name)
  return node('cluster', {}, [
    textNode('domain', domain),
    textNode('name', name),
    textNode('code', hex(cluster.ID, 4)),
    textNode('define', `${/^\d/.test(define) ? 'ISO_' : ''}${define}_CLUSTER`),
    node('globalAttribute', { side: 'either', code: hex(CLUSTER_REVISION), value: revision }),
    ...Object.values(cluster.attributes).map((it) => attributeNode(it, idOf(it), nameOf(it))),
    ...Object.values(cluster.commands).map((it) => commandNode(it, 'client')),
    ...responses.map((it) => commandNode(it, 'server')),
  ])
}

function attributeNode(attribute: Attribute, id: number, name: string): XmlNode {
  const { type, size } = typeOf(attribute.type)
  const isString = type.endsWith('_string')
  const [length, longest] = [
    attribute.maxLen ?? attribute.length,
    longestString(type.startsWith('long') ? 2 : 1),
  ]
  const written = String(attribute.default ?? '')
  const isUsable = isString ? /^[ -~]+$/.test(written) : size && !Number.isNaN(Number(written || NaN))
  return node('attribute', {
    side: attribute.client ? 'client' : 'server',
    code: hex(id, 4),
    name,
    define: defineOf(name),
    type,
    ...(isString ? { length: length && Math.min(length, longest) } : rangeOf(attribute, type, size ?? 0)),
    default: isUsable ? written : undefined,
    writable: attribute.write,
    readable: attribute.read === false && 'false',
    reportable: attribute.report,
    sceneRequired: attribute.scene,
    optional: !attribute.required,
  })
}

/** The specification allows defaults and special values outside a range. XML has one range, which has to hold them. */
function rangeOf(attribute: Attribute, type: string, size: number) {
  const { min, max, minExcl, maxExcl, special = {} } = attribute
  const spelled = [String(attribute.default ?? ''), ...Object.keys(special)].flatMap(
    (it) => parseInteger(it) ?? [],
  )
  const others = spelled.map((value) =>
    Number(/^int\d+s$/.test(type) ? BigInt.asIntN(8 * size, value) : value),
  )
  const least = min ?? (minExcl === undefined ? undefined : minExcl + 1)
  const most = max ?? (maxExcl === undefined ? undefined : maxExcl - 1)
  const exact = (limit: number) => (Math.abs(limit) <= Number.MAX_SAFE_INTEGER ? limit : undefined)
  return {
    min: least === undefined ? undefined : exact(Math.min(least, ...others)),
    max: most === undefined ? undefined : exact(Math.max(most, ...others)),
  }
}

function argumentNode({ name, type: id, conditions }: Parameter, names: ElementNames): XmlNode {
  const { type, array } = typeOf(id)
  return node('arg', { name: names.spelledOut(name), type, array, optional: conditions !== undefined })
}
