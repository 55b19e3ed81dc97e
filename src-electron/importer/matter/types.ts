import type { ClusterModel, ValueModel } from '@matter/model'
import { hex } from '#shared/values/numbers'
import { longestString } from '#shared/values/shape'
import { node, type XmlNode } from '#electron/files/xml-writer'
import { atomicName } from './atomics'
import { conformanceNode, isAlwaysPresent } from './conformance'
import { summaryOf } from './names'
import { limitsOf, membersOf } from './values'

/** The specification names these as it does atomic types. SDKs know them by these names. */
const STRUCT_NAMES: Readonly<Record<string, string>> = {
  currency: 'CurrencyStruct',
  locationdesc: 'LocationDescriptorStruct',
  price: 'PriceStruct',
  semtag: 'SemanticTagStruct',
}

const FABRIC_INDEX = 0xfe

/** What the specification has withdrawn, or lists only to reserve its ID, is no part of any device. */
export function exists(element: ValueModel): boolean {
  const { isDisallowed, isObsolete } = element.effectiveConformance
  return !isDisallowed && !isObsolete && element.effectiveType !== undefined
}

/**
 * The named types of one cluster, or the global ones. A type that a cluster inherits or borrows is declared
 * again for it, so that each file stands alone.
 */
export class TypeScope {
  readonly #cluster: ClusterModel | undefined
  readonly #globals: TypeScope
  readonly #types = new Map<string, ValueModel>()

  constructor(cluster?: ClusterModel, globals?: TypeScope) {
    this.#cluster = cluster
    this.#globals = globals ?? this
    for (const type of cluster?.datatypes ?? []) if (isNamedType(type)) this.#types.set(type.name, type)
  }

  /** The XML attributes that give an attribute's or a field's type and limits. */
  describe(value: ValueModel) {
    const entry = value.listEntry
    const { min, max } = limitsOf(value)
    const name = this.#nameOf(entry ?? value)
    const isLong = name.endsWith('_string') && (limitsOf(entry ?? value).max ?? 0) > longestString(1)
    const kind: string | undefined = value.effectiveMetatype
    const hasLength = entry !== undefined || name.endsWith('_string')
    return {
      type: isLong ? `long_${name}` : name,
      isList: entry !== undefined,
      limits: hasLength
        ? { minLength: min || undefined, length: max }
        : kind === 'boolean'
          ? {}
          : { min, max },
    }
  }

  fields(owner: ValueModel, tag: 'arg' | 'field' | 'item'): XmlNode[] {
    // The loader adds the fabric index, as it does for SDKs.
    const members = membersOf(owner).filter((field) => exists(field) && field.id !== FABRIC_INDEX)
    return members.map((field) => {
      const { type, isList, limits } = this.describe(field)
      const { ast } = field.effectiveConformance
      const fabric: string | undefined = field.effectiveAccess.fabric
      const attributes = {
        [tag === 'field' ? 'id' : 'fieldId']: field.id,
        name: field.name,
        type,
        array: isList,
        ...limits,
        isNullable: field.effectiveQuality.nullable,
        optional: !isAlwaysPresent(ast),
        isFabricSensitive: tag === 'item' && fabric === 'S',
      }
      return node(tag, attributes, [
        field.effectiveConformance.toString() !== 'M' && conformanceNode(ast, this.#cluster),
      ])
    })
  }

  /** Call this last. Describing one type can add others. */
  declarations(): XmlNode[] {
    const nodes: XmlNode[] = []
    for (const [name, type] of this.#types) nodes.push(this.#declaration(name, type))
    return nodes
  }

  #declaration(name: string, type: ValueModel): XmlNode {
    const owner = this.#cluster && node('cluster', { code: hex(this.#cluster.id ?? 0, 4) })
    const head = { name, description: summaryOf(type) }
    const bits = 8 * (type.primitiveBase?.byteSize ?? 1)
    const members = membersOf(type).filter(({ effectiveConformance }) => !effectiveConformance.isDisallowed)
    const kind: string | undefined = type.effectiveMetatype
    if (kind === 'enum') {
      // An item with no ID stands for a range that vendors fill.
      const items = members.map(
        ({ id, name }) => id !== undefined && node('item', { name, value: hex(id, bits / 4) }),
      )
      return node('enum', { ...head, type: `enum${bits}` }, [owner, ...items])
    }
    if (kind === 'bitmap') {
      const fields = members.map((field) => node('field', { name: field.name, mask: hex(maskOf(field), 2) }))
      return node('bitmap', { ...head, type: `bitmap${bits}` }, [owner, ...fields])
    }
    const isFabricScoped = members.some(({ id }) => id === FABRIC_INDEX)
    return node('struct', { ...head, isFabricScoped }, [owner, ...this.fields(type, 'item')])
  }

  #nameOf(value: ValueModel): string {
    for (let type = value.base; type; type = type.base) {
      const tag: string = type.tag
      if (tag !== 'datatype') continue
      const atomic = type.isGlobal ? atomicName(type.name) : undefined
      if (atomic !== undefined) return atomic
      if (!isNamedType(type)) continue
      const name = STRUCT_NAMES[type.name] ?? type.name
      // A derived cluster's own type of this name takes the place of its base's.
      const types = (type.isGlobal && !this.#types.has(name) ? this.#globals : this).#types
      if (!types.has(name)) types.set(name, type)
      return name
    }
    throw new Error(`${value.path} has no type that ZCL XML can spell`)
  }
}

/** Any other type only gives a number or a string another name. */
function isNamedType({ effectiveMetatype }: ValueModel): boolean {
  return ['enum', 'bitmap', 'object'].includes(effectiveMetatype ?? '')
}

function maskOf(field: ValueModel): bigint {
  const { min = 0, max = min } = limitsOf(field)
  return (2n << BigInt(max)) - (1n << BigInt(min))
}
