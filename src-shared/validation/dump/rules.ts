import { compositionRules } from './composition'
import { deviceTypeRules } from './device-types'
import { elementRules } from './elements'
import { listRules } from './lists'
import type { DumpRule } from './rule'
import { tagRules } from './tags'
import { wrongType } from './types'
import { valueRules } from './values'

export const DUMP_RULES: readonly DumpRule[] = [
  ...compositionRules,
  ...tagRules,
  ...deviceTypeRules,
  ...listRules,
  ...elementRules,
  wrongType,
  ...valueRules,
]
