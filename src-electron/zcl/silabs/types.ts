import type {
  AtomicDeclaration,
  ConstantsDeclaration,
  StructDeclaration,
  TypeDeclaration,
} from '#shared/model/declarations'
import { sortBy } from '#shared/util/collections'
import { childrenNamed, type XmlElement } from '#electron/files/xml'
import type { XmlValues } from '../xml-values'
import { readFields, readMaturity } from './common'

export function readAtomic(element: XmlElement, values: XmlValues): AtomicDeclaration {
  const name = values.text(element, 'name')
  // The Matter XML leaves these qualities to the name.
  const is = (quality: string, names: RegExp) => values.flag(element, quality) || names.test(name)
  return {
    name,
    ...element.at,
    id: values.integer(element, 'id'),
    description: element.attributes.description ?? null,
    size: values.optionalInteger(element, 'size'),
    baseType: element.attributes.baseType ?? null,
    signed: values.optionalFlag(element, 'signed', /^true$/i.test(element.attributes.signed ?? '')),
    isAlias: false,
    isDiscrete: values.flag(element, 'discrete'),
    isComposite: values.flag(element, 'composite'),
    isString: is('string', /^(long_)?(char|octet)_string$/i),
    isLong: is('long', /^long_(char|octet)_string$/i),
    isChar: is('char', /^(long_)?char_string$/i),
    isFloat: is('float', /^(single|double|float(_[a-z]+)?)$/i),
  }
}

function readType(element: XmlElement, values: XmlValues): TypeDeclaration {
  return {
    name: values.text(element, 'name'),
    ...element.at,
    description: element.attributes.description ?? null,
    apiMaturity: readMaturity(element),
    clusterCodes: childrenNamed(element, 'cluster').map((cluster) => values.integer(cluster, 'code')),
  }
}

export function readEnum(element: XmlElement, values: XmlValues): ConstantsDeclaration {
  const declared = readConstants(element, 'item', 'value', values)
  // An enum that is based on INT8U or BITMAP8 takes only the width from it.
  const width = /^(?:u?int|bitmap)(\d+)/i.exec(declared.baseName)?.[1]
  return width === undefined ? declared : { ...declared, baseName: `enum${width}` }
}

export function readBitmap(element: XmlElement, values: XmlValues): ConstantsDeclaration {
  return readConstants(element, 'field', 'mask', values)
}

function readConstants(element: XmlElement, tag: string, valueName: string, values: XmlValues) {
  const numbered = () => {
    let position = -1
    return childrenNamed(element, tag).map((item) => {
      position = values.optionalInteger(item, 'fieldId') ?? position + 1
      return { item, position }
    })
  }
  return {
    baseName: values.text(element, 'type'),
    ...readType(element, values),
    constants: values.later(element, () =>
      sortBy(numbered(), (it) => it.position).map(({ item }) => ({
        name: values.text(item, 'name'),
        ...item.at,
        value: values.bigInteger(item, valueName),
        typeName: null,
        apiMaturity: readMaturity(item),
      })),
    ),
  }
}

export function readStruct(element: XmlElement, values: XmlValues): StructDeclaration {
  return {
    isFabricScoped: values.flag(element, 'isFabricScoped'),
    ...readType(element, values),
    fields: values.later(element, () => readFields(element, 'item', values)),
  }
}
