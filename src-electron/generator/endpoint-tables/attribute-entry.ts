import { STORAGE_OPTIONS } from '#shared/configuration/configuration'
import type { Attribute } from '#shared/model/model'
import { attributePath, type AttributeSetting } from '#shared/project/project'
import { leadingInteger, parseBoolean } from '#shared/values/numbers'
import { parseValue, storedValue, type Value } from '#shared/values/parse-value'
import {
  rangeOfWidth,
  shapeOf,
  storedTypeName,
  type NumberShape,
  type StringShape,
} from '#shared/values/shape'
import { extensibleId } from '../c-text'
import { macroCase } from '../casing'
import type { Generation } from '../engine/call'
import { basicTypeName } from '../helpers/types/lookup'
import { hasGeneratedDefault, reportInvalidDefault } from '../invalid-defaults'
import { inlineLiteral, numberBytes, stringBytes } from './default-bytes'
import type { TableAttribute, EndpointTables, TableOptions } from './tables'

export interface TablePosition {
  readonly generation: Generation
  readonly tables: EndpointTables
  readonly options: TableOptions
  readonly endpointId: number
  readonly comment: string
}

type Default = Pick<TableAttribute, 'defaultValue' | 'isMacro'>

const NO_DEFAULT: Default = { defaultValue: null, isMacro: false }

/** Adds an attribute to each table that it belongs in, and gives the bytes of storage that it takes. */
export function addAttribute(at: TablePosition, setting: AttributeSetting): number {
  const { tables, comment } = at
  const { attribute, entry } = setting
  const isExternal = setting.storage === 'External'
  const size = sizeOf(setting)
  const storedSize = isExternal ? 0 : size
  const hasRange = attribute.isWritable && (attribute.min !== null || attribute.max !== null)

  checkStorage(at, setting)
  const hasDefault = hasGeneratedDefault(at.generation.project.model, setting) && !(isExternal && size === 0)
  let initial = hasDefault ? addDefault(at, setting, size, hasRange) : NO_DEFAULT
  if (hasRange) initial = addRange(at, setting, size, initial)
  if (setting.isReportable)
    tables.reported.push({ setting, endpointId: at.endpointId, name: attribute.name, comment })
  if (attribute.manufacturerCode) {
    tables.attributeMfgCodes.push({ index: tables.attributeList.length, mfgCode: attribute.manufacturerCode })
  }

  const mask = [
    hasRange && 'min_max',
    attribute.side === 'client' && 'client',
    setting.storage === 'NVM' && 'TOKENIZE',
    isExternal && 'EXTERNAL_STORAGE',
    entry.singleton === 1 && 'singleton',
    attribute.isWritable && 'writable',
    at.options.marksReadable && attribute.isReadable && 'readable',
    attribute.isNullable && 'nullable',
    attribute.mustUseTimedWrite && 'must_use_timed_write',
  ].filter((flag) => flag !== false)
  const id = extensibleId(attribute.manufacturerCode, attribute.code)
  const type = `ZAP_TYPE(${typeConstant(attribute)})`
  tables.attributeList.push({
    id,
    type,
    size,
    mask,
    ...initial,
    name: attribute.name,
    comment,
    endpointId: at.endpointId,
    setting,
  })

  tables.largestAttribute = Math.max(tables.largestAttribute, size)
  tables.totalAttributeSize += storedSize
  if (entry.singleton) tables.singletonsSize += storedSize
  return storedSize
}

export function typeConstant(attribute: Attribute): string {
  const { type, isArray } = attribute
  const name = isArray
    ? 'array'
    : type === null
      ? 'unknown attribute type'
      : (basicTypeName(type) ?? 'struct')
  return /^[a-z]+\d*[us]?$/.test(name) ? name.toUpperCase() : macroCase(name)
}

function sizeOf({ attribute, storage }: AttributeSetting): number {
  const shape = shapeOf(attribute)
  if (shape.kind === 'string') return shape.maxLength + shape.prefixSize
  if (shape.kind !== 'opaque') return shape.size
  const isList = storedTypeName(attribute) === 'array'
  const isSizedByLength = isList ? storage !== 'External' : attribute.type?.kind === 'atomic'
  return isSizedByLength ? (attribute.maxLength ?? 0) : 0
}

function nameOf({ attribute, owner }: AttributeSetting): string {
  return `${attribute.name} of ${owner.cluster.name}`
}

function placeOf({ generation }: TablePosition, setting: AttributeSetting, key: string) {
  return generation.project.locate([...attributePath(setting), key])
}

function checkStorage(at: TablePosition, setting: AttributeSetting): void {
  if (at.options.allowsUnknownStorage || STORAGE_OPTIONS.some((option) => option === setting.storage)) return
  const values = { attribute: nameOf(setting), storage: String(setting.storage) }
  at.generation.report.add('invalid-storage', placeOf(at, setting, 'storageOption'), values)
}

function addDefault(at: TablePosition, setting: AttributeSetting, size: number, hasRange: boolean): Default {
  const { attribute, defaultValue: written } = setting
  const { project, report } = at.generation
  const value = parseValue(attribute, written)
  const shape = shapeOf(attribute)
  if (shape.kind === 'string') return addStringDefault(at, setting, shape, value)
  if (size === 0) {
    const values = { attribute: nameOf(setting), type: storedTypeName(attribute) }
    report.add('unstorable-attribute', placeOf(at, setting, 'storageOption'), values)
    return NO_DEFAULT
  }
  const layout: NumberShape = shape.kind === 'opaque' ? { kind: 'integer', size, isSigned: false } : shape
  if (size > at.options.inlineSize)
    return addLongDefault(
      at,
      attribute,
      numberBytes(storedValue(attribute, written), written, layout),
      size,
      false,
    )
  if (value.kind === 'invalid') reportInvalidDefault(project, setting, report, !hasRange)
  return { defaultValue: inlineLiteral(value, written, layout), isMacro: false }
}

function addStringDefault(
  at: TablePosition,
  setting: AttributeSetting,
  shape: StringShape,
  value: Value,
): Default {
  if (setting.defaultValue === '' && shape.prefixSize <= at.options.inlineSize) return NO_DEFAULT
  // The SDK cuts a default that is too long as it copies it.
  const whole =
    value.kind === 'invalid'
      ? storedValue({ ...setting.attribute, maxLength: null }, setting.defaultValue)
      : value
  const { text, size } = stringBytes(whole, shape)
  return addLongDefault(at, setting.attribute, text, size, true)
}

function addLongDefault(
  at: TablePosition,
  { name }: Attribute,
  value: string,
  size: number,
  isString: boolean,
): Default {
  const previous = at.tables.longDefaultsList.at(-1)
  const index = previous ? previous.index + previous.size : 0
  at.tables.longDefaultsList.push({ value, size, index, name, comment: at.comment, isString })
  return { defaultValue: `ZAP_LONG_DEFAULTS_INDEX(${index})`, isMacro: true }
}

/** The range's entry takes over the default. A limit that is missing is the type's own. */
function addRange(at: TablePosition, setting: AttributeSetting, size: number, initial: Default): Default {
  const { attribute } = setting
  const isSigned = !attribute.isArray && attribute.type?.kind === 'atomic' && attribute.type.isSigned
  const widest = rangeOfWidth(size, isSigned)
  const inline = (initial.isMacro ? null : initial.defaultValue) ?? ''
  if (size > 2 && setting.storage !== 'External') {
    const place = placeOf(at, setting, 'storageOption')
    at.generation.report.add('unenforceable-range', place, { attribute: nameOf(setting) })
  }
  const index = at.tables.minMaxList.length
  at.tables.minMaxList.push({
    default: leadingInteger(inline) ?? BigInt(parseBoolean(inline) ?? false),
    // A limit that names another attribute is no number. ZAP spells the least signed value as its bit pattern then.
    min: attribute.min === null ? widest.min : (leadingInteger(attribute.min) ?? -widest.min),
    max: leadingInteger(attribute.max ?? '') ?? widest.max,
    typeSize: size,
    name: attribute.name,
    comment: at.comment,
  })
  return { defaultValue: `ZAP_MIN_MAX_DEFAULTS_INDEX(${index})`, isMacro: true }
}
