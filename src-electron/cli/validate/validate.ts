import path from 'node:path'
import { fatally, strictly } from '#shared/diagnostics/policy'
import { Report } from '#shared/diagnostics/report'
import { describeChange } from '#shared/operations/draft'
import { count } from '#shared/util/words'
import type { Finding } from '#shared/validation/finding'
import { effectsInBrief, markedTitle } from '#shared/validation/fix-wording'
import { isFile } from '#electron/files/paths'
import { unifiedDiff } from '#electron/files/text-diff'
import { expansionOf, type Expansion } from '#electron/formats/zap/package-paths'
import { libraries } from '#electron/libraries'
import { validateXml } from '#electron/workspace/validating/check-xml'
import { ZapDocument } from '#electron/workspace/documents/document'
import { dumpSourceAt } from '#electron/workspace/loading/open-dump'
import { validateDumpFile } from '#electron/workspace/validating/validate-dump'
import { fixFindings, validateFile, type Validation } from '#electron/workspace/validating/validate-file'
import { validateIdl } from '#electron/workspace/validating/validate-idl'
import type { Workspace } from '#electron/workspace/loading/workspace'
import { oneOf, UsageError } from '../usage-error'
import { inputFiles, newWorkspace, packageChoice, readInput, type Invocation, type Run } from '../command'
import { EXIT } from '../terminal'
import { failCheck, isTrial, writeOrTell } from '../trial'
import { checkCodes, explanationOf } from './codes'
import { addIgnores, openBaseline, saveBaseline, withBaseline } from './living-with'
import { sarifReport } from './sarif'
import type { ValidateOptions } from './usage'
import { withoutVariables } from './without-variables'
import { summaryOf, zapReport, type FileResult } from './zap-report'

const FORMATS = ['text', 'json', 'yaml', 'sarif'] as const
type Format = (typeof FORMATS)[number]

interface Expansions {
  readonly expansions: readonly Expansion[]
}

export const run: Run<ValidateOptions> = (invocation) => {
  const { options, host, terminal } = invocation
  if (options.explain !== undefined) {
    terminal.print(explanationOf(options.explain))
    return EXIT.success
  }
  const files = filesOf(invocation)
  checkOptions(invocation)
  const target = options.validateOutput ?? options.output
  const format = formatOf(invocation, target)

  const [workspace, report] = [newWorkspace(invocation), new Report()]
  const baseline = openBaseline(invocation, report)
  const results = files.map((file): FileResult & Expansions => {
    const { expansions, ...validation } = resultOf(invocation, workspace, file, report)
    const found = addIgnores(invocation, workspace, file, validation, report)
    const { findings, ...rest } = withBaseline(invocation, baseline, file, found)
    return {
      ...rest,
      expansions,
      zapFile: terminal.path(file),
      findings: options.strict ? findings.map(fatally) : findings,
    }
  })
  saveBaseline(invocation, baseline, report)

  const findings = results.flatMap((result) => result.findings)
  terminal.printDiagnostics(findings.map((it) => (it.fix ? { ...it, hint: hintOf(it) } : it)))
  const content =
    format === 'text'
      ? verdict(results)
      : reportText(
          format,
          results.map((it) => withoutVariables(it, it.expansions, host.cwd)),
          host.cwd,
        )
  if (target === undefined) terminal.print(content)
  else if (writeOrTell(invocation, [{ file: path.resolve(host.cwd, target), content }], report))
    terminal.print(verdict(results))
  terminal.printDiagnostics(report.diagnostics)
  return summaryOf(results).errors > 0 || report.failed ? EXIT.failure : EXIT.success
}

function filesOf(invocation: Invocation<ValidateOptions>): string[] {
  const { options, host } = invocation
  // As in ZAP, one word can name several files.
  const split = (word: string) =>
    isFile(path.resolve(host.cwd, word)) ? word : word.split(',').flatMap((it) => it.trim() || [])
  const files = inputFiles({
    ...invocation,
    words: invocation.words.flatMap(split),
    options: { ...options, zapFile: options.zapFile.flatMap(split) },
  })
  if (files.length === 0) throw new UsageError('validate needs a file')
  return files
}

function resultOf(
  invocation: Invocation<ValidateOptions>,
  workspace: Workspace,
  file: string,
  ofRun: Report,
): Validation & Expansions {
  const [report, dump] = [new Report(), dumpSourceAt(file)]
  if (dump && invocation.options.fix) ofRun.add('dump-only-read', { file }, {})
  if (dump) return { ...validateDumpFile(workspace, dump, packageChoice(invocation)), expansions: [] }
  if (invocation.options.fix && fix(invocation, workspace, file, report))
    failCheck(invocation, [{ file, state: 'changed' }], ofRun)
  const {
    projects = [],
    findings = [],
    ignored = [],
    expansions = [],
  } = validationOf(invocation, workspace, file, report) ?? {}
  const said = new Set([...findings, ...ignored].map(identityOf))
  return {
    projects,
    findings: [...report.diagnostics.filter((it) => !said.has(identityOf(it))), ...findings],
    ignored,
    expansions,
  }
}

/** Without the line, which a fix can have moved. */
const identityOf = ({ code, file, message }: Finding) => [code, file, message].join('\0')

function validationOf(
  invocation: Invocation<ValidateOptions>,
  workspace: Workspace,
  file: string,
  report: Report,
): (Validation & Partial<Expansions>) | undefined {
  const choice = packageChoice(invocation)
  if (/\.matter$/i.test(file)) return validateIdl(workspace, file, choice, report)
  if (/\.xml$/i.test(file)) {
    validateXml(workspace, file, choice, report)
    return undefined
  }
  const zap = readInput(invocation, workspace, file, report)
  report.revise(strictly)
  if (!zap) return undefined
  const expansions = zap.configuration.package.flatMap((it) => expansionOf(it, file, workspace.env) ?? [])
  return { ...validateFile(workspace, zap, choice), expansions }
}

function checkOptions({ options }: Invocation<ValidateOptions>): void {
  if (!options.fix && options.only.length > 0) throw new UsageError('--only goes with --fix')
  if (options.ignore.length > 0 !== Boolean(options.reason?.trim()))
    throw new UsageError(
      '--ignore and --reason go together',
      'whoever reads the list later needs to know why',
    )
  if (options.updateBaseline && options.baseline === undefined)
    throw new UsageError('--updateBaseline needs --baseline FILE')
  checkCodes([...options.only, ...options.ignore])
}

/** ZAP always prints JSON. A person at a terminal gets words. */
function formatOf({ options, host }: Invocation<ValidateOptions>, target: string | undefined): Format {
  if (options.format !== undefined) return oneOf('format', options.format, FORMATS)
  if (target !== undefined)
    return /\.ya?ml$/i.test(target) ? 'yaml' : /\.sarif(\.json)?$/i.test(target) ? 'sarif' : 'json'
  return host.stdout.isTTY && !options.json ? 'text' : 'json'
}

function reportText(format: Exclude<Format, 'text'>, results: readonly FileResult[], folder: string): string {
  const report = format === 'sarif' ? sarifReport(results, folder) : zapReport(results)
  return format === 'yaml'
    ? libraries.yaml().stringify(report, { aliasDuplicateObjects: false })
    : `${JSON.stringify(report, null, 2)}\n`
}

function hintOf({ code, hint, fix }: Finding): string | undefined {
  if (!fix) return hint
  const offer = fix.isAutomatic
    ? `--fix will ${fix.title}`
    : [`--fix --only ${code} will ${markedTitle(fix)}`, ...effectsInBrief(fix)].join('\n    ')
  return hint === undefined ? offer : `${hint}; ${offer}`
}

function verdict(results: readonly FileResult[]): string {
  const { errors, warnings } = summaryOf(results)
  const ignored = results.flatMap((it) => it.ignored).length
  const aside = ignored > 0 ? `; ${count(ignored, 'finding')} ignored` : ''
  return `Validated ${count(results.length, 'file')}: ${count(errors, 'error')} and ${count(warnings, 'warning')}${aside}.`
}

/** Whether it changes the file. What it changes goes to stderr, since stdout may carry the report. */
function fix(
  invocation: Invocation<ValidateOptions>,
  workspace: Workspace,
  file: string,
  report: Report,
): boolean {
  const { options, terminal } = invocation
  const document = ZapDocument.open(workspace, file, packageChoice(invocation), report)
  const changes = document ? fixFindings(document, options.only, report).changes : []
  if (!document || changes.length === 0 || !(isTrial(invocation) || document.save(report))) return false
  const name = terminal.path(file)
  for (const change of changes) terminal.remark(`${name}: ${describeChange(change)}`)
  if (isTrial(invocation))
    terminal.remark(unifiedDiff(name, document.opened.source.text, document.source().text))
  return true
}
