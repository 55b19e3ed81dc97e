// The checks that need the design and not its XML, since they name a setting. They judge only what a save changes, so
// that what a person wrote into the file does not stand in its way.
import { diagnose, type Overrides } from '../diagnostics/report'
import { IDL_FIELD_QUALITIES } from '../idl-keywords'
import type { DataModel } from '../model/model'
import { parseInteger } from '../values/numbers'
import { VALUE_CHECKS } from './check-values'
import type { Design } from './design'
import { earlierIn, partsOf, titleOf, type DesignProblem, type Setting } from './parts'
import { typeNamed } from './settle'
import type { CheckedPart } from './checked-part'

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

function checkApplicability({
  kind,
  item,
  parent,
  design,
  model,
  owner,
  earlier,
  sets,
  add,
}: CheckedPart): void {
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
function checkIdl({ kind, item, design, model, owner, sets, add }: CheckedPart): void {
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

const CHECKS = [checkApplicability, ...VALUE_CHECKS, checkIdl]

/** `design` is settled, and `before` is what its file has. A setting gets one problem at most. */
export function checkDesign(design: Design, before: Design | undefined, model: DataModel): DesignProblem[] {
  const earlier = earlierIn(before)
  return partsOf(design).flatMap((part) => {
    const problems = new Map<Setting, DesignProblem>()
    const subject: CheckedPart = {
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
