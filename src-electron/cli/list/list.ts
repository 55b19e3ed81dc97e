import path from 'node:path'
import { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import { unlessRefused } from '#shared/operations/refusal'
import { didYouMean } from '#shared/util/suggest'
import { builtInPath } from '#electron/installation'
import { openModels } from '#electron/workspace/loading/open-projects'
import { readConfigurationFile } from '#electron/workspace/loading/read-input'
import { UsageError } from '../usage-error'
import { newWorkspace, packageChoice, type Invocation, type Run } from '../command'
import { protocolOf } from '../edit/actions'
import { tableText } from '../table'
import { EXIT } from '../terminal'
import { clusterListing, deviceTypeListing, elementListing } from './listings'
import type { ListOptions } from './usage'

const KEYS = { 'device-types': 'deviceTypes', clusters: 'clusters', elements: 'elements' } as const

export const run: Run<ListOptions> = (invocation) => {
  const { options, terminal } = invocation
  const [given = '', ...words] = invocation.words
  const kinds = Object.keys(KEYS) as (keyof typeof KEYS)[]
  const kind = kinds.find((it) => it === given)
  if (!kind) throw new UsageError('list takes device-types, clusters or elements', didYouMean(given, kinds))
  const cluster = kind === 'elements' ? words.shift() : ''
  const [file, ...others] = [...words, ...options.zapFile]
  if (cluster === undefined || others.length > 0)
    throw new UsageError(`the form is: list ${kind}${kind === 'elements' ? ' CLUSTER' : ''} [FILE]`)
  if (kind !== 'clusters' && options.device.length > 0)
    throw new UsageError(`--device does not apply to ${kind}`)

  const report = new Report()
  const model = modelOf(invocation, file, report)
  const listing =
    model &&
    unlessRefused(
      report,
      () => undefined,
      () => {
        if (kind === 'device-types') return deviceTypeListing(model)
        return kind === 'clusters' ? clusterListing(model, options.device) : elementListing(model, cluster)
      },
    )
  terminal.printDiagnostics(report.diagnostics)
  if (options.json)
    terminal.printJson({ [KEYS[kind]]: listing?.items ?? [], diagnostics: report.diagnostics })
  else if (listing) terminal.printPlain(tableText(listing.heads, listing.rows))
  return report.failed ? EXIT.failure : EXIT.success
}

/** The file's, with its custom XML; or else that of `--zcl`; or else the built-in Matter model. */
function modelOf(
  invocation: Invocation<ListOptions>,
  file: string | undefined,
  report: Report,
): DataModel | undefined {
  const [workspace, given] = [newWorkspace(invocation), packageChoice(invocation)]
  const isNamed = file !== undefined || given.dataModel.length > 0
  const choice = isNamed ? given : { ...given, dataModel: [builtInPath('dataModel', 'matter')] }
  const zap =
    file === undefined
      ? undefined
      : readConfigurationFile(workspace, path.resolve(invocation.host.cwd, file), choice, report)
  const models = report.failed ? [] : openModels(workspace, zap, choice, report)
  const protocol = protocolOf(invocation.options)
  if (models.length > 1 && !protocol)
    throw new UsageError('there are two data models', 'say which is meant, with --protocol')
  return models.length > 1 ? models.find(({ category }) => category === protocol) : models[0]
}
