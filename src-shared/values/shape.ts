import type { ValueDeclaration } from '../model/declarations'
import type { DataType } from '../model/model'

/** An attribute or a field. */
export interface Typed extends ValueDeclaration {
  readonly type: DataType | null
}

export interface NumberShape {
  readonly kind: 'integer' | 'boolean' | 'float'
  readonly size: number
  readonly isSigned: boolean
}

export interface StringShape {
  readonly kind: 'string'
  readonly isText: boolean
  /** The bytes that hold the length. All ones there means null. */
  readonly prefixSize: 1 | 2
  readonly maxLength: number
}

/** How a value is laid out in storage. Lists, structs and unknown types have no fixed layout. */
export type Shape = NumberShape | StringShape | { readonly kind: 'opaque' }

export interface Range {
  readonly min: bigint
  readonly max: bigint
}

export function shapeOf({ type, isArray, maxLength }: Typed): Shape {
  if (isArray || type === null || type.kind === 'struct') return { kind: 'opaque' }
  if (type.kind === 'atomic' && type.isString) {
    const prefixSize = type.isLong ? 2 : 1
    return {
      kind: 'string',
      isText: type.isChar,
      prefixSize,
      maxLength: maxLength ?? longestString(prefixSize),
    }
  }
  if (!type.size) return { kind: 'opaque' }
  if (type.kind !== 'atomic') return { kind: 'integer', size: type.size, isSigned: false }
  const kind = type.isFloat ? 'float' : /^bool(ean)?$/i.test(type.name) ? 'boolean' : 'integer'
  return { kind, size: type.size, isSigned: type.isSigned }
}

export function longestString(prefixSize: number): number {
  return 2 ** (8 * prefixSize) - 2
}

export function rangeOfWidth(size: number, isSigned: boolean): Range {
  const span = 1n << BigInt(8 * size)
  return isSigned ? { min: -span / 2n, max: span / 2n - 1n } : { min: 0n, max: span - 1n }
}

/** The bit pattern that stands for null: the least signed integer, and otherwise all ones. */
export function nullBits({ kind, size, isSigned }: NumberShape): bigint {
  const span = 1n << BigInt(8 * size)
  return kind === 'integer' && isSigned ? span / 2n : span - 1n
}

/** Older XML writes atomic types in capitals. `.zap` files have them in small letters. */
export function quietTypeName(name: string): string {
  return name.length > 1 && name === name.toUpperCase() ? name.toLowerCase() : name
}

/** `array` for a list, as in `.zap` files. */
export function storedTypeName({ isArray, typeName }: ValueDeclaration): string {
  return isArray ? 'array' : quietTypeName(typeName)
}
