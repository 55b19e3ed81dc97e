import { catalogue } from '#shared/diagnostics/catalogue/index'
import { POLICY } from '#shared/diagnostics/policy'
import { code, page, plain, table } from './markdown.mjs'

const INTRODUCTION = `A diagnostic is printed as \`file:line:column: severity code: message\`. Codes are stable, so scripts can
match on them. Messages can change. An error makes a command exit with 1. The findings of \`validate\` are in [Rules](rules.md).`

export const withValues = (text) => plain(text).replace(/\{(\w+)\}/g, '<var>$1</var>')

export function diagnosticReference() {
  const rows = Object.keys(catalogue)
    .sort()
    .map((name) => {
      const { severity, message, hint = '' } = catalogue[name]
      return [code(name), severity, withValues(message), withValues(hint)]
    })
  const rulings = Object.entries(POLICY)
    .filter(([, { goesOn, stops }]) => goesOn || stops)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { goesOn = '', stops = '' }]) => [code(name), goesOn, stops])
  return page(
    'Diagnostic codes',
    INTRODUCTION,
    table(['Code', 'Severity', 'Message', 'Hint'], rows),
    '## What stops a build',
    '`generate`, `convert` and `upgrade` [go on from some errors](../generating.md#warnings-and-errors), which are then warnings.',
    table(['Code', 'It goes on', 'It stops'], rulings),
  )
}
