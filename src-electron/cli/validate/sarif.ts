// SARIF 2.1.0, which code hosts show beside the lines of a change.
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Finding } from '#shared/validation/finding'
import { markedTitle } from '#shared/validation/fix-wording'
import { helpOf, ruleWithCode } from '#shared/validation/rules/index'
import { displayPath } from '#electron/files/paths'
import { BUILD } from '#electron/installation'
import type { Validation } from '#electron/workspace/validating/validate-file'
import { PROBLEMS } from './codes'

export function sarifReport(validations: readonly Validation[], folder: string) {
  const findings = validations.flatMap((it): (Finding & { reason?: string })[] => [
    ...it.findings,
    ...it.ignored,
  ])
  const codes = [...new Set(findings.map(({ code }) => code))]
  const uriOf = (file: string) => {
    // A name that starts with a variable is not absolute.
    const shown = path.isAbsolute(file) ? displayPath(file, folder) : file
    return path.isAbsolute(shown)
      ? pathToFileURL(file).href
      : shown.split(path.sep).map(encodeURIComponent).join('/')
  }
  const results = findings.map(({ code, severity, message, hint, fix, file, line, column, reason }) => ({
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: severity,
    // Braces are placeholders in SARIF, and brackets are links.
    message: {
      text: [message, hint, fix && `fix: ${markedTitle(fix)}`]
        .filter(Boolean)
        .join('; ')
        .replace(/[{}]/g, '$&$&')
        .replace(/[[\]]/g, '\\$&'),
    },
    locations: (file === undefined ? [] : [file]).map((it) => ({
      physicalLocation: {
        artifactLocation: { uri: uriOf(it) },
        region: line === undefined ? undefined : { startLine: line, startColumn: column },
      },
    })),
    suppressions: reason === undefined ? undefined : [{ kind: 'external', justification: reason }],
  }))
  const driver = { name: 'Zapline', version: BUILD.version, rules: codes.map(descriptorOf) }
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  }
}

/** GitHub shows no result whose rule lacks one of these three texts. */
function descriptorOf(id: string) {
  const [rule, problem] = [ruleWithCode(id), PROBLEMS[id]]
  const general = (text = id) => text.replace(/\{\w+\}/g, '…')
  const description = rule?.explanation ?? `A problem with the input: ${general(problem?.message)}`
  return {
    id,
    shortDescription: { text: rule?.summary ?? id.replaceAll('-', ' ') },
    fullDescription: { text: description },
    help: { text: rule ? helpOf(rule) : general(problem?.hint ?? description) },
    defaultConfiguration: { level: (rule ?? problem)?.severity },
    properties: rule?.predicts && { tags: rule.predicts },
  }
}
