import { conformanceText } from '#shared/design/conformance-text'
import { completeDesign, type Design } from '#shared/design/design'
import { CLUSTER_REVISION } from '#shared/model/lookup'
import { identifierOf } from '#shared/outline/outline'
import { hex, parseBoolean, parseSmallInteger } from '#shared/values/numbers'
import { childNamed, childrenNamed, type XmlElement } from '#electron/files/xml'
import { readConformance } from '../conformance-xml'
import { attributeName } from '../silabs/members'
import { privilegeOf } from './access'
import type { Origins } from './origins'

/** Every cluster and extension of a file, each with the types that are declared for it. */
export function readDesigns({ root, originOf }: Origins): Design[] {
  const attribute = (element: XmlElement, name: string) => element.attributes[name] ?? ''
  const is = (element: XmlElement, name: string) => parseBoolean(attribute(element, name)) ?? false
  const withVendor = (code: string, { attributes: { manufacturerCode = '' } }: XmlElement) => {
    const [number, mfgCode] = [parseSmallInteger(code), parseSmallInteger(manufacturerCode)]
    return number === undefined || mfgCode === undefined
      ? code
      : hex(identifierOf({ code: number, mfgCode }), 8)
  }
  const item = (element: XmlElement, key = 'code') => ({
    origin: originOf(element),
    name: element.name === 'attribute' ? attributeName(element) : attribute(element, 'name'),
    code: withVendor(attribute(element, key), element),
  })
  const conformance = (element: XmlElement) => conformanceText(readConformance(element))
  const typed = (element: XmlElement) => ({
    type: attribute(element, 'entryType') || attribute(element, 'type'),
    isList: is(element, 'array') || attribute(element, 'entryType') !== '',
    isNullable: is(element, 'isNullable'),
    isOptional: is(element, 'optional'),
    length: attribute(element, 'length'),
    min: attribute(element, 'min'),
    max: attribute(element, 'max'),
  })
  const fields = (owner: XmlElement, tag: string) => {
    let position = -1
    return childrenNamed(owner, tag).map((it) => {
      const given = attribute(it, 'fieldId') || (tag === 'field' ? attribute(it, 'id') : '')
      position = parseSmallInteger(given) ?? position + 1
      return {
        ...item(it),
        ...typed(it),
        code: given || String(position),
        isFabricSensitive: is(it, 'isFabricSensitive'),
      }
    })
  }

  return root.children
    .filter(({ name }) => name === 'cluster' || name === 'clusterExtension')
    .map((cluster) => {
      const textOf = (name: string) => childNamed(cluster, name)?.text.trim() ?? ''
      const isExtension = cluster.name !== 'cluster'
      const code = isExtension ? attribute(cluster, 'code') : textOf('code')
      const types = (tag: string) =>
        childrenNamed(root, tag).filter((type) =>
          childrenNamed(type, 'cluster').some(
            (it) => parseSmallInteger(attribute(it, 'code')) === parseSmallInteger(code),
          ),
        )
      const constants = (tag: string, member: string, key: string) =>
        types(tag).map((it) => ({
          ...item(it),
          type: attribute(it, 'type'),
          members: childrenNamed(it, member).map((constant) => item(constant, key)),
        }))
      return completeDesign({
        origin: originOf(cluster),
        isExtension,
        name: textOf('name'),
        code: withVendor(code, cluster),
        description: textOf('description'),
        revision: childrenNamed(cluster, 'globalAttribute').find(
          (it) => parseSmallInteger(attribute(it, 'code')) === CLUSTER_REVISION,
        )?.attributes.value,
        features: childrenNamed(childNamed(cluster, 'features'), 'feature').map((it) => ({
          ...item(it, 'bit'),
          abbreviation: attribute(it, 'code'),
          conformance: conformance(it),
        })),
        attributes: childrenNamed(cluster, 'attribute').map((it) => ({
          ...item(it),
          ...typed(it),
          isWritable: is(it, 'writable'),
          isTimed: is(it, 'mustUseTimedWrite'),
          default: attribute(it, 'default'),
          readPrivilege: privilegeOf(it, 'read'),
          writePrivilege: privilegeOf(it, 'write'),
          conformance: conformance(it),
        })),
        commands: childrenNamed(cluster, 'command').map((it) => ({
          ...item(it),
          isResponse: attribute(it, 'source') === 'server',
          response: attribute(it, 'response'),
          isOptional: is(it, 'optional'),
          isTimed: is(it, 'mustUseTimedInvoke'),
          isFabricScoped: is(it, 'isFabricScoped'),
          invokePrivilege: privilegeOf(it, 'invoke'),
          conformance: conformance(it),
          members: fields(it, 'arg'),
        })),
        events: childrenNamed(cluster, 'event').map((it) => ({
          ...item(it),
          priority: attribute(it, 'priority'),
          isOptional: is(it, 'optional'),
          isFabricSensitive: is(it, 'isFabricSensitive'),
          readPrivilege: privilegeOf(it, 'read'),
          conformance: conformance(it),
          members: fields(it, 'field'),
        })),
        enums: constants('enum', 'item', 'value'),
        bitmaps: constants('bitmap', 'field', 'mask'),
        structs: types('struct').map((it) => ({
          ...item(it),
          isFabricScoped: is(it, 'isFabricScoped'),
          members: fields(it, 'item'),
        })),
      })
    })
}
