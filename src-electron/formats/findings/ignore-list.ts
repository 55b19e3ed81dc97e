// NAME.ignore.json, beside NAME.zap or NAME.matter: the findings that a project lives with, and why.
import path from 'node:path'
import * as v from 'valibot'
import type { Report } from '#shared/diagnostics/report'
import { groupBy } from '#shared/util/collections'
import { derived } from '#shared/util/memo'
import type { Finding } from '#shared/validation/finding'
import { isCoveredBy, type Ignore } from '#shared/validation/ignoring'
import { conform, parseJson } from '#electron/files/json'
import { isFile } from '#electron/files/paths'
import { readSource } from '#electron/files/source'
import { PLACE_OF_FINDING } from './place'

export interface IgnoreList {
  readonly files: readonly string[]
  readonly ignores: readonly Ignore[]
}

const reason = v.pipe(
  v.string(),
  v.check((it) => it.trim() !== '', 'a reason'),
)
const schema = v.strictObject({ ignore: v.array(v.strictObject({ ...PLACE_OF_FINDING, reason })) })

export function ignoreListOf(file: string): string {
  const { dir, name } = path.parse(file)
  return path.join(dir, `${name}.ignore.json`)
}

/** One that does not exist is empty. */
export function readIgnoreList(file: string, report: Report): IgnoreList | undefined {
  if (!isFile(file)) return { files: [], ignores: [] }
  const source = readSource(file, report)
  const json = source && parseJson(source, report)
  const list = json && conform(json, schema, report)
  return (
    list && {
      files: [file],
      ignores: list.value.ignore.map((it, index) => ({ ...it, at: list.locate(['ignore', index]) })),
    }
  )
}

/** Finds the entries that cover a finding. An editor asks after each edit, and both can number a thousand. */
export const coveringIn = derived((ignores: readonly Ignore[]) => {
  const near = groupBy(ignores, ({ code, endpoint }) => `${code} ${endpoint ?? ''}`)
  return derived((finding: Finding) =>
    [...new Set(['', finding.endpoint ?? ''])]
      .flatMap((endpoint) => near.get(`${finding.code} ${endpoint}`) ?? [])
      .filter((it) => isCoveredBy(finding, it)),
  )
})

export function ignoreListText(ignores: readonly Ignore[]): string {
  return `${JSON.stringify({ ignore: ignores.map((it) => ({ ...it, at: undefined })) }, null, 2)}\n`
}
