import type { Placeholder } from '../diagnostic'
import { comparingProblems } from './comparing'
import { configurationProblems } from './configuration'
import { designProblems } from './designing'
import { dumpProblems } from './dumps'
import { editingProblems } from './editing'
import { fileProblems } from './files'
import { modelProblems } from './model'
import { picsProblems } from './pics'
import { runningProblems } from './running'
import { sdkProblems } from './sdk'
import { serverProblems } from './server'
import { templateProblems } from './templates'
import { validationProblems } from './validation'

/** Every problem that Zapline reports, but for those of the validation rules. Codes are stable: scripts match on them. */
export const catalogue = {
  ...fileProblems,
  ...modelProblems,
  ...configurationProblems,
  ...templateProblems,
  ...editingProblems,
  ...validationProblems,
  ...picsProblems,
  ...comparingProblems,
  ...serverProblems,
  ...sdkProblems,
  ...runningProblems,
  ...dumpProblems,
  ...designProblems,
}

export type Code = keyof typeof catalogue

export type Values<C extends Code> = Readonly<
  Record<Placeholder<(typeof catalogue)[C]['message']>, string | number | bigint>
>
