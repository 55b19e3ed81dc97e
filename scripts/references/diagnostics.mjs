import { catalogue } from '../../src-shared/diagnostics/catalogue'
import { code, page, plain, table } from './markdown.mjs'

const INTRODUCTION = `A diagnostic is printed as \`file:line:column: severity code: message\`. Codes are stable, so scripts can
match on them. Messages can change. An error makes a command exit with 1. The severity here is the usual one: where a command can
go on without what is faulty, it reports an error as a warning. [Validating](../validating.md#findings) says more of its findings.`

const withValues = (text) => plain(text).replace(/\{(\w+)\}/g, '<var>$1</var>')

export function diagnosticReference() {
  const rows = Object.keys(catalogue)
    .sort()
    .map((name) => {
      const { severity, message, hint = '' } = catalogue[name]
      return [code(name), severity, withValues(message), withValues(hint)]
    })
  return page('Diagnostic codes', INTRODUCTION, table(['Code', 'Severity', 'Message', 'Hint'], rows))
}
