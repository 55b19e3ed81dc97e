// What a person must still answer about one endpoint.
import { uniqueBy } from '../util/collections'
import type { EndpointPics } from './answers'
import { DOUBTS } from './device'
import { roleKeyOf } from './keys'
import { isGuess, type Settle } from './settle'
import { statementOf, type Form, type Sheet } from './statements'

export interface Guess {
  readonly key: string
  readonly value: boolean
  readonly cluster: string
  readonly name: string
  readonly reason: string
}

export interface OpenItem {
  readonly key: string
  readonly file: string
  readonly wording: string
}

export interface FormCopy {
  readonly form: Form
  readonly template: Form | undefined
}

export function guessesOf(pics: EndpointPics, forms: readonly Form[], settle: Settle): Guess[] {
  const asked = forms.flatMap(({ statements }) => statements.flatMap(({ key }) => pics.answerTo(key) ?? []))
  return uniqueBy([...pics.answers, ...asked], ({ key }) => key).flatMap(
    ({ key, value, cluster = '', name = '', doubt }) =>
      doubt && isGuess(settle(key)) ? { key, value, cluster, name, reason: DOUBTS[doubt] } : [],
  )
}

/** A form does not show whether anyone has read an item, so one is open until it leaves its template's value or the text has it. */
export function openItemsOf(
  pics: EndpointPics,
  text: Sheet | undefined,
  copies: readonly FormCopy[],
): OpenItem[] {
  const isForPerson = (key: string) =>
    !pics.answerTo(key) && pics.answerTo(roleKeyOf(key) ?? '')?.value !== false && !statementOf(text, key)
  return copies.flatMap(({ form, template }) => {
    const items = form.statements.filter(
      ({ key, value }) =>
        isForPerson(key) && (value === undefined || value === (statementOf(template, key)?.value ?? false)),
    )
    const pixits = form.pixits.filter(
      ({ key, text: value }) => value === (template?.pixits.find((it) => it.key === key)?.text ?? ''),
    )
    return [...items, ...pixits].map(({ key, wording = '' }) => ({ key, file: form.file, wording }))
  })
}
