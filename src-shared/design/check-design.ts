// The checks that need the design and not its XML, since they name a setting. They judge only what a save changes, so
// that what a person wrote into the file does not stand in its way.
import type { Code, Values } from '../diagnostics/catalogue'
import { diagnose, type Overrides } from '../diagnostics/report'
import { IDL_FIELD_QUALITIES, IDL_PRIORITIES } from '../idl-keywords'
import type { DataModel } from '../model/model'
import { didYouMean } from '../util/suggest'
import { listOf } from '../util/words'
import { isHexadecimal, parseDecimal, parseInteger } from '../values/numbers'
import { rangeOfWidth } from '../values/shape'
import { termsOf } from './conformance-terms'
import { parseConformance, RULE_WORDS } from './conformance-text'
import type { Design } from './design'
import { fabricIndexOf } from './fabric-index'
import { earlierIn, partsOf, titleOf, type DesignProblem, type Part, type Setting } from './parts'
import { privilegesFor } from './privileges'
import { typeNamed } from './settle'

/** A part that is being checked. Its problems are reported at a setting. */
interface Subject extends Part {
  readonly design: Design
  readonly model: DataModel
  readonly owner: string
  readonly earlier: ReturnType<typeof earlierIn>
  /** Whether the setting has a value that the file does not have yet. */
  readonly sets: (setting: Setting) => boolean
  readonly add: <C extends Code>(setting: Setting, code: C, values: Values<C>, overrides?: Overrides) => void
}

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
const PRIVILEGES = ['readPrivilege', 'writePrivilege', 'invokePrivilege'] as const
/** What only Matter has. Each completes "it cannot …". */
const ABILITIES = {
  readPrivilege: 'have a read privilege',
  writePrivilege: 'have a write privilege',
  invokePrivilege: 'have an invoke privilege',
  isFabricScoped: 'be fabric-scoped',
  isFabricSensitive: 'be fabric-sensitive',
  isTimed: 'be timed',
  isNullable: 'be nullable',
  conformance: 'have a conformance rule',
} as const

function invalid(
  { kind, item, owner, add }: Subject,
  setting: Setting,
  expected: string,
  hint?: string,
): void {
  const what = (setting === 'code' ? CODE_WORDS[kind] : undefined) ?? WORDS[setting] ?? setting
  add(setting, 'invalid-design-value', { what, owner, value: String(item[setting]), expected }, { hint })
}

function checkChoice(subject: Subject, setting: Setting, choices: readonly string[]): void {
  const value = String(subject.item[setting])
  if (!choices.includes(value)) invalid(subject, setting, listOf(choices, 'or'), didYouMean(value, choices))
}

function checkCompleteness({ kind, item, owner, add }: Subject): void {
  if (item.isExtension) {
    if (!item.code) add('code', 'incomplete-design', { owner: 'an extension', what: 'a standard cluster' })
  } else if (!item.name) add('name', 'incomplete-design', { owner, what: 'a name' })
  if ((kind === 'attribute' || kind === 'field') && !item.type)
    add('type', 'incomplete-design', { owner, what: 'a type' })
}

function checkNumbers(subject: Subject): void {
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

function checkLimits(subject: Subject): void {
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

function checkDefault(subject: Subject): void {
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

function checkChoices(subject: Subject): void {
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

function checkApplicability({ kind, item, parent, design, model, owner, earlier, sets, add }: Subject): void {
  const refuse = (settings: readonly (keyof typeof ABILITIES)[], reason: string, overrides?: Overrides) => {
    for (const setting of settings.filter(sets))
      add(setting, 'inapplicable-setting', { owner, what: ABILITIES[setting], reason }, overrides)
  }
  const isZigbee = model.category === 'zigbee'
  const isAdded = item.origin === undefined
  if (isAdded && isZigbee && (kind === 'event' || kind === 'feature'))
    add('name', 'inapplicable-setting', { owner, what: 'be added', reason: `Zigbee has no ${kind}s` })
  if (isAdded && design.isExtension && kind === 'feature')
    add('name', 'inapplicable-setting', {
      owner,
      what: 'be added',
      reason: "a standard cluster's features are fixed",
    })
  if (isZigbee) {
    refuse([...PRIVILEGES, 'isFabricScoped', 'isFabricSensitive', 'conformance'], 'only Matter has that')
    refuse(['isTimed', 'isNullable'], 'only Matter has that, so it has no effect', { severity: 'warning' })
    return
  }
  if (kind === 'attribute' && !item.isWritable) refuse(['writePrivilege', 'isTimed'], 'it is not writable')
  if (item.isResponse) refuse(['invokePrivilege', 'isFabricScoped'], 'it is a response')
  const isScoped = parent?.kind === 'struct' && parent.item.isFabricScoped
  const losesScope = parent && earlier(parent.item)?.isFabricScoped && item.isFabricSensitive
  if (kind === 'field' && !isScoped && (sets('isFabricSensitive') || losesScope))
    add('isFabricSensitive', 'inapplicable-setting', {
      owner,
      what: ABILITIES.isFabricSensitive,
      reason: 'only a field of a fabric-scoped struct can',
    })
}

/** The SDK's templates copy these texts into IDL as they are. */
function checkIdl({ kind, item, design, model, owner, sets, add }: Subject): void {
  if (model.category === 'zigbee') return
  const refuse = (setting: Setting, reason: string, overrides?: Overrides) => {
    add(setting, 'refused-by-sdk', { what: setting, owner, reason }, overrides)
  }
  if (sets('description') && item.description?.includes('*/')) refuse('description', '*/ ends a comment')
  const isType = kind === 'enum' || kind === 'bitmap' || kind === 'struct'
  const keywords = isType ? ['access', ...IDL_FIELD_QUALITIES] : kind === 'command' ? ['access'] : []
  if (sets('name') && keywords.includes(item.name.toLowerCase())) refuse('name', 'it is a keyword there')
  else if (sets('name') && isType && kind !== 'struct' && /^[a-z]|_/.test(item.name))
    refuse('name', 'they declare it in UpperCamelCase, and use it as it is', { severity: 'warning' })
  if (!sets('default')) return
  const [text, type] = [item.default ?? '', typeNamed(item.type ?? '', design, model)]
  if (type?.kind === 'string' && /["\\\n\r]/.test(text))
    refuse('default', 'they do not escape quotes, backslashes or line ends')
  else if (model.types.atomic(item.type ?? '')?.isFloat && parseInteger(text) === undefined)
    refuse('default', 'IDL has only whole numbers', { severity: 'warning' })
}

const CHECKS = [
  checkCompleteness,
  checkApplicability,
  checkNumbers,
  checkLimits,
  checkChoices,
  checkDefault,
  checkIdl,
]

/** `design` is settled, and `before` is what its file has. A setting gets one problem at most. */
export function checkDesign(design: Design, before: Design | undefined, model: DataModel): DesignProblem[] {
  const earlier = earlierIn(before)
  return partsOf(design).flatMap((part) => {
    const problems = new Map<Setting, DesignProblem>()
    const subject: Subject = {
      ...part,
      design,
      model,
      owner: titleOf(part),
      earlier,
      sets: (setting) => Boolean(part.item[setting]) && part.item[setting] !== earlier(part.item)?.[setting],
      add: (setting, code, values, overrides) => {
        if (!problems.has(setting))
          problems.set(setting, {
            ...diagnose(code, undefined, values, overrides),
            path: [...part.path, setting],
          })
      },
    }
    for (const check of CHECKS) check(subject)
    return [...problems.values()]
  })
}
