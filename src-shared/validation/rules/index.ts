import { listOf } from '#shared/util/words'
import { asRule } from '../dump/rule'
import { DUMP_RULES } from '../dump/rules'
import type { Rule } from '../rule'
import { bootRules } from './boot'
import { compositionRules } from './composition'
import { defaultRules } from './defaults'
import { deviceTypeRules } from './device-types'
import { elementRules } from './elements'
import { maturityRules } from './maturity'
import { placementRules } from './placement'
import { storageRules } from './storage'
import { zigbeeRules } from './zigbee'

/** In the order in which they run. Mending what an earlier one finds can change what a later one asks. */
export const RULES: readonly Rule[] = [
  ...compositionRules,
  ...deviceTypeRules,
  ...placementRules,
  ...elementRules,
  ...maturityRules,
  ...bootRules,
  ...storageRules,
  ...defaultRules,
  ...zigbeeRules,
  ...DUMP_RULES.flatMap(asRule),
]

export function ruleWithCode(code: string): Rule | undefined {
  return RULES.find((rule) => rule.code === code)
}

export function helpOf({ explanation, predicts }: Rule): string {
  return predicts ? `${explanation} Certification checks this in ${listOf(predicts, 'and')}.` : explanation
}
