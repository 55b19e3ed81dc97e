// Whether each setting of a design has a value that it can have.
import { IDL_PRIORITIES } from '../idl-keywords'
import { didYouMean } from '../util/suggest'
import { listOf } from '../util/words'
import { isHexadecimal, parseDecimal, parseInteger } from '../values/numbers'
import { rangeOfWidth } from '../values/shape'
import { termsOf } from './conformance-terms'
import { parseConformance, RULE_WORDS } from './conformance-text'
import { fabricIndexOf } from './fabric-index'
import type { Part, Setting } from './parts'
import { privilegesFor } from './privileges'
import { typeNamed } from './settle'
import type { CheckedPart } from './checked-part'

const WORDS: Partial<Record<Setting, string>> = {
  code: 'ID',
  min: 'minimum',
  max: 'maximum',
  abbreviation: 'code',
  readPrivilege: 'read privilege',
  writePrivilege: 'write privilege',
  invokePrivilege: 'invoke privilege',
}
const CODE_WORDS: Partial<Record<Part['kind'], string>> = {
  feature: 'bit',
  item: 'value',
  'bitmap field': 'mask',
}

function invalid(
  { kind, item, owner, add }: CheckedPart,
  setting: Setting,
  expected: string,
  hint?: string,
): void {
  const what = (setting === 'code' ? CODE_WORDS[kind] : undefined) ?? WORDS[setting] ?? setting
  add(setting, 'invalid-design-value', { what, owner, value: String(item[setting]), expected }, { hint })
}

function checkChoice(subject: CheckedPart, setting: Setting, choices: readonly string[]): void {
  const value = String(subject.item[setting])
  if (!choices.includes(value)) invalid(subject, setting, listOf(choices, 'or'), didYouMean(value, choices))
}

function checkCompleteness({ kind, item, owner, add }: CheckedPart): void {
  if (item.isExtension) {
    if (!item.code) add('code', 'incomplete-design', { owner: 'an extension', what: 'a standard cluster' })
  } else if (!item.name) add('name', 'incomplete-design', { owner, what: 'a name' })
  if ((kind === 'attribute' || kind === 'field') && !item.type)
    add('type', 'incomplete-design', { owner, what: 'a type' })
}

function checkNumbers(subject: CheckedPart): void {
  const { kind, item, model, sets } = subject
  const within = (setting: Setting, least: bigint, most: bigint) => {
    const value = sets(setting) ? (parseInteger(String(item[setting])) ?? -1n) : least
    if (value < least || value > most) invalid(subject, setting, `a whole number from ${least} to ${most}`)
  }
  within('vendor', 1n, 0xffffn)
  within('revision', 1n, 0xffffn)
  within('length', 0n, 0xfffen)
  if (kind === 'field') within('code', 0n, BigInt(fabricIndexOf(model).id))
  else if (kind === 'feature') within('code', 0n, 31n)
  else if (kind !== 'item' && kind !== 'bitmap field') within('code', 0n, 0xffffffffn)
  else if (sets('code') && (parseInteger(item.code) ?? -1n) < 0n) invalid(subject, 'code', 'a whole number')
}

function checkLimits(subject: CheckedPart): void {
  const { item, model, sets } = subject
  if (!sets('min') && !sets('max') && !sets('type')) return
  const type = model.types.atomic(item.type ?? '')
  const size = type?.isFloat || type?.isString ? undefined : type?.size
  const range = size ? rangeOfWidth(size, type?.isSigned ?? false) : undefined
  const [min, max] = (['min', 'max'] as const).map((setting) => {
    const text = item[setting] ?? ''
    const whole = parseInteger(text)
    if (text === '') return undefined
    if (!range || !size) {
      const value = whole ?? parseDecimal(text)
      if (value === undefined) invalid(subject, setting, 'a number')
      return value
    }
    // In a signed type, hexadecimal spells the bit pattern.
    const isPattern =
      whole !== undefined && type?.isSigned && isHexadecimal(text) && whole >> BigInt(8 * size) === 0n
    const value = isPattern ? BigInt.asIntN(8 * size, whole) : whole
    if (value !== undefined && value >= range.min && value <= range.max) return value
    invalid(subject, setting, `a whole number from ${range.min} to ${range.max}`)
    return undefined
  })
  if (min !== undefined && max !== undefined && min > max)
    invalid(subject, 'max', `at least the minimum, ${min}`)
}

function checkDefault(subject: CheckedPart): void {
  const { item, design, model, sets } = subject
  const type = sets('default') ? typeNamed(item.type ?? '', design, model) : undefined
  const names = type?.members.map(({ name }) => name) ?? []
  const text = item.default ?? ''
  if ((type?.kind === 'enum' || type?.kind === 'bitmap') && parseInteger(text) === undefined)
    invalid(
      subject,
      'default',
      `${type.kind === 'enum' ? 'an item' : 'made of fields'} of ${type.name}`,
      didYouMean(text, names),
    )
}

function checkChoices(subject: CheckedPart): void {
  const { kind, item, design, model, sets } = subject
  if (kind === 'event') checkChoice(subject, 'priority', IDL_PRIORITIES)
  for (const operation of ['read', 'write', 'invoke'] as const)
    if (sets(`${operation}Privilege`)) checkChoice(subject, `${operation}Privilege`, privilegesFor(operation))
  if ((kind === 'enum' || kind === 'bitmap') && sets('type') && !model.types.atomic(item.type ?? '')?.size)
    invalid(subject, 'type', `a width, such as ${kind}8`)
  if (sets('conformance') && !parseConformance(item.conformance ?? '', termsOf(design, model)))
    invalid(
      subject,
      'conformance',
      "a rule over the cluster's features, attributes and commands",
      'write it as the specification does: M, O, AB, [AB], "AB & !CD, O" or O.a+',
    )
  if (sets('abbreviation')) {
    const code = item.abbreviation ?? ''
    if (!/^[A-Za-z]\w*$/.test(code)) invalid(subject, 'abbreviation', 'one word')
    else if (RULE_WORDS.includes(code)) invalid(subject, 'abbreviation', 'free: it is a word of conformance')
    else if (design.features.some((it) => it !== item && it.abbreviation === code))
      invalid(subject, 'abbreviation', 'free: another feature has it')
  }
}

export const VALUE_CHECKS = [checkCompleteness, checkNumbers, checkLimits, checkChoices, checkDefault]
