// One attribute's row in the firmware's table, with its default and its limits.
import { STORAGE_OPTIONS } from '#shared/configuration/configuration'
import type { Attribute, ClusterElement } from '#shared/model/model'
import { attributePath } from '#shared/project/project'
import type { Slot } from '#shared/project/storage'
import { getOrCreate } from '#shared/util/memo'
import { bigEndianBytes, hex, infinityBits, isHexadecimal } from '#shared/values/numbers'
import { allowedRange, storedValue, type Value } from '#shared/values/parse-value'
import {
  nullBits,
  rangeOfWidth,
  shapeOf,
  storedTypeName,
  type NumberShape,
  type Shape,
} from '#shared/values/shape'
import type { Generation } from '../engine/call'

const ROLES = ['view', 'operate', 'manage', 'administer']

export function privilegeOf({ access }: ClusterElement, operation: string): string {
  const role = access.find((it) => it.operation === operation && ROLES.includes(it.role ?? ''))?.role
  return `ZL_${(role ?? (operation === 'read' ? 'view' : 'operate')).toUpperCase()}`
}

export function flagsOf(flags: Readonly<Record<string, boolean>>): string {
  return (
    Object.keys(flags)
      .filter((name) => flags[name])
      .join(' | ') || '0'
  )
}

/** Defaults and limits that are alike are stored once. */
export class AttributeRows {
  readonly defaults = new Map<string, { name: string; bytes: string }>()
  readonly limits = new Map<
    string,
    { name: string; min: string; max: string; members: string; memberCount: number }
  >()
  hasFloats = false
  readonly #generation: Generation

  constructor(generation: Generation) {
    this.#generation = generation
  }

  row(slot: Slot) {
    const { setting, offset, size } = slot
    const { attribute } = setting
    const shape = shapeOf(attribute)
    const initial = offset === null ? [] : withoutFinalZeros(this.#initialBytes(slot, shape))
    const layout = layoutOf(shape)
    this.hasFloats ||= layout === 'ZL_LAYOUT_FLOAT'
    return {
      layout,
      size,
      offset: offset ?? 0,
      initial: initial.length > 0 ? this.#default(initial) : 'NULL',
      initialSize: initial.length,
      limits: this.#limits(attribute, shape),
      readPrivilege: privilegeOf(attribute, 'read'),
      writePrivilege: privilegeOf(attribute, 'write'),
      flags: flagsOf({
        ZL_READABLE: attribute.isReadable,
        ZL_WRITABLE: attribute.isWritable,
        ZL_NULLABLE: attribute.isNullable,
        ZL_PERSISTENT: setting.storage === 'NVM',
        ZL_EXTERNAL: offset === null,
        ZL_SHARED: offset !== null && !slot.isOwner,
        ZL_REPORTABLE: setting.isReportable,
        ZL_TIMED: attribute.mustUseTimedWrite,
      }),
    }
  }

  #initialBytes({ setting, size }: Slot, shape: Shape): readonly number[] {
    const { project, report } = this.#generation
    const at = (key: string) => project.locate([...attributePath(setting), key])
    const attribute = `${setting.attribute.name} of ${setting.owner.cluster.name}`
    const value = storedValue(setting.attribute, setting.defaultValue)
    if (!STORAGE_OPTIONS.some((option) => option === setting.storage))
      report.add('invalid-storage', at('storageOption'), { attribute, storage: String(setting.storage) })
    else if (size === 0)
      report.add('unstorable-attribute', at('storageOption'), {
        attribute,
        type: storedTypeName(setting.attribute),
      })
    return storedBytes(value, shape)
  }

  #default(bytes: readonly number[]): string {
    const text = bytes.map((byte) => hex(byte, 2)).join(', ')
    return getOrCreate(this.defaults, text, () => ({ name: `default_${this.defaults.size}`, bytes: text }))
      .name
  }

  #limits(attribute: Attribute, shape: Shape): string {
    const range = rangeOf(attribute, shape)
    // Vendors can add items to an enum, so only what peers write is held to the known ones.
    const { type, isWritable, isArray } = attribute
    const items =
      isWritable && !isArray && type?.kind === 'enum' ? type.constants.map(({ value }) => hex(value, 2)) : []
    if (!range && items.length === 0) return 'NULL'
    const [min = '', max = ''] = (range ?? [0n, -1n]).map((bits) => hex(BigInt.asUintN(64, bits)))
    const limits = { min, max, members: items.join(', '), memberCount: items.length }
    const { name } = getOrCreate(this.limits, JSON.stringify(limits), () => ({
      name: `limits_${this.limits.size}`,
      ...limits,
    }))
    return `&${name}`
  }
}

/** C has no type for a half-precision float, so the runtime sees its bits. */
function layoutOf(shape: Shape): string {
  if (shape.kind === 'opaque') return 'ZL_LAYOUT_OPAQUE'
  if (shape.kind === 'string') return shape.prefixSize === 1 ? 'ZL_LAYOUT_STRING' : 'ZL_LAYOUT_LONG_STRING'
  if (shape.size > 8) return 'ZL_LAYOUT_BLOCK'
  if (shape.kind === 'boolean') return 'ZL_LAYOUT_BOOLEAN'
  if (shape.kind === 'float') return shape.size > 2 ? 'ZL_LAYOUT_FLOAT' : 'ZL_LAYOUT_UNSIGNED'
  return shape.isSigned ? 'ZL_LAYOUT_SIGNED' : 'ZL_LAYOUT_UNSIGNED'
}

/** Numbers are stored least significant byte first. A key is stored as it is written. */
function storedBytes(value: Value, shape: Shape): readonly number[] {
  if (shape.kind === 'opaque') return []
  if (shape.kind === 'string') {
    const bytes = value.kind === 'bytes' ? value.bytes : []
    const length = value.kind === 'null' ? -1n : BigInt(bytes.length)
    return [...bigEndianBytes(length, shape.prefixSize).reverse(), ...bytes]
  }
  const bytes = bigEndianBytes(
    value.kind === 'null' ? nullBits(shape) : 'bits' in value ? value.bits : 0n,
    shape.size,
  )
  return shape.size > 8 ? bytes : bytes.reverse()
}

function withoutFinalZeros(bytes: readonly number[]): readonly number[] {
  return bytes.slice(0, bytes.findLastIndex((byte) => byte !== 0) + 1)
}

/** The limits that are narrower than the type's: of a string's length, a float's bits or an integer. */
function rangeOf(attribute: Attribute, shape: Shape): readonly [bigint, bigint] | undefined {
  if (shape.kind === 'string')
    return attribute.minLength ? [BigInt(attribute.minLength), BigInt(shape.maxLength)] : undefined
  if (shape.kind === 'opaque' || shape.kind === 'boolean' || shape.size > 8) return undefined
  if (shape.kind === 'float') return shape.size > 2 ? floatRange(attribute, shape) : undefined
  const [{ min, max }, widest] = [allowedRange(attribute, shape), rangeOfWidth(shape.size, shape.isSigned)]
  if (min <= widest.min && max >= widest.max) return undefined
  return [min < widest.min ? widest.min : min, max > widest.max ? widest.max : max]
}

function floatRange(attribute: Attribute, { size }: NumberShape): readonly [bigint, bigint] | undefined {
  // XML writes a float's limits in hexadecimal only when it means them as an integer's, which says nothing here.
  const [min, max] = [attribute.min, attribute.max].map((text) => {
    const value = storedValue(attribute, isHexadecimal(text ?? '') ? '' : (text ?? ''))
    return value.kind === 'float' ? value.bits : undefined
  })
  if (min === undefined && max === undefined) return undefined
  const infinity = infinityBits(size)
  return [min ?? infinity | (1n << BigInt(8 * size - 1)), max ?? infinity]
}
