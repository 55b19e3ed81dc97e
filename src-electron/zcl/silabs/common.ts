import { isProvisional, type Conformance } from '#shared/conformance/conformance'
import type { Access, FieldDeclaration, Tag, ValueDeclaration } from '#shared/model/declarations'
import { childrenNamed, type XmlElement } from '#electron/files/xml'
import { readConformance } from '../conformance-xml'
import type { XmlValues } from '../xml-values'

export function readMaturity(element: XmlElement, conformance = readConformance(element)): string | null {
  return element.attributes.apiMaturity || (isProvisional(conformance) ? 'provisional' : null)
}

export function readVersioning(element: XmlElement, conformance?: Conformance | null) {
  return {
    apiMaturity: readMaturity(element, conformance),
    introducedIn: element.attributes.introducedIn ?? null,
    removedIn: element.attributes.removedIn ?? null,
  }
}

export function readAccess(owner: XmlElement): Access[] {
  return childrenNamed(owner, 'access').map(({ attributes }) => ({
    operation: attributes.op ?? null,
    role: attributes.privilege ?? attributes.role ?? null,
    modifier: attributes.modifier ?? null,
  }))
}

export function readTag(element: XmlElement, values: XmlValues): Tag {
  return { name: values.text(element, 'name'), description: element.attributes.description ?? null }
}

export function readValue(element: XmlElement, values: XmlValues): ValueDeclaration {
  const { attributes } = element
  return {
    typeName: values.text(element, 'type'),
    isArray: values.flag(element, 'array'),
    isNullable: values.flag(element, 'isNullable'),
    isWritable: values.flag(element, 'writable'),
    min: attributes.min ?? null,
    max: attributes.max ?? null,
    minLength: values.optionalInteger(element, 'minLength'),
    maxLength: values.optionalInteger(element, 'length'),
    defaultValue: attributes.default ?? null,
  }
}

/** A field without `fieldId` follows the one before it. Only an event's fields can use `id` instead. */
export function readFields(
  owner: XmlElement,
  tag: 'arg' | 'field' | 'item',
  values: XmlValues,
): FieldDeclaration[] {
  let id = -1
  const fields = childrenNamed(owner, tag).map((element): FieldDeclaration => {
    const fieldId = values.optionalInteger(element, 'fieldId')
    const plainId = fieldId === null ? values.optionalInteger(element, 'id') : null
    id = fieldId ?? (tag === 'field' ? plainId : null) ?? id + 1
    const conformance = readConformance(element)
    return {
      name: values.text(element, 'name'),
      ...element.at,
      ...readVersioning(element, conformance),
      ...readValue(element, values),
      id,
      ignoredId: plainId === id ? null : plainId,
      isOptional: (tag === 'arg' && element.attributes.optional === '1') || values.flag(element, 'optional'),
      isFabricSensitive: values.flag(element, 'isFabricSensitive'),
      isEnum: values.flag(element, 'enum'),
      presentIf: element.attributes.presentIf ?? null,
      countArg: element.attributes.countArg ?? null,
      conformance,
    }
  })
  return tag === 'item' ? fields : fields.filter(({ removedIn }) => removedIn === null)
}
