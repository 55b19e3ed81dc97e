// Merges what is known of an endpoint with what its files say. A certain answer wins, then a person's, then a guess.
import type { Report } from '../diagnostics/report'
import { isDefined } from '../util/collections'
import { getOrCreate } from '../util/memo'
import type { Answer, EndpointPics } from './answers'
import { reportDifference } from './compare'
import { parseKey, roleKeyOf } from './keys'
import {
  digitOf,
  statementOf,
  type Form,
  type Mark,
  type Sheet,
  type Stated,
  type PicsStatement,
} from './statements'

export interface Settled {
  readonly value: boolean
  readonly mark?: Mark
}

/** Undefined for a key that every file keeps as it is. */
export type Settle = (key: string) => Settled | undefined

/** `templates` are those that the endpoint is about to get copies of. */
export function settlerOf(
  pics: EndpointPics,
  stated: Stated,
  templates: readonly Form[],
  report: Report,
): Settle {
  const inForms = new Set(
    [...stated.forms, ...templates].flatMap(({ statements }) => statements.map(({ key }) => key)),
  )
  const settle: Settle = (key) => {
    const answer = pics.answerTo(key)
    const line = statementOf(stated.text, key)
    const [given = answer?.doubt && templatesAnswer(answer, templates), ...others] = personsAnswers(
      key,
      stated,
      answer !== undefined,
    )
    if (answer && !answer.doubt)
      return {
        value: answer.value,
        mark: given && lacksServer(key, pics) ? markOf('aside', given) : undefined,
      }
    if (!given) return answer && { value: answer.value, mark: markOf('guess', answer) }

    const rival = others.find(({ value }) => value !== given.value)
    if (rival) {
      const other = `${given.at.file}:${given.at.line}`
      report.add('conflicting-pics', rival.at, { key, here: digitOf(rival.value), other })
      return undefined
    }
    if (answer && answer.value !== given.value)
      reportDifference(answer, digitOf(given.value), given.at, report)
    // Once a form has the answer too, the old guess would make a later change there look like no answer.
    const keepsMark = line?.mark?.kind === 'guess' && !inForms.has(key)
    return { value: given.value === true, mark: keepsMark ? line.mark : undefined }
  }
  const known = new Map<string, Settled | undefined>()
  return (key) => getOrCreate(known, key, settle)
}

export const isGuess = (settled: Settled | undefined) =>
  settled?.mark?.kind === 'guess' && settled.mark.value === settled.value

const markOf = (kind: Mark['kind'], { value }: { readonly value: boolean | undefined }): Mark => ({
  kind,
  value: value === true,
})

const lacksServer = (key: string, pics: EndpointPics) =>
  parseKey(key)?.element !== undefined && pics.answerTo(roleKeyOf(key) ?? '')?.value === false

/** Whether the file says that the key's cluster is not there. */
const isDenied = (sheet: Sheet | undefined, key: string) =>
  statementOf(sheet, roleKeyOf(key))?.value === false

/** What an earlier run did not write itself. */
function personsAnswers(key: string, { text, forms }: Stated, isDerived: boolean): PicsStatement[] {
  const line = statementOf(text, key)
  const mark = line?.mark
  const written = mark && mark.kind === 'guess' && mark.value
  const answerIn = (sheet: Sheet | undefined): PicsStatement | undefined => {
    const statement = statementOf(sheet, key)
    if (statement?.value === undefined || statement.value === written) return undefined
    // Zeros under a cluster that is itself 0 are those of a blank form.
    return isDerived && !statement.value && isDenied(sheet, key) ? undefined : statement
  }
  const putAside = isDerived && line && mark?.kind === 'aside' ? { ...line, value: mark.value } : undefined
  return [answerIn(text) ?? putAside, ...forms.map(answerIn)].filter(isDefined)
}

/** A template that someone has filled in already knows better than a guess. */
function templatesAnswer({ key, value }: Answer, forms: readonly Form[]): PicsStatement | undefined {
  const isFilled = (form: Form) => statementOf(form, roleKeyOf(key))?.value === true
  return forms
    .filter(isFilled)
    .map((form) => statementOf(form, key))
    .find((it) => it?.value === !value)
}
