import path from 'node:path'
import { completeDesign, DESIGN_LISTS, designSchema, type Design } from '#shared/design/design'
import { withoutFabricIndexes } from '#shared/design/fabric-index'
import { Report } from '#shared/diagnostics/report'
import type { DataModel } from '#shared/model/model'
import { clusterNamed } from '#shared/operations/names'
import { inProtocol } from '#shared/operations/operation'
import { refuse, unlessRefused } from '#shared/operations/refusal'
import { looseName } from '#shared/util/suggest'
import { hex } from '#shared/values/numbers'
import { writeAtomically } from '#electron/files/atomic-write'
import { conformValue } from '#electron/files/json'
import { isFile } from '#electron/files/paths'
import { encodeSource, readSource } from '#electron/files/source'
import { unifiedDiff } from '#electron/files/text-diff'
import { designOfIdl } from '#electron/formats/idl/design'
import {
  attaching,
  designedSource,
  designsIn,
  designsOf,
  enabling,
  usualXmlFile,
  type StoredDesign,
} from '#electron/workspace/documents/designs'
import { ZapDocument } from '#electron/workspace/documents/document'
import { readIdl } from '#electron/workspace/loading/read-outline'
import { UsageError } from '../usage-error'
import { newWorkspace, packageChoice, type Invocation } from '../command'
import { protocolOf } from '../edit/actions'
import { EXIT, type ExitStatus } from '../terminal'
import { changesIn, failCheck, isTrial, tellPending, writeOrTell, type FileChange } from '../trial'
import { overlaid, withSpecs } from './specs'
import type { ClusterOptions } from './usage'
import { nameAndFiles } from './words'

export function designCluster(invocation: Invocation<ClusterOptions>): ExitStatus {
  const { options, terminal } = invocation
  const {
    name,
    files: [file, ...others],
  } = nameAndFiles(invocation)
  if (file === undefined || others.length > 0 || (name ?? options.extend ?? options.from) === undefined)
    throw new UsageError('the form is: cluster new FILE NAME, or cluster new FILE --extend CLUSTER')
  const report = new Report()
  const open = (into: Report) =>
    ZapDocument.open(newWorkspace(invocation), file, packageChoice(invocation), into)
  const model = open(report)?.model(report, protocolOf(options))
  const stored =
    model &&
    unlessRefused(
      report,
      () => ({ file }),
      () => requestedDesign(invocation, model, name, path.dirname(file), report),
    )
  const source = stored && designedSource(stored, model, report)
  const previous = source && isFile(source.file) ? readSource(source.file, report) : undefined
  const xml = source ? [{ file: source.file, content: encodeSource(source), isUsersWork: true }] : []
  const isWritten = source && !isTrial(invocation) && writeAtomically(xml, report)

  // The data model has changed, so the project is opened again.
  const document = source && (isWritten || isTrial(invocation)) ? open(new Report()) : undefined
  if (document && stored) {
    if (isWritten) attach(invocation, document, stored, report, () => document.save(report))
    else tryAttaching(invocation, document, stored, changesIn(xml), report)
  }
  terminal.printDiagnostics(report.diagnostics)
  if (options.json)
    terminal.printJson({ file: isWritten ? source.file : null, diagnostics: report.diagnostics })
  else if (source && isTrial(invocation))
    terminal.printPlain(
      previous?.text === source.text
        ? `${terminal.path(source.file)} is up to date.`
        : unifiedDiff(terminal.path(source.file), previous?.text, source.text),
    )
  else if (isWritten)
    terminal.print(
      `${previous ? 'Saved' : 'Created'} ${terminal.path(source.file)}, for ${terminal.path(file)}`,
    )
  return report.failed ? EXIT.failure : EXIT.success
}

/** Names the XML in the configuration, and enables the cluster if an endpoint is given. `keep` follows each step. */
function attach(
  { options }: Invocation<ClusterOptions>,
  document: ZapDocument,
  { file, design }: StoredDesign,
  report: Report,
  keep = () => true,
): void {
  if (!document.apply(attaching(document, file), report) || !keep() || options.endpoint === undefined) return
  const operations = enabling({ ...design, code: design.name }, Number(options.endpoint))
  if (
    document.apply(
      operations.map((it) => inProtocol(it, protocolOf(options))),
      report,
    )
  )
    keep()
}

/** Operations see only XML that is on disk. While that would change, their effect is told and not worked out. */
function tryAttaching(
  invocation: Invocation<ClusterOptions>,
  document: ZapDocument,
  stored: StoredDesign,
  xmlChanges: readonly FileChange[],
  report: Report,
): void {
  const { options, terminal } = invocation
  if (xmlChanges.length === 0) {
    attach(invocation, document, stored, report)
    if (document.configuration !== document.opened.configuration)
      writeOrTell(invocation, [{ file: document.file, content: encodeSource(document.source()) }], report)
    return
  }
  failCheck(invocation, xmlChanges, report)
  const name = terminal.path(document.file)
  if (!document.packageAt(stored.file))
    tellPending(invocation, `attach ${terminal.path(stored.file)} to ${name}`, report)
  if (options.endpoint !== undefined)
    tellPending(invocation, `enable ${stored.design.name} on endpoint ${options.endpoint} of ${name}`, report)
}

function requestedDesign(
  { options, host }: Invocation<ClusterOptions>,
  model: DataModel,
  given: string | undefined,
  folder: string,
  report: Report,
): StoredDesign | undefined {
  const extended = options.extend === undefined ? undefined : clusterNamed(model, options.extend)
  const defined =
    options.from === undefined ? undefined : definedIn(path.resolve(host.cwd, options.from), given, report)
  if (report.failed) return undefined
  const fresh = completeDesign(
    extended
      ? { isExtension: true, name: extended.name, code: hex(extended.code, 4) }
      : { name: given ?? defined?.name },
  )
  const file =
    options.output === undefined ? usualXmlFile(folder, fresh) : path.resolve(host.cwd, options.output)
  const isIt = ({ design }: StoredDesign) =>
    design.isExtension === fresh.isExtension && looseName(design.name) === looseName(fresh.name)
  const stored = [...designsOf(model, report), ...designsIn(file, model, report)].find(isIt) ?? {
    file,
    version: '',
    design: fresh,
  }
  const base = defined ? takenOver(stored.design, withoutFabricIndexes(defined, model)) : stored.design
  const design = conformValue(withSpecs(base, options), designSchema, report)
  return design && { ...stored, design }
}

function definedIn(file: string, name: string | undefined, report: Report): Design | undefined {
  const idl = readIdl(file, report)
  if (!idl) return undefined
  const cluster = idl.clusters.find((it) =>
    name === undefined ? it.code > 0xffff : looseName(it.name) === looseName(name),
  )
  if (!cluster)
    refuse('unknown-name', { within: path.basename(file), kind: 'cluster', name: name ?? 'of a vendor' })
  return designOfIdl(cluster)
}

/** Namesakes keep their place in the XML, and what IDL cannot say. */
function takenOver(old: Design, defined: Design): Design {
  const said = (item: object) => Object.fromEntries(Object.entries(item).filter(([, value]) => value !== ''))
  const lists = DESIGN_LISTS.map((key) => [
    key,
    overlaid({ members: old[key] }, { members: defined[key].map(said) }).members,
  ])
  return { ...old, code: defined.code, revision: defined.revision, ...(Object.fromEntries(lists) as object) }
}
