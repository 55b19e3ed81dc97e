import * as v from 'valibot'
import { diagnostic, flag, list, number, text } from './shapes'

/** Files are named from `folder`. */
export const picsExport = v.object({
  folder: text,
  files: list(
    v.object({
      name: text,
      state: v.picklist(['unchanged', 'changed', 'new']),
      changes: list(v.object({ key: text, value: flag })),
    }),
  ),
  endpoints: list(
    v.object({
      endpoint: number,
      guesses: list(v.object({ key: text, value: flag, cluster: text, name: text, reason: text })),
      open: list(v.object({ key: text, file: text, wording: text })),
    }),
  ),
  diagnostics: list(diagnostic),
})
