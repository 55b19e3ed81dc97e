import path from 'node:path'
import * as v from 'valibot'
import { Report } from '#shared/diagnostics/report'
import { inProtocol, batchOperationSchema, type BatchOperation } from '#shared/operations/operation'
import { unlessRefused } from '#shared/operations/refusal'
import { didYouMean } from '#shared/util/suggest'
import { readSource } from '#electron/files/source'
import { readBatch, type Batch } from '#electron/formats/operations'
import { ZapDocument } from '#electron/workspace/documents/document'
import { UsageError } from '../usage-error'
import { newWorkspace, packageChoice, type Invocation, type Run } from '../command'
import { ACTIONS, protocolOf } from './actions'
import { finishEdit } from './finish'
import { ACTION_OPTIONS, ACTION_USAGE, type ActionName, type EditOptions } from './usage'

export const run: Run<EditOptions> = (invocation) => {
  const { options, host } = invocation
  const [file, name, ...words] = [...options.zapFile, ...invocation.words]
  if (file === undefined) throw new UsageError('edit needs a .zap file')
  const action = checkedAction(invocation, name, words)

  const report = new Report()
  const document = ZapDocument.open(
    newWorkspace(invocation),
    path.resolve(host.cwd, file),
    packageChoice(invocation),
    report,
  )
  const batch: Batch | undefined =
    document &&
    (action === undefined
      ? readBatchFile(path.resolve(host.cwd, options.batch ?? ''), report)
      : unlessRefused(
          report,
          () => ({ file: document.file }),
          () => {
            const operation = ACTIONS[action]({ words, options, cwd: host.cwd, document, report })
            return operation && { operations: [withinLimits(operation)] }
          },
        ))
  const applied =
    batch &&
    document?.apply(
      batch.operations.map((it) => inProtocol(it, protocolOf(options))),
      report,
      batch.placeOf,
    )
  return finishEdit(invocation, document, applied, report, 'Saved')
}

/** Undefined when the operations come from a batch file. */
function checkedAction(
  { options }: Invocation<EditOptions>,
  name: string | undefined,
  words: readonly string[],
) {
  const names = Object.keys(ACTION_USAGE) as ActionName[]
  const action = names.find((it) => it === name)
  if ((name === undefined) === (options.batch === undefined)) {
    throw new UsageError('edit needs either an action or --batch', `the actions are ${names.join(', ')}`)
  }
  if (name !== undefined && !action) throw new UsageError(`unknown action "${name}"`, didYouMean(name, names))

  const usage = action && ACTION_USAGE[action]
  const isGiven = (value: unknown) => (Array.isArray(value) ? value.length > 0 : value !== undefined)
  const stray = ACTION_OPTIONS.find((option) => isGiven(options[option]) && !usage?.options.includes(option))
  if (stray) throw new UsageError(`--${stray} does not apply to ${action ?? '--batch'}`)
  const least = usage?.words.filter((word) => !word.startsWith('[')).length ?? 0
  if (usage && (words.length < least || words.length > usage.words.length)) {
    throw new UsageError(`the form is: edit FILE ${action} ${usage.words.join(' ')}`)
  }
  return action
}

function withinLimits(operation: BatchOperation): BatchOperation {
  const [issue] = v.safeParse(batchOperationSchema, operation).issues ?? []
  if (issue)
    throw new UsageError(`${v.getDotPath(issue) ?? 'the value'} is ${issue.message}, not ${issue.received}`)
  return operation
}

function readBatchFile(file: string, report: Report): Batch | undefined {
  const source = readSource(file, report)
  return source && readBatch(source, report)
}
