import { completeDesign, type Design } from '../../../src-shared/design/design'
import { CLUSTER_REVISION } from '../../../src-shared/model/lookup'
import { identifierOf } from '../../../src-shared/outline/outline'
import { hex, parseBoolean, parseSmallInteger } from '../../../src-shared/values/numbers'
import { childNamed, childrenNamed, type XmlElement } from '../../files/xml'

/** Every cluster and extension of a file, each with the types that are declared for it. */
export function readDesigns(root: XmlElement): Design[] {
  const origins = new Map<XmlElement, number>()
  const visit = (element: XmlElement) => {
    origins.set(element, origins.size)
    element.children.forEach(visit)
  }
  visit(root)

  const attribute = (element: XmlElement, name: string) => element.attributes[name] ?? ''
  const is = (element: XmlElement, name: string) => parseBoolean(attribute(element, name)) ?? false
  const withVendor = (code: string, { attributes: { manufacturerCode = '' } }: XmlElement) => {
    const [number, mfgCode] = [parseSmallInteger(code), parseSmallInteger(manufacturerCode)]
    return number === undefined || mfgCode === undefined
      ? code
      : hex(identifierOf({ code: number, mfgCode }), 8)
  }
  const item = (element: XmlElement, key = 'code') => ({
    origin: origins.get(element),
    name: attribute(element, 'name') || element.text.trim() || childNamed(element, 'description')?.text,
    code: withVendor(attribute(element, key), element),
  })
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
      return { ...item(it), ...typed(it), code: given || String(position) }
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
        origin: origins.get(cluster),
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
        })),
        attributes: childrenNamed(cluster, 'attribute').map((it) => ({
          ...item(it),
          ...typed(it),
          isWritable: is(it, 'writable'),
          default: attribute(it, 'default'),
        })),
        commands: childrenNamed(cluster, 'command').map((it) => ({
          ...item(it),
          isResponse: attribute(it, 'source') === 'server',
          response: attribute(it, 'response'),
          isOptional: is(it, 'optional'),
          isTimed: is(it, 'mustUseTimedInvoke'),
          members: fields(it, 'arg'),
        })),
        events: childrenNamed(cluster, 'event').map((it) => ({
          ...item(it),
          priority: attribute(it, 'priority'),
          isOptional: is(it, 'optional'),
          members: fields(it, 'field'),
        })),
        enums: constants('enum', 'item', 'value'),
        bitmaps: constants('bitmap', 'field', 'mask'),
        structs: types('struct').map((it) => ({ ...item(it), members: fields(it, 'item') })),
      })
    })
}
