// SARIF 2.1.0, which code hosts show beside the lines of a change.
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Finding } from '../../../src-shared/validation/finding'
import { displayPath } from '../../files/paths'
import { BUILD } from '../../installation'

export function sarifReport(findings: readonly Finding[], folder: string) {
  const codes = [...new Set(findings.map(({ code }) => code))]
  const uriOf = (file: string) => {
    const shown = displayPath(file, folder)
    return path.isAbsolute(shown)
      ? pathToFileURL(file).href
      : shown.split(path.sep).map(encodeURIComponent).join('/')
  }
  const results = findings.map(({ code, severity, message, hint, fix, file, line, column }) => ({
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: severity,
    // Braces are placeholders in SARIF, and brackets are links.
    message: {
      text: [message, hint, fix && `fix: ${fix.title}`]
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
  }))
  const driver = { name: 'Zapline', version: BUILD.version, rules: codes.map((id) => ({ id })) }
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  }
}
