// What a stored integer stands for: 2100 is 21.00 °C.
import type { Attribute, DataModel } from '../model/model'
import { looseName } from '../util/suggest'
import { parseValue } from './parse-value'
import { nullBits, shapeOf } from './shape'
import { MATTER_TYPE_UNITS, UNITS_BY_PROTOCOL, type Unit } from './unit-tables'

/** A vendor's attribute has a unit only by its type, since it can have a standard one's name and mean something else. */
export function unitOf(model: DataModel, attribute: Attribute): Unit | undefined {
  const { cluster, type, manufacturerCode, pack, name } = attribute
  if (type?.kind !== 'atomic' || shapeOf(attribute).kind !== 'integer') return undefined
  const isStandard = cluster && !cluster.manufacturerCode && !manufacturerCode && !pack.isCustom
  const known = isStandard ? UNITS_BY_PROTOCOL.get(model.category)?.get(cluster.code) : undefined
  const named = known?.find(([names]) => names.test(looseName(name)))?.[1]
  const isTyped = model.category === 'matter' && !type.pack.isCustom
  return named ?? (isTyped ? MATTER_TYPE_UNITS.get(type.name.toLowerCase()) : undefined)
}

/** What 1 stands for, such as "0.01 °C" or "s". */
export function unitText(unit: Unit): string {
  return unit.step === '1' ? unit.symbol : `${unit.step} ${unit.symbol}`
}

/** A value as a file spells it, in its unit. The pattern of null has none: in any attribute it can mean unknown or never. */
export function quantityOf(attribute: Attribute, unit: Unit, text: string | null): string | undefined {
  const [shape, value] = [shapeOf(attribute), parseValue(attribute, text)]
  if (shape.kind !== 'integer' || value.kind !== 'integer' || value.bits === nullBits(shape)) return undefined
  // The firmware has the bits, however they were spelled.
  const steps = shape.isSigned ? BigInt.asIntN(8 * shape.size, value.bits) : value.bits
  return `${multiplied(steps, unit.step)} ${unit.symbol}`
}

/** Exact at any width, with as many decimals as the step has. */
function multiplied(steps: bigint, step: string): string {
  const decimals = step.split('.')[1]?.length ?? 0
  const size = (steps < 0n ? -steps : steps) * BigInt(step.replace('.', ''))
  const digits = String(size).padStart(decimals + 1, '0')
  const text = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`
  return steps < 0n ? `-${text}` : text
}
