import { termsOf } from '#shared/design/conformance-terms'
import type { Design, DesignedField } from '#shared/design/design'
import { inFileOrder } from '#shared/design/parts'
import type { DataModel } from '#shared/model/model'
import { hex, parseSmallInteger } from '#shared/values/numbers'
import { childNamed } from '#electron/files/xml'
import { node, textNode, type XmlNode } from '#electron/files/xml-writer'
import { accessNode } from './access'
import { conformanceNodes } from './conformance'
import type { Origins } from './origins'

type Values = XmlNode['attributes']

const defineOf = (name: string) =>
  (name.replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ').match(/[A-Za-z\d]+/g) ?? []).join('_').toUpperCase()

/** What is empty is left out. */
function element(
  name: string,
  { origin }: { origin?: number },
  values: Values,
  children: Parameters<typeof node>[2] = [],
): XmlNode {
  return {
    ...node(name, Object.fromEntries(Object.entries(values).filter(([, value]) => value !== '')), children),
    origin,
  }
}

/** The top-level elements of a design: its types, and then the cluster. */
export function designNodes(design: Design, model: DataModel, origins: Origins): XmlNode[] {
  const { category } = model
  const terms = termsOf(design, model)
  const rules = (owner: { origin?: number; conformance?: string }) => conformanceNodes(owner, terms, origins)
  // Zigbee has the vendor apart from the code.
  const coded = ({ code }: { code: string }) => {
    const id = category === 'zigbee' ? (parseSmallInteger(code) ?? 0) : 0
    return id > 0xffff ? { code: hex(id & 0xffff, 4), manufacturerCode: hex(id >>> 16, 4) } : { code }
  }
  const limits = ({ length, min, max, isNullable, isOptional }: DesignedField) => ({
    length,
    min,
    max,
    isNullable,
    optional: isOptional,
  })
  const fields = (tag: string, { members }: { members: DesignedField[] }) =>
    inFileOrder(members).map((it, index, all) => {
      const written = origins.elementAt(it.origin)?.attributes
      const key = tag === 'field' && written?.fieldId === undefined ? 'id' : 'fieldId'
      // A field without an ID follows the one before it, and gets its own once that would change it.
      const implied = (parseSmallInteger(all[index - 1]?.code ?? '') ?? -1) + 1
      const isImplied = written && written[key] === undefined && parseSmallInteger(it.code) === implied
      return element(tag, it, {
        [key]: isImplied ? '' : it.code,
        name: it.name,
        type: it.type,
        array: it.isList,
        ...limits(it),
        isFabricSensitive: it.isFabricSensitive,
      })
    })
  const { code, manufacturerCode } = coded(design)
  const owner = node('cluster', { code })
  const constants = (tag: string, member: string, key: string) => (type: Design['enums'][number]) =>
    element(tag, type, { name: type.name, type: type.type }, [
      owner,
      ...type.members.map((it) => element(member, it, { name: it.name, [key]: it.code })),
    ])

  const members = [
    ...design.attributes.map((it) =>
      element(
        'attribute',
        it,
        {
          side: 'server',
          ...coded(it),
          name: it.name,
          define: defineOf(it.name),
          type: it.isList ? 'array' : it.type,
          entryType: it.isList && it.type,
          default: it.default,
          writable: it.isWritable,
          mustUseTimedWrite: it.isTimed,
          // Custom XML inherits no reporting policy, and Matter's attributes can all be subscribed to.
          reportable: category !== 'zigbee',
          ...limits(it),
        },
        [accessNode(it, 'read', origins), accessNode(it, 'write', origins), ...rules(it)],
      ),
    ),
    ...design.commands.map((it) =>
      element(
        'command',
        it,
        {
          source: it.isResponse ? 'server' : 'client',
          ...coded(it),
          name: it.name,
          response: it.response,
          optional: it.isOptional,
          isFabricScoped: it.isFabricScoped,
          mustUseTimedInvoke: it.isTimed,
          disableDefaultResponse: it.isResponse,
        },
        [
          // ZAP cannot load a command or an event without one.
          { ...textNode('description', it.name), isFiller: true },
          ...fields('arg', it),
          accessNode(it, 'invoke', origins),
          ...rules(it),
        ],
      ),
    ),
    ...design.events.map((it) =>
      element(
        'event',
        it,
        {
          side: 'server',
          ...coded(it),
          name: it.name,
          priority: it.priority,
          optional: it.isOptional,
          isFabricSensitive: it.isFabricSensitive,
        },
        [
          { ...textNode('description', it.name), isFiller: true },
          ...fields('field', it),
          accessNode(it, 'read', origins),
          ...rules(it),
        ],
      ),
    ),
  ]
  // One that was written without a feature is filled, since only the first is read.
  const featureList = childNamed(origins.elementAt(design.origin), 'features')
  const hasBareFeatureList = featureList !== undefined && !childNamed(featureList, 'feature')
  const heading = [
    textNode('domain', 'Vendor'),
    textNode('name', design.name),
    textNode('code', code),
    textNode('define', `${defineOf(design.name)}_CLUSTER`),
    textNode('description', design.description || design.name),
    design.revision !== '' &&
      node('globalAttribute', { side: 'either', code: '0xFFFD', value: design.revision }),
    (design.features.length > 0 || hasBareFeatureList) &&
      node(
        'features',
        {},
        design.features.map((it) =>
          element(
            'feature',
            it,
            {
              bit: it.code,
              code: it.abbreviation,
              name: it.name,
              summary: it.origin === undefined ? it.name : '',
            },
            rules(it),
          ),
        ),
      ),
  ]
  return [
    ...design.enums.map(constants('enum', 'item', 'value')),
    ...design.bitmaps.map(constants('bitmap', 'field', 'mask')),
    ...design.structs.map((it) =>
      element('struct', it, { name: it.name, isFabricScoped: it.isFabricScoped }, [
        owner,
        ...fields('item', it),
      ]),
    ),
    design.isExtension
      ? element('clusterExtension', design, { code }, members)
      : element('cluster', design, { manufacturerCode }, [...heading, ...members]),
  ]
}
