import { Report } from '#shared/diagnostics/report'
import { expandOutputPattern } from '#electron/workspace/generating/output'
import { UsageError } from '../usage-error'
import { inputFiles, type Run } from '../command'
import { convertAll, finishConversion } from './conversions'
import type { ConvertOptions } from './usage'

export const run: Run<ConvertOptions> = (invocation) => {
  const { options, host } = invocation
  if (options.noop) return finishConversion(invocation, [], new Report())
  const files = inputFiles(invocation)
  const pattern = options.output
  if (files.length === 0) throw new UsageError('convert needs a file')
  if (pattern === undefined)
    throw new UsageError(
      'convert needs an output file',
      'give one with -o, or use upgrade to change files in place',
    )
  return convertAll(
    invocation,
    files.map((from, index) => ({ from, to: expandOutputPattern(pattern, from, index, host.cwd) })),
    true,
  )
}
