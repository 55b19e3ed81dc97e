// What one endpoint's files should become, and what is then left for a person.
import path from 'node:path'
import type { Report } from '#shared/diagnostics/report'
import type { EndpointPics } from '#shared/pics/answers'
import { isFormFor } from '#shared/pics/forms'
import { guessesOf, openItemsOf, type Guess, type OpenItem } from '#shared/pics/questions'
import { settlerOf } from '#shared/pics/settle'
import { statementOf } from '#shared/pics/statements'
import { listOf } from '#shared/util/words'
import { isSamePath, statOf } from '#electron/files/paths'
import { encodeSource } from '#electron/files/source'
import type { EndpointFiles } from './folder'
import { newPicsText, updatedPicsText, type PicsText } from './text'
import { filledPicsXml, type PicsXml } from './xml'

export interface UpdatedFile {
  readonly file: string
  readonly content: Uint8Array
  readonly state: 'unchanged' | 'changed' | 'new'
  /** The values that an existing file had otherwise. */
  readonly changes: readonly { readonly key: string; readonly value: boolean }[]
}

export interface Update {
  readonly files: readonly UpdatedFile[]
  /** The existing ones, and the new copies of templates. */
  readonly forms: readonly PicsXml[]
  readonly guesses: readonly Guess[]
  readonly open: readonly OpenItem[]
}

export function updateOf(
  pics: EndpointPics,
  existing: EndpointFiles,
  templates: readonly PicsXml[],
  report: Report,
): Update {
  const placed = templates.map((it) => ({
    ...it,
    file: path.join(existing.formsFolder, path.basename(it.file)),
  }))
  // A file that is there but is no form has had its diagnostic, and is not written over.
  const fresh = placed.filter((it) => isFormFor(it, pics) && !statOf(it.file))
  const forms = [...existing.forms, ...fresh]
  const copies = forms.map((form) => ({
    form,
    template: placed.find(({ file }) => isSamePath(file, form.file)),
  }))
  for (const { form, template } of copies) {
    const keys = template?.statements.map(({ key }) => key).filter((key) => !statementOf(form, key)) ?? []
    if (keys.length > 0) report.add('outdated-pics-xml', { file: form.file }, { keys: listOf(keys, 'and') })
  }

  const settle = settlerOf(pics, existing, fresh, report)
  const updated = ({ file, source, statements }: PicsText, text: string, isNew: boolean): UpdatedFile => ({
    file,
    content: encodeSource({ ...source, text }),
    state: isNew ? 'new' : text === source.text ? 'unchanged' : 'changed',
    changes: (isNew ? [] : statements).flatMap(({ key, value: before }) => {
      const value = settle(key)?.value
      return value === undefined || value === before ? [] : { key, value }
    }),
  })
  const text = existing.text ?? newPicsText(existing.textFile, pics.endpoint)
  return {
    files: [
      updated(text, updatedPicsText(text, pics, settle), !existing.text),
      ...forms.map((it) => updated(it, filledPicsXml(it, settle), fresh.includes(it))),
    ],
    forms,
    guesses: guessesOf(pics, forms, settle),
    open: openItemsOf(pics, existing.text, copies),
  }
}
