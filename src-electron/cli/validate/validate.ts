import path from 'node:path'
import { catalogue } from '../../../src-shared/diagnostics/catalogue/index'
import { fatally, strictly } from '../../../src-shared/diagnostics/policy'
import { Report } from '../../../src-shared/diagnostics/report'
import { describeChange } from '../../../src-shared/operations/draft'
import { didYouMean } from '../../../src-shared/util/suggest'
import { count } from '../../../src-shared/util/words'
import type { Finding } from '../../../src-shared/validation/finding'
import { writeAtomically } from '../../files/atomic-write'
import { isFile } from '../../files/paths'
import { unifiedDiff } from '../../files/text-diff'
import { libraries } from '../../libraries'
import { validateXml } from '../../workspace/check-xml'
import { ZapDocument } from '../../workspace/document'
import { fixFindings, validateFile, type Validation } from '../../workspace/validate-file'
import { validateIdl } from '../../workspace/validate-idl'
import type { Workspace } from '../../workspace/workspace'
import { oneOf, UsageError } from '../arguments'
import { inputFiles, newWorkspace, packageChoice, readInput, type Invocation, type Run } from '../command'
import { EXIT } from '../terminal'
import { sarifReport } from './sarif'
import { summaryOf, zapReport, type FileResult } from './zap-report'

const FORMATS = ['text', 'json', 'yaml', 'sarif'] as const
type Format = (typeof FORMATS)[number]

export const run: Run = (invocation) => {
  const { options, host, terminal } = invocation
  // As in ZAP, one word can name several files.
  const split = (word: string) =>
    isFile(path.resolve(host.cwd, word)) ? word : word.split(',').flatMap((it) => it.trim() || [])
  const files = inputFiles({
    ...invocation,
    words: invocation.words.flatMap(split),
    options: { ...options, zapFile: options.zapFile.flatMap(split) },
  })
  if (files.length === 0) throw new UsageError('validate needs a file')
  checkFixOptions(invocation)
  const target = options.validateOutput ?? options.output
  const format = formatOf(invocation, target)

  const workspace = newWorkspace(invocation)
  const results = files.map((file): FileResult => {
    const report = new Report()
    if (options.fix) fix(invocation, workspace, file, report)
    const { projects = [], findings = [] } = validationOf(invocation, workspace, file, report) ?? {}
    const unsaid = report.diagnostics.filter((it) => !findings.some(({ message }) => message === it.message))
    const all = [...unsaid, ...findings]
    return { zapFile: terminal.path(file), projects, findings: options.strict ? all.map(fatally) : all }
  })

  const findings = results.flatMap((result) => result.findings)
  terminal.printDiagnostics(findings.map((it) => (it.fix ? { ...it, hint: fixHint(it) } : it)))
  const report = new Report()
  const content = format === 'text' ? verdict(results) : reportText(format, results, host.cwd)
  if (target === undefined) terminal.print(content)
  else if (writeAtomically([{ file: path.resolve(host.cwd, target), content }], report))
    terminal.print(verdict(results))
  terminal.printDiagnostics(report.diagnostics)
  return summaryOf(results).errors > 0 || report.failed ? EXIT.failure : EXIT.success
}

function validationOf(
  invocation: Invocation,
  workspace: Workspace,
  file: string,
  report: Report,
): Validation | undefined {
  const choice = packageChoice(invocation)
  if (/\.matter$/i.test(file)) return validateIdl(workspace, file, choice, report)
  if (/\.xml$/i.test(file)) {
    validateXml(workspace, file, choice, report)
    return undefined
  }
  const zap = readInput(invocation, workspace, file, report)
  report.revise(strictly)
  return zap && validateFile(workspace, zap, choice)
}

function checkFixOptions({ options }: Invocation): void {
  if (!options.fix && (options.only.length > 0 || options.dryRun))
    throw new UsageError('--only and --dry-run go with --fix')
  const unknown = options.only.find((code) => !Object.hasOwn(catalogue, code))
  if (unknown !== undefined)
    throw new UsageError(`no finding has the code "${unknown}"`, didYouMean(unknown, Object.keys(catalogue)))
}

/** ZAP always prints JSON. A person at a terminal gets words. */
function formatOf({ options, host }: Invocation, target: string | undefined): Format {
  if (options.format !== undefined) return oneOf('format', options.format, FORMATS)
  if (target !== undefined)
    return /\.ya?ml$/i.test(target) ? 'yaml' : /\.sarif(\.json)?$/i.test(target) ? 'sarif' : 'json'
  return host.stdout.isTTY && !options.json ? 'text' : 'json'
}

function reportText(format: Exclude<Format, 'text'>, results: readonly FileResult[], folder: string): string {
  const report =
    format === 'sarif'
      ? sarifReport(
          results.flatMap(({ findings }) => findings),
          folder,
        )
      : zapReport(results)
  return format === 'yaml'
    ? libraries.yaml().stringify(report, { aliasDuplicateObjects: false })
    : `${JSON.stringify(report, null, 2)}\n`
}

function fixHint({ code, fix }: Finding): string {
  return `--fix${fix?.isAutomatic ? '' : ` --only ${code}`} will ${fix?.title}`
}

function verdict(results: readonly FileResult[]): string {
  const { errors, warnings } = summaryOf(results)
  return `Validated ${count(results.length, 'file')}: ${count(errors, 'error')} and ${count(warnings, 'warning')}.`
}

/** What it changes goes to stderr, since stdout may carry the report. */
function fix(invocation: Invocation, workspace: Workspace, file: string, report: Report): void {
  const { options, terminal } = invocation
  const document = ZapDocument.open(workspace, file, packageChoice(invocation), report)
  const changes = document ? fixFindings(document, options.only, report).changes : []
  if (!document || changes.length === 0 || !(options.dryRun || document.save(report))) return
  const name = terminal.path(file)
  for (const change of changes) terminal.remark(`${name}: ${describeChange(change)}`)
  if (options.dryRun) terminal.remark(unifiedDiff(name, document.opened.source.text, document.source().text))
}
