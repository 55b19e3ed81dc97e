import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import { builtInName } from '#electron/installation'
import { fillNewDevice } from '#electron/workspace/documents/new-device'
import { ZapDocument } from '#electron/workspace/documents/document'
import { UsageError } from '../usage-error'
import { newWorkspace, packageChoice, type Run } from '../command'
import { sdkOfLauncher } from '../sdk/layout'
import { pastable } from '../shell-words'
import { EXIT, type Host } from '../terminal'
import { isTrial } from '../trial'
import { finishEdit } from './finish'
import type { InitOptions } from './usage'

export const run: Run<InitOptions> = (invocation) => {
  const { options, host, terminal } = invocation
  const [name, ...others] = [...options.zapFile, ...invocation.words]
  if (name === undefined || others.length > 0) {
    throw new UsageError('init needs one file name', 'put a name that has spaces in quotes')
  }
  if (options.device.length === 0)
    throw new UsageError('init needs --device', 'for example --device "Dimmable Light"')
  const choice = packageChoice(invocation)
  if (choice.dataModel.length > 1) throw new UsageError('init takes one data model')

  const report = new Report()
  const document = ZapDocument.create(newWorkspace(invocation), path.resolve(host.cwd, name), options.force)
  const applied = fillNewDevice(document, choice, options.device, report)
  const status = finishEdit(invocation, document, applied, report, 'Created')
  const isBuiltInMatter = choice.dataModel.every((it) => builtInName(it) === 'matter')
  if (status === EXIT.success && isBuiltInMatter && !options.json && !isTrial(invocation))
    terminal.printPlain(adviceForSdk(name, host))
  return status
}

/** The SDK's generate.py stops at a built-in pack before it starts Zapline, so this is the place to say it. */
function adviceForSdk(name: string, { cwd, env: { ZAP_INSTALL_PATH } }: Host): string {
  const known = ZAP_INSTALL_PATH && sdkOfLauncher(path.resolve(cwd, ZAP_INSTALL_PATH, 'zap-cli'))
  const sdk = known ? pastable(known) : 'SDK_FOLDER'
  return [
    "It uses the built-in data model. For the Matter SDK's generate.py or for west, first run:",
    `  zapline upgrade ${pastable(name)} --zcl ${sdk} --gen ${sdk}`,
  ].join('\n')
}
