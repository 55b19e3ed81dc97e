import fs from 'node:fs'
import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { count } from '#shared/util/words'
import { isWithin } from '#electron/files/paths'
import { reasonOf } from '#electron/files/system-error'
import { installedPath } from '#electron/installation'
import type { Environment } from '#electron/store/cache'
import { UsageError } from '../usage-error'
import type { Invocation, Run } from '../command'
import { pastable, variableAssignment } from '../shell-words'
import { EXIT } from '../terminal'
import { isTrial } from '../trial'
import { checkSetUp, type Check } from './check'
import { stepsToSetUp, stepsToUndo } from './install-folder'
import { makeLaunchers } from './launchers'
import { EXECUTION_SCRIPT, INSTALL_FOLDER, matterSdkIn, westScriptsOf } from './layout'
import { takeSteps, type SetupStep } from './steps'
import type { SetupSdkOptions } from './usage'

interface Outcome {
  readonly steps: readonly SetupStep[]
  readonly checks: readonly Check[]
}

const NOTHING: Outcome = { steps: [], checks: [] }

export const run: Run<SetupSdkOptions> = (invocation) => {
  const { words, options, host, terminal } = invocation
  const [given, ...others] = words
  if (given === undefined || others.length > 0)
    throw new UsageError('setup-sdk needs one folder', "name the Matter SDK's, or a west workspace")

  const report = new Report()
  const folder = path.resolve(host.cwd, given)
  const sdk = matterSdkIn(folder)
  let outcome = NOTHING
  try {
    if (sdk === undefined) report.add('not-an-sdk', { file: folder }, { script: EXECUTION_SCRIPT })
    else outcome = (options.undo ? undo : setUp)(sdk, invocation, report)
  } catch (error) {
    report.add('sdk-not-set-up', { file: sdk ?? folder }, { reason: reasonOf(error) })
  }

  if (options.check && outcome.steps.length > 0)
    report.add(
      'pending-change',
      { file: sdk ?? folder },
      { change: `take ${count(outcome.steps.length, 'step')}` },
    )
  terminal.printDiagnostics(report.diagnostics)
  if (options.json) {
    terminal.printJson({
      sdk: sdk ?? null,
      installPath: sdk === undefined ? null : path.join(sdk, INSTALL_FOLDER),
      dryRun: isTrial(invocation),
      steps: outcome.steps.map((step) => ({ ...step, content: undefined, isProgram: undefined })),
      checks: outcome.checks,
      diagnostics: report.diagnostics,
    })
  } else {
    for (const line of linesOf(outcome, invocation)) terminal.printPlain(line)
    if (sdk !== undefined && !report.failed) terminal.printPlain(conclusion(sdk, outcome, invocation))
  }
  return report.failed ? EXIT.failure : EXIT.success
}

function setUp(sdk: string, { options, host }: Invocation<SetupSdkOptions>, report: Report): Outcome {
  const obstacle = obstacleTo(sdk, host.env)
  if (obstacle !== undefined) {
    report.add('sdk-not-set-up', { file: sdk }, { reason: obstacle })
    return NOTHING
  }
  if (host.env.ZAP_DEVELOPMENT_PATH !== undefined) report.add('development-path', undefined, {})
  const planned = stepsToSetUp(sdk, makeLaunchers())
  if (isTrial({ options })) return { steps: planned, checks: [] }

  const folder = path.join(sdk, INSTALL_FOLDER)
  const wasAbsent = !fs.lstatSync(folder, { throwIfNoEntry: false })
  const steps = takeSteps(planned, report)
  const checks = report.failed ? [] : checkSetUp(sdk, host.env, report)
  if (!report.failed || !(wasAbsent || steps.some(({ action }) => action === 'set-aside')))
    return { steps, checks }
  // A set-up that does not work gives way to what was there.
  return { steps: [...steps, ...takeSteps(stepsToUndo(sdk, new Report()), report)], checks }
}

function undo(sdk: string, { options }: Invocation<SetupSdkOptions>, report: Report): Outcome {
  const planned = stepsToUndo(sdk, report)
  if (report.failed) return NOTHING
  return { steps: isTrial({ options }) ? planned : takeSteps(planned, report), checks: [] }
}

function obstacleTo(sdk: string, { APPIMAGE, APPDIR }: Environment): string | undefined {
  const zapline = fs.realpathSync(installedPath())
  if (isWithin(path.join(fs.realpathSync(sdk), INSTALL_FOLDER), zapline))
    return `Zapline itself is in ${INSTALL_FOLDER}, which west deletes before a download; move it out`
  if (APPIMAGE && APPDIR && isWithin(APPDIR, zapline))
    return "an AppImage's files are gone once it ends; unpack the tar.gz package and run its zap-cli"
  return undefined
}

const VERBS = {
  write: ['Wrote', 'Would write'],
  remove: ['Removed', 'Would remove'],
  'set-aside': ['Set aside', 'Would set aside'],
  restore: ['Restored', 'Would restore'],
} as const

function linesOf({ steps, checks }: Outcome, { options, terminal }: Invocation<SetupSdkOptions>): string[] {
  return [
    ...steps.map((step) => {
      const paths = 'to' in step ? [step.path, step.to] : [step.path]
      return `${VERBS[step.action][isTrial({ options }) ? 1 : 0]} ${paths.map(terminal.path).join(' as ')}`
    }),
    ...checks
      .filter(({ result }) => result === 'passed')
      .map((check) => `Passed the version check: ${terminal.path(check.path)}`),
  ]
}

function conclusion(sdk: string, { steps }: Outcome, { options }: Invocation<SetupSdkOptions>): string {
  if (isTrial({ options })) return steps.length === 0 ? 'Nothing to change.' : 'Nothing was changed.'
  if (options.undo) {
    if (steps.length === 0) return 'Nothing to undo.'
    return steps.some(({ action }) => action === 'restore')
      ? 'The SDK has its earlier ZAP again.'
      : 'The SDK no longer has Zapline. Unset ZAP_INSTALL_PATH if you set it.'
  }
  return [
    ...(westScriptsOf(sdk).length > 0 ? ["West's zap commands now run Zapline."] : []),
    'For generate.py, run_zaptool.sh and builds that call them, set:',
    `  ${variableAssignment('ZAP_INSTALL_PATH', path.join(sdk, INSTALL_FOLDER))}`,
    "These need a file that names the SDK's data model. To make one, or to convert one:",
    `  zapline init FILE --device TYPE --zcl ${pastable(sdk)} --gen ${pastable(sdk)}`,
    `  zapline upgrade FILE --zcl ${pastable(sdk)} --gen ${pastable(sdk)}`,
  ].join('\n')
}
