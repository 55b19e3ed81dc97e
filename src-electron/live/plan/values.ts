// Checks values against their types, and turns them into text and back.
import { isRecord } from '#shared/util/collections'
import { looseName } from '#shared/util/suggest'
import { count, listOf } from '#shared/util/words'
import { hex, parseBoolean, parseInteger } from '#shared/values/numbers'
import {
  FABRIC_INDEX_FIELD,
  type IntegerType,
  type PlannedStruct,
  type StructValue,
  type PlannedValue,
  type ValueType,
} from './plan'

/** Its message names the value, as in "Minutes is 70000, outside its range of 0 to 65535". */
export class ValueProblem extends Error {}

const LARGEST_SINGLE = 3.4028234663852886e38

export const integerValue = (value: bigint): number | string =>
  Number.isSafeInteger(Number(value)) ? Number(value) : String(value)

/** The least that the type allows: null, zero or the nearest to it, or nothing in a list or a string. */
export function emptyValue(type: ValueType): PlannedValue {
  if (type.isNullable) return null
  switch (type.kind) {
    case 'integer': {
      const [min, max, { items = [] }] = [BigInt(type.min), BigInt(type.max), type]
      if (items[0] && !items.some(({ value }) => value === 0)) return items[0].value
      return integerValue(min > 0n ? min : max < 0n ? max : 0n)
    }
    case 'boolean':
      return false
    case 'float':
      return 0
    case 'text':
      return '0'.repeat(type.minLength)
    case 'bytes':
      return '00'.repeat(type.minLength)
    case 'list':
      return []
    case 'struct':
      return Object.fromEntries(
        type.fields.flatMap((it) => (it.isOptional ? [] : [[it.name, emptyValue(it.type)]])),
      )
  }
}

/** Gives each fabric-scoped struct that has no fabric this one. */
export function inFabric(type: ValueType, value: PlannedValue, fabricIndex: number): PlannedValue {
  if (type.kind === 'list' && Array.isArray(value))
    return value.map((it: PlannedValue) => inFabric(type.entry, it, fabricIndex))
  if (type.kind !== 'struct' || !isRecord(value)) return value
  return Object.fromEntries(
    type.fields.map(({ id, name, type: own }) => {
      const field = value[name]
      return [
        name,
        id === FABRIC_INDEX_FIELD ? field || fabricIndex : field && inFabric(own, field, fabricIndex),
      ]
    }),
  )
}

/** What was given, as a `Value`. An enum's item can be named, and a field that is left out is empty. */
export function checkedValue(type: ValueType, given: unknown, name: string, depth = 0): PlannedValue {
  const refuse = (problem: string): never => {
    throw new ValueProblem(`${name} ${problem}`)
  }
  const expected = (what: string) => refuse(`is ${JSON.stringify(given)}, which is not ${what}`)
  if (given === null) return type.isNullable ? null : refuse('cannot be null')
  switch (type.kind) {
    case 'integer': {
      const value = integerOf(type, given) ?? expected(type.items ? itemNames(type) : 'an integer')
      // Deeper down, enums such as a mode's tags have values that a derived cluster or a vendor adds.
      if (depth <= 1 && type.items && !type.items.some((it) => BigInt(it.value) === value))
        expected(itemNames(type))
      if (value < BigInt(type.min) || value > BigInt(type.max))
        refuse(`is ${value}, outside its range of ${type.min} to ${type.max}`)
      return integerValue(value)
    }
    case 'boolean':
      return (
        (typeof given === 'object' ? undefined : parseBoolean(JSON.stringify(given))) ??
        expected('true or false')
      )
    case 'float':
      if (typeof given !== 'number' || !Number.isFinite(given)) return expected('a number')
      return type.size < 8 && Math.abs(given) > LARGEST_SINGLE ? refuse('is too large for its type') : given
    case 'text':
    case 'bytes': {
      const isText = type.kind === 'text'
      if (typeof given !== 'string' || (!isText && !/^([\da-f]{2})*$/i.test(given)))
        return expected(isText ? 'text' : 'bytes in hexadecimal')
      const length = Buffer.byteLength(given, isText ? 'utf8' : 'hex')
      if (length < type.minLength || length > type.maxLength)
        refuse(`is ${count(length, 'byte')} long, and takes ${type.minLength} to ${type.maxLength}`)
      return given
    }
    case 'list':
      if (!Array.isArray(given)) return expected('a list')
      if (given.length > (type.maxLength ?? Infinity)) refuse(`takes at most ${type.maxLength ?? 0} entries`)
      return given.map((entry, index) => checkedValue(type.entry, entry, `${name}[${index}]`, depth + 1))
    case 'struct':
      return isRecord(given) && !Array.isArray(given)
        ? checkedStruct(type, given, name, depth)
        : expected('an object')
  }
}

function checkedStruct({ fields }: PlannedStruct, given: object, name: string, depth: number): StructValue {
  const values = new Map(Object.entries(given).map(([key, value]) => [looseName(key), value as unknown]))
  const stray = Object.keys(given).find((key) => !fields.some((it) => looseName(it.name) === looseName(key)))
  if (stray !== undefined) throw new ValueProblem(`${name} has no field "${stray}"`)
  return Object.fromEntries(
    fields.flatMap((field) => {
      const value = values.get(looseName(field.name))
      if (value === undefined) return field.isOptional ? [] : [[field.name, emptyValue(field.type)]]
      return [[field.name, checkedValue(field.type, value, `${field.name} of ${name}`, depth + 1)]]
    }),
  )
}

function itemNames({ items = [] }: IntegerType): string {
  const names = items.map(({ name, value }) => `${name} (${value})`)
  return names.length > 8 ? 'an item of its enum' : listOf(names, 'or')
}

function integerOf({ items }: IntegerType, given: unknown): bigint | undefined {
  if (typeof given === 'number') return Number.isSafeInteger(given) ? BigInt(given) : undefined
  if (typeof given !== 'string') return undefined
  const item = items?.find(({ name }) => looseName(name) === looseName(given))
  return parseInteger(given) ?? (item && BigInt(item.value))
}

/** Why the type does not allow the value, if it does not. */
export function valueProblem(type: ValueType, value: unknown, name: string): string | undefined {
  try {
    checkedValue(type, value, name)
    return undefined
  } catch (error) {
    if (error instanceof ValueProblem) return error.message
    throw error
  }
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Reads what a person typed. Lists and structs are JSON, and text needs quotes only to be "null" or start with one. */
export function valueOfText(type: ValueType, text: string, name: string): PlannedValue {
  const json = jsonIn(text)
  if (json === null && type.isNullable) return null
  const staysText =
    type.kind === 'text' || type.kind === 'bytes' || (type.kind === 'integer' && json !== null)
  const given = json === undefined || (staysText && typeof json !== 'string') ? text : json
  return checkedValue(type, given, name)
}

/** What `valueOfText` reads back. */
export function textOfValue(type: ValueType, value: PlannedValue): string {
  if (typeof value === 'object') return JSON.stringify(value)
  if (type.kind === 'integer') {
    if (type.isBitmap) return hex(BigInt(value), 2 * type.size)
    return type.items?.find((it) => it.value === value)?.name ?? String(value)
  }
  const isMisread = typeof value === 'string' && /^\s*("|null\s*$)/.test(value)
  return isMisread ? JSON.stringify(value) : String(value)
}
