// An attribute's default, as the Matter SDK's parser takes it: an integer, text in quotes, true or false.
import { idlInteger, idlString, wholeDecimal } from '#shared/idl-literals'
import { attributePath, type AttributeSetting } from '#shared/project/project'
import { isRecord } from '#shared/util/collections'
import { parseDefault } from '#shared/values/defaults'
import { isHexadecimal, parseInteger } from '#shared/values/numbers'
import { parseValue } from '#shared/values/parse-value'
import { nullBits, shapeOf, type NumberShape, type Typed } from '#shared/values/shape'
import type { Call } from '#electron/generator/engine/call'
import { clusterSettingWithId } from '#electron/generator/rows/settings'
import { textOf } from '#electron/generator/helpers/arguments'
import { inexpressible } from './limits'
import { STRING_TYPE } from '#electron/generator/helpers/types/string-type'

/** Without a literal the default is left out. An outcome is for a warning. */
interface Written {
  readonly literal?: string
  readonly outcome?: string
}

const truthOf = (text: string) => /^\s*(true|false)\s*$/i.exec(text)?.[1]?.toLowerCase()
const LEFT_OUT = { outcome: 'it is left out' }

/** Hexadecimal spells a float's bits, which the SDK would take for its value. Null's bits stay, as an integer's do. */
function float(typed: Typed, shape: NumberShape, text: string): Written {
  if (parseValue(typed, text).kind === 'invalid') return LEFT_OUT
  const bits = isHexadecimal(text) ? parseInteger(text) : undefined
  const isBits = Boolean(bits) && !(typed.isNullable && bits === nullBits(shape))
  const whole = isBits ? undefined : (idlInteger(text) ?? wholeDecimal(text))
  return whole
    ? { literal: whole }
    : { literal: idlString(text.trim()), outcome: 'it is written as text, in quotes' }
}

function written(typed: Typed, given: string): Written {
  const shape = shapeOf(typed)
  if (shape.kind === 'string') return { literal: idlString(given) }
  if (given.trim() === '') return {}
  const text = parseDefault(typed, given)
  // IDL has no null. The manual says so, and a nullable attribute's is no mistake.
  if (text === null) return typed.isNullable ? {} : LEFT_OUT
  if (shape.kind === 'float') return float(typed, shape, text)
  const literal = idlInteger(text) ?? truthOf(text) ?? (shape.kind === 'opaque' ? idlString(text) : undefined)
  return literal === undefined ? LEFT_OUT : { literal }
}

function settingOf({ generation, scope }: Call): AttributeSetting | undefined {
  const { parent, code, mfgCode, side } = scope
  const cluster = isRecord(parent)
    ? clusterSettingWithId(generation.projects, parent.endpointClusterId)
    : undefined
  return cluster?.attributes.find(
    ({ attribute: it }) => it.code === code && it.manufacturerCode === mfgCode && it.side === side,
  )
}

/** Outside `user_cluster_attributes` only the type's name is known. */
function byTypeName(type: string, text: string): string {
  return (STRING_TYPE.test(type) ? undefined : (idlInteger(text) ?? truthOf(text))) ?? idlString(text)
}

export function defaultClause(call: Call): string {
  if (!call.scope.defaultValue) return ''
  const [text, setting] = [textOf(call.scope.defaultValue), settingOf(call)]
  if (!setting) return ` default = ${byTypeName(textOf(call.scope.type), text)}`
  const { literal, outcome } = written(setting.attribute, text)
  if (outcome) {
    const at = call.project.locate([...attributePath(setting), 'defaultValue'])
    inexpressible(call, `the default ${text.trim()} of ${setting.attribute.name}`, outcome, { at })
  }
  return literal === undefined ? '' : ` default = ${literal}`
}
