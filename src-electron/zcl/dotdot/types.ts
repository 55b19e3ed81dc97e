// Types in the Zigbee Alliance's dialect. One that is declared inside an attribute or a field is named after both.
import type {
  AtomicDeclaration,
  ConstantsDeclaration,
  FieldDeclaration,
  StructDeclaration,
  ValueDeclaration,
} from '#shared/model/declarations'
import { ready } from '#shared/util/memo'
import { childNamed, childrenNamed, type XmlElement } from '#electron/files/xml'
import type { XmlValues } from '../xml-values'

export const UNVERSIONED = { apiMaturity: null, introducedIn: null, removedIn: null }

const restrictions = (element: XmlElement, name: string) =>
  childrenNamed(childNamed(element, 'restriction'), `type:${name}`)

/** Codes and masks are hexadecimal without a prefix. */
function prefixed(element: XmlElement, name: string): XmlElement {
  const digits = element.attributes[name]?.replace(/^0x/i, '')
  return { ...element, attributes: { [name]: digits && `0x${digits}` } }
}

const hexOf = (element: XmlElement, name: string, values: XmlValues): bigint =>
  values.bigInteger(prefixed(element, name), name)

export const idOf = (element: XmlElement, values: XmlValues): number =>
  values.integer(prefixed(element, 'id'), 'id')

export function valueOf(element: XmlElement, values: XmlValues): ValueDeclaration {
  const { min = null, max = null, default: defaultValue = null } = element.attributes
  const length = (name: string) =>
    restrictions(element, name).map((it) => values.optionalInteger(it, 'value'))[0] ?? null
  return {
    typeName: values.text(element, 'type'),
    isArray: values.flag(element, 'array'),
    isNullable: false,
    isWritable: values.flag(element, 'writable'),
    min,
    max,
    minLength: length('minLength'),
    maxLength: length('maxLength'),
    defaultValue,
  }
}

export function fieldOf(element: XmlElement, index: number, values: XmlValues): FieldDeclaration {
  return {
    name: values.text(element, 'name'),
    ...element.at,
    ...UNVERSIONED,
    ...valueOf(element, values),
    id: index + 1,
    ignoredId: null,
    isOptional: false,
    isFabricSensitive: false,
    isEnum: false,
    presentIf: null,
    countArg: null,
    conformance: null,
  }
}

export class TypeCollector {
  readonly atomics: AtomicDeclaration[] = []
  readonly enums: ConstantsDeclaration[] = []
  readonly bitmaps: ConstantsDeclaration[] = []
  readonly structs: StructDeclaration[] = []
  readonly #values: XmlValues

  constructor(values: XmlValues) {
    this.#values = values
  }

  addDeclared(owner: XmlElement): void {
    for (const element of childrenNamed(owner, 'type:type')) {
      const [name, base] = [this.#values.text(element, 'short'), element.attributes.inheritsFrom]
      if (this.addConstants(element, name, base ?? '')) continue
      const fields = restrictions(element, 'sequence').flatMap((it) => childrenNamed(it, 'field'))
      if (fields.length === 0) this.#addAtomic(element, name, base)
      else
        this.structs.push({
          ...this.#head(element, name),
          isFabricScoped: false,
          fields: ready(fields.map((it, index) => fieldOf(it, index, this.#values))),
        })
    }
  }

  /** Whether the element declares an enum or a bitmap. */
  addConstants(element: XmlElement, name: string, base: string): boolean {
    const values = this.#values
    const bitmap = childNamed(element, 'bitmap')
    const members = bitmap ? childrenNamed(bitmap, 'element') : restrictions(element, 'enumeration')
    if (!bitmap && members.length === 0) return false
    const constants = members.map((member) => {
      const own = values.text(member, 'name')
      if (bitmap)
        this.addConstants(member, (element.attributes.name ?? name) + own, member.attributes.type ?? '')
      return {
        name: own,
        ...member.at,
        value: hexOf(member, bitmap ? 'mask' : 'value', values),
        typeName: member.attributes.type ?? null,
        apiMaturity: null,
      }
    })
    const baseName = base.replace('uint', bitmap ? 'map' : 'enum')
    this[bitmap ? 'bitmaps' : 'enums'].push({
      ...this.#head(element, name),
      baseName,
      constants: ready(constants),
    })
    return true
  }

  #head(element: XmlElement, name: string) {
    return { name, ...element.at, description: null, apiMaturity: null, clusterCodes: [] }
  }

  #addAtomic(element: XmlElement, name: string, baseName: string | undefined): void {
    const values = this.#values
    const id = idOf(element, values)
    const base = this.atomics.find((it) => it.name === baseName)
    if (base) this.atomics.push({ ...base, ...element.at, name, id, baseType: base.name, isAlias: true })
    if (baseName !== undefined) return
    const description = values.text(element, 'name')
    const [length] = restrictions(element, 'length').map((it) => values.integer(it, 'value'))
    const isString = description.includes('string')
    this.atomics.push({
      name,
      ...element.at,
      id,
      description,
      size: length ?? Math.ceil(Number(/\d{1,3}/.exec(name)?.[0] ?? 0) / 8),
      baseType: null,
      isAlias: false,
      signed: description.includes('Signed'),
      isDiscrete: values.flag(element, 'discrete'),
      isComposite: false,
      isFloat: /precision/i.test(description),
      isString,
      isLong: isString && description.includes('Long'),
      isChar: isString && /character/i.test(description),
    })
  }
}
