import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { isFile } from '#electron/files/paths'
import { encodeSource } from '#electron/files/source'
import { isImported, readZapFile } from '#electron/formats/zap/read'
import { reportMissingPackages } from '#electron/workspace/loading/choose-packages'
import { convertFile } from '#electron/workspace/converting/convert-file'
import { inputFiles, newWorkspace, packageChoice, scriptingOf, type Invocation } from '../command'
import { isTrial, writeOrTell } from '../trial'
import type { GenerateOptions } from './usage'

/** `--upgradeZapFile`: an input whose own packages are gone comes to name the ones that stood in for them. */
export async function upgradeInputs(invocation: Invocation<GenerateOptions>, report: Report): Promise<void> {
  const [workspace, choice] = [newWorkspace(invocation), packageChoice(invocation)]
  for (const file of inputFiles(invocation).filter((it) => !isImported(it))) {
    // Silicon Labs' project generator leaves this file beside configurations that belong to an SDK.
    const zap = isFile(path.join(path.dirname(file), 'slc_args.json')) ? undefined : readZapFile(file, report)
    const missing = new Report()
    reportMissingPackages({ workspace, zap, choice, report: missing })
    if (!zap || missing.diagnostics.length === 0) continue
    const conversion = await convertFile(workspace, zap, choice, report, scriptingOf(invocation))
    if (conversion && isTrial(invocation))
      writeOrTell(invocation, [{ file, content: encodeSource(conversion.document.source()) }], report)
    else conversion?.document.save(report)
  }
}
