import path from 'node:path'
import { Report } from '../../../src-shared/diagnostics/report'
import { startDevice } from '../../workspace/new-device'
import { ZapDocument } from '../../workspace/document'
import { UsageError } from '../arguments'
import { newWorkspace, packageChoice, type Run } from '../command'
import { finishEdit } from './finish'

export const run: Run = (invocation) => {
  const { options, host } = invocation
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
  const applied = startDevice(document, choice, options.device, report)
  return finishEdit(invocation, document, applied, report, 'Created')
}
