// Holds existing PICS to what is known of the device. Only a certain answer makes an error.
import type { Place } from '../diagnostics/diagnostic'
import type { Report } from '../diagnostics/report'
import { isDefined } from '../util/collections'
import { listOf } from '../util/words'
import type { Answer, EndpointPics } from './answers'
import { DOUBTS } from './device'
import { COMMISSIONEE, roleKeyOf } from './keys'
import { digitOf, type Sheet, type Stated, type PicsStatement } from './statements'

export function comparePics(pics: EndpointPics, stated: Stated, formsAt: Place, report: Report): void {
  const { text, forms } = stated
  const sheets = [text, ...forms].filter(isDefined)
  for (const { key, value = false, at } of sheets.flatMap(({ statements }) => statements)) {
    const answer = pics.answerTo(key)
    if (answer && answer.value !== value) reportDifference(answer, digitOf(value), at, report)
  }
  // The SDK looks a key up by its exact spelling, but nobody can respell a form.
  if (text) {
    for (const answer of unstated(pics, [text], ({ spelling }) => spelling))
      reportDifference(answer, 'missing', { file: text.file }, report)
    reportGapsInForms(pics, forms, formsAt, report)
  } else for (const answer of unstated(pics, forms)) reportDifference(answer, 'missing', formsAt, report)
  checkOnboarding(sheets, report)
}

export function reportGapsInForms(
  pics: EndpointPics,
  forms: readonly Sheet[],
  at: Place,
  report: Report,
): void {
  const keys = forms.length === 0 ? [] : unstated(pics, forms).map(({ key }) => key)
  if (keys.length > 0) report.add('pics-not-in-xml', at, { keys: listOf(keys, 'and') })
}

export function reportDifference(
  answer: Answer,
  stated: number | 'missing',
  at: Place,
  report: Report,
): void {
  const { key, value, cluster, name, doubt } = answer
  const meaning = [cluster, name].filter(isDefined).join(', ')
  const values = { key: meaning ? `${key} (${meaning})` : key, stated, expected: digitOf(value) }
  if (doubt) report.add('undecided-pics', at, { doubt: DOUBTS[doubt], ...values })
  else report.add('wrong-pics', at, values)
}

/** What TC-IDM-10.4 wants to find. A cluster that is missing as a whole stands for its elements. */
function unstated(
  { answers }: EndpointPics,
  sheets: readonly Sheet[],
  nameOf = ({ key }: PicsStatement) => key,
): Answer[] {
  const keys = new Set(sheets.flatMap(({ statements }) => statements.map(nameOf)))
  return answers.filter(({ key, value, cluster }) => {
    if (!value || keys.has(key)) return false
    const role = roleKeyOf(key) ?? ''
    return cluster === undefined ? key === COMMISSIONEE : role === key || keys.has(role)
  })
}

/** TC-IDM-10.4 checks this too, though it is all a person's to answer. */
function checkOnboarding(sheets: readonly Sheet[], report: Report): void {
  const affirmed = sheets.flatMap(({ statements }) => statements.filter(({ value }) => value))
  if (affirmed.some(({ key }) => key === 'MCORE.DD.MANUAL_PC')) return
  const payload = affirmed.find(({ key }) => key === 'MCORE.DD.QR' || key === 'MCORE.DD.NFC')
  if (payload) report.add('no-manual-code', payload.at, { key: payload.key })
}
