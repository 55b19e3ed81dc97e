import { FEATURE_BITMAP } from '#shared/model/link-types'
import type { AtomicType, BitmapType, DataType, EnumType, NamedType, StructType } from '#shared/model/model'
import { derived } from '#shared/util/memo'
import { quietTypeName } from '#shared/values/shape'
import type { ModelView } from './model-view'

export type TypeCategory = 'NUMBER' | 'STRING' | 'ENUM' | 'BITMAP' | 'STRUCT'

/** Templates treat `enum8` as an enum and `bitmap8` as a bitmap, by their names. */
export const categoryOf = derived((type: DataType): TypeCategory => {
  if (type.kind === 'atomic' && (type.isString || /^map\d/.test(type.name)))
    return type.isString ? 'STRING' : 'BITMAP'
  const word = type.kind === 'atomic' ? /bitmap|enum|string|struct/i.exec(type.name)?.[0] : type.kind
  return (word?.toUpperCase() ?? 'NUMBER') as TypeCategory
})

/** For templates Matter's floats are signed and Zigbee's are not, unless the XML says. */
export function isSignedNumber(type: DataType): boolean {
  return type.kind === 'atomic' && (type.signed ?? (type.isSigned && !type.name.startsWith('float')))
}

/** The size of the C type that holds it, so 4 for 24 bits; 0 where there is none. */
export function typeSizeAndSign(type: DataType | null): { size: number; isSigned: boolean } {
  if (type === null || type.kind === 'struct' || !type.size) return { size: 0, isSigned: false }
  return { size: 2 ** Math.ceil(Math.log2(type.size)), isSigned: isSignedNumber(type) }
}

/** A number wherever that is exact, since templates compute with these. */
function exact(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value
}

function sharing({ clusterCodes, name }: NamedType) {
  return {
    has_no_clusters: clusterCodes.length === 0,
    has_one_cluster: clusterCodes.length === 1,
    has_more_than_one_cluster: clusterCodes.length > 1 && name !== FEATURE_BITMAP,
  }
}

export const atomicRow = derived((type: AtomicType, view: ModelView) => {
  const { name, description, size, isDiscrete, isString, isLong, isChar, isComposite, isFloat, baseType } =
    type
  // Here a float counts as signed only if its XML says so.
  const isSigned = type.signed ?? (type.isSigned && !isFloat)
  return {
    id: view.id(type),
    atomicId: type.id,
    name,
    description,
    size,
    isDiscrete,
    isString,
    isLong,
    isChar,
    isSigned,
    isComposite,
    // ZAP does not know Zigbee's floats by their names.
    isFloat: isFloat && !name.startsWith('float_'),
    baseType,
  }
})

export const enumRow = derived((type: EnumType, view: ModelView) => ({
  id: view.id(type),
  label: type.name,
  name: type.name,
  caption: `Enum of size ${type.size} byte`,
  enumClusterCount: type.clusterCodes.length,
  size: type.size,
  apiMaturity: type.apiMaturity,
  ...sharing(type),
}))

export const enumItemRows = derived((type: EnumType) =>
  type.constants.map(({ name, value, apiMaturity }) => ({
    name,
    label: name,
    value: exact(value),
    caption: `EnumItem, named ${name}`,
    apiMaturity,
  })),
)

/** Templates see no size for a bitmap that is based on anything but a bitmap. */
export function statedSize(type: Exclude<DataType, StructType>): number | null {
  return type.kind === 'bitmap' && !/map/i.test(type.baseName) ? null : type.size
}

export const bitmapRow = derived((type: BitmapType, view: ModelView) => ({
  id: view.id(type),
  label: type.name,
  name: type.name,
  bitmapClusterCount: type.clusterCodes.length,
  size: statedSize(type),
  apiMaturity: type.apiMaturity,
  ...sharing(type),
}))

export const bitmapFieldRows = derived((type: BitmapType) =>
  type.constants.map(({ name, value, typeName, apiMaturity }) => ({
    name,
    label: name,
    mask: exact(value),
    type: typeName,
    caption: `BitmapField, named ${name}`,
    apiMaturity,
  })),
)

export const structFieldRows = derived((type: StructType, view: ModelView) =>
  type.fields.map((field) => ({
    name: field.name,
    label: field.name,
    fieldIdentifier: field.id,
    structRef: view.id(type),
    type: quietTypeName(field.typeName),
    minLength: 0,
    maxLength: field.maxLength,
    defaultValue: field.defaultValue || null,
    isArray: field.isArray,
    isEnum: field.isEnum,
    isWritable: field.isWritable,
    isNullable: field.isNullable,
    isOptional: field.isOptional,
    isFabricSensitive: field.isFabricSensitive,
    dataTypeReference: view.id(field.type),
    discriminatorName: field.type && categoryOf(field.type),
    apiMaturity: field.apiMaturity,
  })),
)

function containsList(type: DataType | null, seen = new Set<DataType>()): boolean {
  if (type?.kind !== 'struct' || seen.has(type)) return false
  seen.add(type)
  return type.fields.some((field) => field.isArray || containsList(field.type, seen))
}

export const structRow = derived((type: StructType, view: ModelView) => ({
  id: view.id(type),
  name: type.name,
  struct_id: view.id(type),
  isFabricScoped: type.isFabricScoped,
  apiMaturity: type.apiMaturity,
  label: type.name,
  struct_cluster_count: type.clusterCodes.length,
  items: structFieldRows(type, view),
  // ZAP counts the rows of an outer join, so an empty struct has one.
  itemCnt: Math.max(type.fields.length, 1),
  struct_contains_array: containsList(type),
  struct_has_fabric_sensitive_fields: type.fields.some((field) => field.isFabricSensitive),
  ...sharing(type),
}))
